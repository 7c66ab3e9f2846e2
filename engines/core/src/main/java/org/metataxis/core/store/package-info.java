/** Files that hold a model: memory-mapped tables, and writing that is all or nothing. */
package org.metataxis.core.store;
