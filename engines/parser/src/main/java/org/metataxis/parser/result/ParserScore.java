package org.metataxis.parser.result;

/**
 * F1 scores in percent, as the CoNLL 2018 shared task defines them. Punctuation counts, and
 * relations are compared without their subtypes.
 *
 * @param sentences sentences with the right start and end
 * @param tokens the same for tokens
 * @param words words that can be aligned with the treebank's
 * @param upos those that also have the right Universal tag
 * @param xpos those with the right tag of the treebank's own
 * @param uas those with the right head
 * @param las those with the right head and relation
 */
public record ParserScore(
    double sentences,
    double tokens,
    double words,
    double upos,
    double xpos,
    double uas,
    double las) {}
