package org.metataxis.models.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/**
 * What surrounds each word of a sentence, in whatever layers it has. A clue is an id and a kind,
 * packed into an int.
 */
final class Contexts {
  private static final int KIND_BITS = 4;

  /** The codes are stored in models, so they must never change. */
  private enum Kind {
    PREVIOUS(0),
    NEXT(1),
    SECOND_PREVIOUS(2),
    SECOND_NEXT(3),
    TAG(4),
    PREVIOUS_TAG(5),
    NEXT_TAG(6),
    RELATION(7),
    HEAD(8),
    HEAD_TAG(9),
    DEPENDENT(10),
    DEPENDENT_RELATION(11),
    CONSTITUENT(12);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  private final EncodedSentence sentence;

  /** The label of the lowest constituent that holds a word and others; empty without that layer. */
  private final int[] constituents;

  Contexts(EncodedSentence sentence, Vocabulary labels) {
    this.sentence = sentence;
    ConstituentTree root = sentence.constituents();
    constituents = new int[root == null ? 0 : sentence.size()];
    if (root != null) {
      label(root, labels);
    }
  }

  private void label(ConstituentTree node, Vocabulary labels) {
    if (node.end() - node.start() > 1) {
      Arrays.fill(constituents, node.start(), node.end(), labels.id(node.label()));
      node.children().forEach(child -> label(child, labels));
    }
  }

  /** Returns the clues of a word. */
  int[] of(int word) {
    IntArrayList clues = new IntArrayList(1 << KIND_BITS);
    add(clues, Kind.PREVIOUS, sentence.words(), word - 1);
    add(clues, Kind.NEXT, sentence.words(), word + 1);
    add(clues, Kind.SECOND_PREVIOUS, sentence.words(), word - 2);
    add(clues, Kind.SECOND_NEXT, sentence.words(), word + 2);
    add(clues, Kind.TAG, sentence.tags(), word);
    add(clues, Kind.PREVIOUS_TAG, sentence.tags(), word - 1);
    add(clues, Kind.NEXT_TAG, sentence.tags(), word + 1);
    add(clues, Kind.CONSTITUENT, constituents, word);
    DependencyTree tree = sentence.dependencies();
    if (tree != null) {
      add(clues, Kind.RELATION, sentence.relations(), word);
      add(clues, Kind.HEAD, sentence.words(), tree.head(word));
      add(clues, Kind.HEAD_TAG, sentence.tags(), tree.head(word));
      for (int member : tree.headAndDependents(word)) {
        if (member != word) {
          add(clues, Kind.DEPENDENT, sentence.words(), member);
          add(clues, Kind.DEPENDENT_RELATION, sentence.relations(), member);
        }
      }
    }
    return clues.toIntArray();
  }

  /** Adds a clue once. A position outside the sentence, such as the root's head, is a clue too. */
  private static void add(IntArrayList clues, Kind kind, int[] layer, int position) {
    if (layer.length > 0) {
      int id = position >= 0 && position < layer.length ? layer[position] : Vocabulary.END;
      int clue = id << KIND_BITS | kind.code;
      if (!clues.contains(clue)) {
        clues.add(clue);
      }
    }
  }
}
