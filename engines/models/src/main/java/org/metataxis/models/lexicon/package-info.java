/**
 * The context lexicon: a feature of every model, which chooses among a word's translations by the
 * words around it.
 */
@Internal
package org.metataxis.models.lexicon;

import org.metataxis.base.Internal;
