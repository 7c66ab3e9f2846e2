/**
 * Parallel text with both languages in a file: tables, translation memories, catalogs and XLIFF.
 */
@Internal
package org.metataxis.core.bitext;

import org.metataxis.core.api.Internal;
