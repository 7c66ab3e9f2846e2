/** Sentences, their trees and their word alignments, as plain immutable values. */
package org.metataxis.core.text;
