package org.metataxis.models.place;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.DependencyTree;

/**
 * Describes the place of each word in a dependency tree. Nothing here knows a language or a tag
 * set: that a clause is subordinate, passive or negated shows in the relations and the small words
 * around its head.
 */
public final class TreePlaces {
  /** Further dependents of one head say little, and cost time. */
  private static final int MOST_DEPENDENTS = 6;

  private final EncodedSentence sentence;
  private final DependencyTree tree;

  /** Takes a sentence with a tree. */
  public TreePlaces(EncodedSentence sentence) {
    this.sentence = sentence;
    this.tree = sentence.tree();
  }

  /** Returns a hash of the relations and the tags of the dependents before a word. */
  public int frame(int head) {
    int frame = 0;
    for (int member : tree.headAndDependents(head)) {
      frame =
          member < head
              ? hash(frame, relation(member), tree.isLeaf(member) ? tag(member) : 0)
              : frame;
    }
    return frame;
  }

  /**
   * Returns the clues to a word's place. Each includes its tag, so that verbs do not learn from
   * nouns.
   */
  int[] of(int word) {
    IntArrayList clues = new IntArrayList();
    int role = hash(0, tag(word), relation(word));
    int head = tree.head(word);
    clues.add(role);
    clues.add(hash(1, role, frame(word)));
    clues.add(hash(2, role, word == 0 ? 0 : 1));
    addDependents(word, word, hash(3, tag(word), 0), clues);
    if (head != DependencyTree.NO_HEAD) {
      clues.add(hash(4, role, hash(tag(head), relation(head), 0)));
      clues.add(hash(5, role, sentence.words()[head]));
      if (tree.isLeaf(word)) {
        clues.add(hash(6, role, frame(head)));
        clues.add(
            hash(
                7,
                role,
                tree.head(head) == DependencyTree.NO_HEAD ? 0 : sentence.words()[tree.head(head)]));
        addDependents(head, word, hash(8, role, 0), clues);
      }
    }
    return clues.toIntArray();
  }

  /**
   * Returns the clues for a target word that translates nothing, but stands beside the translation
   * of a word.
   */
  int[] around(int word) {
    int head = tree.isLeaf(word) && word != tree.root() ? tree.head(word) : word;
    IntArrayList clues = new IntArrayList();
    clues.add(hash(9, tag(word), relation(word)));
    clues.add(hash(10, sentence.words()[head], 0));
    clues.add(hash(11, hash(tag(head), relation(head), 0), frame(head)));
    clues.add(hash(12, sentence.words()[tree.root()], frame(tree.root())));
    clues.add(hash(13, tag(tree.root()), frame(tree.root())));
    addDependents(head, head, hash(14, 0, 0), clues);
    return clues.toIntArray();
  }

  private void addDependents(int head, int except, int kind, IntArrayList clues) {
    Arrays.stream(tree.headAndDependents(head))
        .filter(member -> member != head && member != except)
        .limit(MOST_DEPENDENTS)
        .forEach(
            member ->
                clues.add(
                    hash(
                        kind,
                        relation(member),
                        tree.isLeaf(member) ? sentence.words()[member] : 0)));
  }

  private int tag(int word) {
    return sentence.tags().length == 0 ? 0 : sentence.tags()[word];
  }

  private int relation(int word) {
    return sentence.relations()[word];
  }

  static int hash(int first, int second, int third) {
    return HashCommon.murmurHash3(
        HashCommon.mix(first + 1) * 31 + HashCommon.mix(second + 1) * 17 + third);
  }
}
