/**
 * Finds the feature weights under which the best of a decoder's candidates have the highest BLEU.
 */
@Internal
package org.metataxis.chassis.tune;

import org.metataxis.base.Internal;
