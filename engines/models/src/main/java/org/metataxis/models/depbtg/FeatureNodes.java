package org.metataxis.models.depbtg;

import org.metataxis.models.structure.Head;

/**
 * The four words that decide how two structures combine (section 4.2), each with its tag. A child
 * that is not there has the unknown id.
 *
 * @param leftWord the left structure's rightmost sub-root
 * @param leftChildWord that word's rightmost child
 * @param rightWord the right structure's leftmost sub-root
 * @param rightChildWord that word's leftmost child
 */
record FeatureNodes(
    int leftWord,
    int leftTag,
    int leftChildWord,
    int leftChildTag,
    int rightWord,
    int rightTag,
    int rightChildWord,
    int rightChildTag) {

  static FeatureNodes of(Head left, Head right) {
    return new FeatureNodes(
        left.word(),
        left.tag(),
        left.right().outerWord(),
        left.right().outerTag(),
        right.word(),
        right.tag(),
        right.left().outerWord(),
        right.left().outerTag());
  }
}
