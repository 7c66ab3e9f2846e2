/** The one reader and writer of the rows of CoNLL-U, for corpora and for treebanks. */
@Internal
package org.metataxis.files.conllu;

import org.metataxis.base.Internal;
