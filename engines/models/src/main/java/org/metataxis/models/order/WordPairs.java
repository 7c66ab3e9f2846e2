package org.metataxis.models.order;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.models.place.TreePlaces;

/**
 * The pairs of a sentence whose order is judged, with their clues. With a tree, they are each head
 * and dependent, and siblings that are near each other. Without, they are near neighbours.
 */
final class WordPairs {
  private static final int NEAR = 3;
  private static final int MOST_CLUES = 48;

  private final EncodedSentence sentence;
  private final @Nullable TreePlaces places;
  private final int[] clues = new int[MOST_CLUES];
  private int count;
  private int kind;

  /** Takes a pair in source order. The clues are valid only during the call. */
  @FunctionalInterface
  interface Visitor {
    void visit(int left, int right, int[] clues, int count);
  }

  WordPairs(EncodedSentence sentence, boolean seesClauses) {
    this.places = seesClauses && sentence.dependencies() != null ? new TreePlaces(sentence) : null;
    this.sentence = sentence;
  }

  void forEach(Visitor visitor) {
    DependencyTree tree = sentence.dependencies();
    for (int word = 0; word < sentence.size(); word++) {
      if (tree == null) {
        for (int right = word + 1; right <= Math.min(word + NEAR, sentence.size() - 1); right++) {
          describeNeighbours(word, right);
          visitor.visit(word, right, clues, count);
        }
      } else if (!tree.isLeaf(word)) {
        visitFamily(tree, word, visitor);
      }
    }
  }

  private void visitFamily(DependencyTree tree, int head, Visitor visitor) {
    int[] family = tree.headAndDependents(head);
    for (int i = 0; i < family.length; i++) {
      for (int j = i + 1; j < family.length; j++) {
        if (j - i <= NEAR || family[i] == head || family[j] == head) {
          describeRelatives(tree, head, family[i], family[j], Math.min(j - i, NEAR));
          visitor.visit(family[i], family[j], clues, count);
        }
      }
    }
  }

  private void describeNeighbours(int left, int right) {
    begin(right - left, left, right);
    add(word(left - 1), word(left));
    add(word(right), word(right + 1));
    add(word(left - 1), 0);
    add(word(left + 1), 0);
    add(word(right - 1), 0);
    add(word(right + 1), 0);
    add(word(right + 2), 0);
    add(word(left - 2), 0);
    add(both(tag(left - 1), tag(left)), tag(right));
    add(both(tag(left), tag(right)), tag(right + 1));
  }

  private void describeRelatives(DependencyTree tree, int head, int left, int right, int apart) {
    begin(Integer.signum(left - head) * 3 + Integer.signum(right - head), left, right);
    int[] relations = sentence.relations();
    int roles = both(left == head ? 0 : relations[left], right == head ? 0 : relations[right]);
    int tags = both(tag(left), tag(right));
    add(roles, apart);
    add(roles, tags);
    add(roles, word(left));
    add(roles, word(right));
    add(roles, word(head));
    add(roles, both(tag(head), relations[head]));
    add(both(roles, tags), both(tag(left + 1), tag(right - 1)));
    add(roles, tag(right + 1));
    add(roles, word(tree.head(head)));
    for (int member : new int[] {left, right}) {
      int start = member == head ? head : tree.start(member);
      int end = member == head ? head + 1 : tree.end(member);
      add(roles, Integer.highestOneBit(end - start));
      add(roles, word(start));
      add(roles, word(end - 1));
      add(both(roles, tag(member)), both(tag(start), tag(end - 1)));
      add(roles, word(start - 1));
      add(roles, word(end));
    }
    if (places != null) {
      int kindOfClause = both(relations[head], places.frame(head));
      add(roles, relations[head]);
      add(roles, kindOfClause);
      add(both(roles, tags), kindOfClause);
      add(both(roles, word(left)), relations[head]);
      add(both(roles, word(right)), relations[head]);
      add(both(roles, relations[head]), word(tree.start(head)));
      add(both(roles, tag(left)), both(tag(tree.start(head)), word(tree.end(head) - 1)));
    }
  }

  private void begin(int pairKind, int left, int right) {
    kind = pairKind;
    count = 0;
    add(tag(left), tag(right));
    add(word(left), tag(right));
    add(tag(left), word(right));
    add(word(left), word(right));
  }

  /** Models store weights under these hashes, so the clues and their order must never change. */
  private void add(int first, int second) {
    clues[count] = HashCommon.murmurHash3(both(both(both(kind, count), first), second));
    count++;
  }

  private static int both(int first, int second) {
    return HashCommon.mix(first + 1) * 31 + second;
  }

  private int word(int at) {
    return at >= 0 && at < sentence.size() ? sentence.words()[at] : Vocabulary.END;
  }

  private int tag(int at) {
    return at >= 0 && at < sentence.tags().length ? sentence.tags()[at] : Vocabulary.END;
  }
}
