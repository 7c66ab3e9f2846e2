package org.metataxis.models.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;

/** The target words of a corpus, each with what the network sees of its place. */
final class NetworkExamples {
  /** A larger corpus is sampled evenly, which bounds time and memory. */
  private static final int MOST_WORDS = 6_000_000;

  /**
   * How often a slot is blanked. Search needs that of the history, and the rest fits less tightly.
   */
  private static final int ONE_BLANK_IN = 10;

  private static final int FIELDS = 5;

  /** For each word: itself, the two before it, and its place in {@link #sources} in two ways. */
  private final IntArrayList words = new IntArrayList();

  private final IntArrayList sources = new IntArrayList();

  NetworkExamples(TrainingCorpus corpus, NetworkInputs inputs) {
    long all = corpus.targetWords().stream().mapToLong(sentence -> sentence.length + 1L).sum();
    long seen = 0;
    for (int index = 0; index < corpus.size(); index++) {
      seen += corpus.targets().get(index).words().length + 1;
      if (size() * all < seen * MOST_WORDS) {
        add(corpus.pair(index), inputs);
      }
    }
  }

  /** A word without a link takes the place of a neighbour's, as far as search can tell it. */
  private void add(AlignedPair pair, NetworkInputs inputs) {
    int[] target = pair.target().words();
    int[] fromRight = new int[target.length + 1];
    fromRight[target.length] = pair.source().size();
    for (int at = target.length - 1; at >= 0; at--) {
      int[] linked = pair.sourcesOf(at);
      fromRight[at] = linked.length > 0 ? linked[linked.length / 2] : fromRight[at + 1];
    }
    int last = NetworkInputs.OUTSIDE;
    int before = NetworkInputs.OUTSIDE;
    int fromLeft = fromRight[0];
    for (int at = 0; at <= target.length; at++) {
      int word = inputs.target(at < target.length ? target[at] : Vocabulary.END);
      fromLeft = at == target.length || pair.sourcesOf(at).length > 0 ? fromRight[at] : fromLeft;
      words.addAll(IntList.of(word, last, before, place(fromRight[at]), place(fromLeft)));
      before = last;
      last = word;
    }
    sources.addElements(sources.size(), inputs.describe(pair.source()));
  }

  private int place(int position) {
    return sources.size() + position * NetworkInputs.SOURCE_SLOTS;
  }

  int size() {
    return words.size() / FIELDS;
  }

  int word(int lesson) {
    return words.getInt(lesson * FIELDS);
  }

  /** Writes a lesson's slots, some of them blanked. */
  void describe(int lesson, SplittableRandom random, int[] slots, int at) {
    int fields = lesson * FIELDS;
    sources.getElements(
        words.getInt(fields + (random.nextInt(3) == 0 ? 4 : 3)),
        slots,
        at,
        NetworkInputs.SOURCE_SLOTS);
    for (int slot = 1; slot < NetworkInputs.SOURCE_SLOTS; slot++) {
      slots[at + slot] = random.nextInt(ONE_BLANK_IN) == 0 ? NetworkInputs.BLANK : slots[at + slot];
    }
    int known = random.nextInt(ONE_BLANK_IN);
    slots[at + NetworkInputs.SOURCE_SLOTS] =
        known < 1 ? NetworkInputs.BLANK : words.getInt(fields + 1);
    slots[at + NetworkInputs.SOURCE_SLOTS + 1] =
        known < 2 ? NetworkInputs.BLANK : words.getInt(fields + 2);
  }
}
