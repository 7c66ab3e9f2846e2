/** The one reader and writer of XLIFF 1 and 2, for corpora and for files to translate. */
@Internal
package org.metataxis.files.xliff;

import org.metataxis.base.Internal;
