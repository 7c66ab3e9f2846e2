/** The PO files of gettext: one reader and one writer, for corpora and for documents. */
@Internal
package org.metataxis.files.gettext;

import org.metataxis.base.Internal;
