/**
 * Finds the feature weights under which the best of a decoder's candidates have the highest BLEU.
 */
@Internal
package org.metataxis.core.tune;

import org.metataxis.core.api.Internal;
