/** Files that hold a model: memory-mapped tables, and writing that is all or nothing. */
@Internal
package org.metataxis.base.storage;

import org.metataxis.base.Internal;
