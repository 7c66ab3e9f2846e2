/** Learns the word links of parallel text, with no supervision. The entry is {@link Aligner}. */
@Internal
package org.metataxis.core.align;

import org.metataxis.core.api.Internal;
