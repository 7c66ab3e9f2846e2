package org.metataxis.language.trees.heads;

/**
 * A child of a constituent, as the rules see it. A word counts as a phrase labelled with its tag.
 *
 * @param label its category
 * @param head the position of its head word
 * @param word that word, in lower case
 * @param tag that word's tag
 */
record Phrase(String label, int head, String word, String tag) {}
