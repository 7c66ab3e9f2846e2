/** Offers the other known forms of a word, where the corpus never linked them to its source. */
@Internal
package org.metataxis.models.forms;

import org.metataxis.base.Internal;
