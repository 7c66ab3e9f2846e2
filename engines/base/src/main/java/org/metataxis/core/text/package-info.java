/** Sentences, their trees, their word alignments and their languages, as plain immutable values. */
package org.metataxis.core.text;
