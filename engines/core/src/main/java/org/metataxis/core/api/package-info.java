/** Marks what is no part of the supported Java API. */
package org.metataxis.core.api;
