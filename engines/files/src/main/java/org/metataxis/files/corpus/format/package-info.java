/**
 * Parallel text with both languages in a file: tables, translation memories, catalogs and XLIFF.
 */
@Internal
package org.metataxis.files.corpus.format;

import org.metataxis.base.Internal;
