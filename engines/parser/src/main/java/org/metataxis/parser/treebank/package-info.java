/** Reads and writes CoNLL-U with all that training needs, and scores against it. */
@Internal
package org.metataxis.parser.treebank;

import org.metataxis.base.Internal;
