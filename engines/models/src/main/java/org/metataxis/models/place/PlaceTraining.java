package org.metataxis.models.place;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.models.maxent.HashedLogistic;

/**
 * Learns to tell the translation that a word has at a place from one that the same word has
 * elsewhere in the corpus (Gutmann and Hyvärinen 2010). The log-odds are then ln P(e | f, place) −
 * ln P(e | f).
 */
final class PlaceTraining {
  private static final int MOST_WEIGHTS = 1 << 22;
  private static final int WEIGHTS_PER_PAIR = 128;
  private static final int MOST_PAIRS = 150_000;
  private static final int EPOCHS = 2;
  private static final double RATE = 0.06;

  private final TrainingCorpus corpus;
  private final HashedLogistic.Learner learner;
  private final Random random = new Random(1);
  private final PlacedWord example = new PlacedWord();
  private final int[][] shapes;

  /** Every translation of each source word, as often as it occurs. */
  private final IntArrayList[] translations;

  /** The same for the target words without a link. */
  private final IntArrayList unlinked = new IntArrayList();

  private interface Visitor {
    void visit(int word, int translation, boolean isLinked);
  }

  PlaceTraining(TrainingCorpus corpus) {
    this.corpus = corpus;
    learner =
        new HashedLogistic.Learner(
            Math.min(
                MOST_WEIGHTS,
                Integer.highestOneBit(
                    (Math.min(MOST_PAIRS, corpus.size()) + 100) * WEIGHTS_PER_PAIR)),
            RATE);
    Vocabulary words = corpus.vocabularies().target();
    shapes =
        IntStream.range(0, words.size())
            .mapToObj(words::word)
            .map(PlacedWord::shapes)
            .toArray(int[][]::new);
    translations = new IntArrayList[corpus.vocabularies().source().size()];
    Arrays.setAll(translations, word -> new IntArrayList(0));
  }

  HashedLogistic.Learner run() {
    int[] order =
        Arrays.copyOf(
            IntArrays.shuffle(IntStream.range(0, corpus.size()).toArray(), random),
            Math.min(MOST_PAIRS, corpus.size()));
    for (int index : order) {
      AlignedPair pair = corpus.pair(index);
      forEachWord(
          pair, (word, translation, isLinked) -> pool(pair, word, isLinked).add(translation));
    }
    for (int step = 0; step < EPOCHS * order.length; step++) {
      learn(corpus.pair(order[step % order.length]));
    }
    return learner;
  }

  private IntArrayList pool(AlignedPair pair, int word, boolean isLinked) {
    return isLinked ? translations[pair.source().words()[word]] : unlinked;
  }

  private void learn(AlignedPair pair) {
    TreePlaces places = new TreePlaces(pair.source());
    forEachWord(
        pair,
        (word, translation, isLinked) -> {
          IntArrayList pool = pool(pair, word, isLinked);
          int elsewhere = pool.getInt(random.nextInt(pool.size()));
          int[] place = isLinked ? places.of(word) : places.around(word);
          learn(place, translation, true);
          learn(place, elsewhere, false);
        });
  }

  private void learn(int[] place, int translation, boolean isHere) {
    int count = example.describe(place, shapes[translation]);
    learner.learn(example.clues(), count, isHere);
  }

  /** A target word without a link counts for the source of the last linked word before it. */
  private static void forEachWord(AlignedPair pair, Visitor visitor) {
    int[] target = pair.target().words();
    int[] sources = new int[target.length];
    Arrays.fill(sources, -1);
    for (int word = 0; word < pair.source().size(); word++) {
      if (pair.targetsOf(word).length == 0) {
        visitor.visit(word, PlacedWord.NOTHING, true);
      }
      for (int at : pair.targetsOf(word)) {
        sources[at] = word;
        visitor.visit(word, target[at], true);
      }
    }
    for (int at = 0, last = 0; at < target.length; at++) {
      if (sources[at] < 0) {
        visitor.visit(last, target[at], false);
      } else {
        last = sources[at];
      }
    }
  }
}
