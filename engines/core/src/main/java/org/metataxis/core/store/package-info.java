/** Files that hold a model: memory-mapped tables, and writing that is all or nothing. */
@Internal
package org.metataxis.core.store;

import org.metataxis.core.api.Internal;
