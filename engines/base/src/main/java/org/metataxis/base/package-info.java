/** The lowest module. This package holds the mark for what is no part of the supported API. */
@Internal
package org.metataxis.base;
