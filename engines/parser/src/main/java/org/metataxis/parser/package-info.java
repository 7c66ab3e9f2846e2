/** A segmenter, tagger and parser that is trained on a treebank. Start at {@code TrainedParser}. */
package org.metataxis.parser;
