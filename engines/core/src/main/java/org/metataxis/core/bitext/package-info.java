/** Parallel text in one file, such as a table or a translation memory. */
@Internal
package org.metataxis.core.bitext;

import org.metataxis.core.api.Internal;
