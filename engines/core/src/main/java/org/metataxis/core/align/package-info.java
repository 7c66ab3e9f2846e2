/** Learns the word links of parallel text, with no supervision. The entry is {@link Aligner}. */
package org.metataxis.core.align;
