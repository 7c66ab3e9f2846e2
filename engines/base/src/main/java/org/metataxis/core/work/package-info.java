/** How a long job reports its progress. */
package org.metataxis.core.work;
