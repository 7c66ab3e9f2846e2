/** UIMA components around translation: a corpus reader, tree conversion and repair, and writers. */
package org.metataxis.syntax;
