/** UIMA components around translation: a corpus reader, tree conversion and repair, and writers. */
@NullMarked
package org.metataxis.syntax;

import org.jspecify.annotations.NullMarked;
