/**
 * Finds the feature weights under which the best of a decoder's candidates have the highest BLEU.
 */
package org.metataxis.core.tune;
