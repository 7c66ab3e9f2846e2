/** Learns the word links of parallel text, with no supervision. The entry is {@link Aligner}. */
@Internal
package org.metataxis.chassis.align;

import org.metataxis.base.Internal;
