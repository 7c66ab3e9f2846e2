package org.metataxis.models.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.text.DependencyTree;

/**
 * Numbers what the network sees. Target words come first, so that they also number its outputs.
 * Rare words share one number on each side.
 *
 * @param targetRows the number of each target word
 * @param sourceRows the number of each source word
 * @param outputs how many numbers the target has
 * @param firstLabel the number of the first tag or relation
 */
record NetworkInputs(int[] targetRows, int[] sourceRows, int outputs, int firstLabel, int size) {
  /** The places that describe a source position. The two target words follow them. */
  static final int SOURCE_SLOTS = 12;

  static final int SLOTS = SOURCE_SLOTS + 2;

  /** Stands for what is not known. */
  static final int BLANK = 0;

  /** Stands for what lies before or after a sentence. */
  static final int OUTSIDE = 1;

  private static final int RARE = 2;
  private static final int LEAST_COUNT = 3;
  private static final int MOST_WORDS = 20_000;
  private static final int WINDOW = 3;

  static NetworkInputs of(TrainingCorpus corpus) {
    Vocabularies words = corpus.vocabularies();
    int[] target = rows(corpus.targetWords(), words.target().size(), RARE);
    int outputs = Arrays.stream(target).max().orElseThrow() + 1;
    int[] source = rows(corpus.sourceWords(), words.source().size(), outputs);
    int firstLabel = Arrays.stream(source).max().orElseThrow() + 1;
    return new NetworkInputs(
        target, source, outputs, firstLabel, firstLabel + words.labels().size());
  }

  private static int[] rows(List<int[]> text, int ids, int rare) {
    int[] counts = new int[ids];
    text.forEach(sentence -> Arrays.stream(sentence).forEach(word -> counts[word]++));
    int[] byCount = IntStream.range(0, ids).filter(id -> counts[id] >= LEAST_COUNT).toArray();
    IntArrays.stableSort(byCount, (a, b) -> Integer.compare(counts[b], counts[a]));
    int[] rows = new int[ids];
    Arrays.fill(rows, rare);
    for (int rank = 0; rank < Math.min(MOST_WORDS, byCount.length); rank++) {
      rows[byCount[rank]] = rare + 1 + rank;
    }
    return rows;
  }

  /** Returns how many numbers {@link #commonRank} has. */
  int commonRows(int words) {
    return RARE + words + size - firstLabel;
  }

  /**
   * Numbers anew what most source slots hold: a mark, a label, or one of the commonest words. Any
   * other gets -1.
   */
  int commonRank(int row, int words) {
    if (row < RARE) {
      return row;
    }
    if (row >= firstLabel) {
      return RARE + words + row - firstLabel;
    }
    return row - outputs < words ? RARE + row - outputs : -1;
  }

  int target(int word) {
    if (word == Vocabulary.END) {
      return OUTSIDE;
    }
    return word < targetRows.length ? targetRows[word] : RARE;
  }

  /**
   * Describes each source position, and the one after the last. It has the three words on either
   * side, the tag, and the head, siblings and relation; without a tree, four more neighbours.
   */
  int[] describe(EncodedSentence sentence) {
    IntArrayList slots = new IntArrayList((sentence.size() + 1) * SOURCE_SLOTS);
    DependencyTree tree = sentence.dependencies();
    for (int at = 0; at <= sentence.size(); at++) {
      int reach = tree == null ? WINDOW + 2 : WINDOW;
      slots.add(word(sentence, at));
      for (int distance = 1; distance <= reach; distance++) {
        slots.add(word(sentence, at - distance));
        slots.add(word(sentence, at + distance));
      }
      slots.add(label(sentence.tags(), at));
      if (tree != null) {
        int word = at < sentence.size() ? at : tree.root();
        slots.add(word(sentence, at == word ? tree.head(word) : word));
        slots.add(word(sentence, sibling(tree, word, tree.start(word) - 1)));
        slots.add(word(sentence, sibling(tree, word, tree.end(word))));
        slots.add(label(sentence.relations(), at));
      }
    }
    return slots.toIntArray();
  }

  /** Returns the sibling whose subtree holds a neighbouring position, or -1. */
  private static int sibling(DependencyTree tree, int word, int neighbour) {
    int above = neighbour < tree.size() ? neighbour : DependencyTree.NO_HEAD;
    while (above != DependencyTree.NO_HEAD && tree.head(above) != tree.head(word)) {
      above = tree.head(above);
    }
    return above;
  }

  private int word(EncodedSentence sentence, int at) {
    return at < 0 || at >= sentence.size() ? OUTSIDE : sourceRows[sentence.words()[at]];
  }

  private int label(int[] labels, int at) {
    return at < labels.length ? firstLabel + labels[at] : BLANK;
  }
}
