package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2FloatMap;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.metataxis.language.memory.Overlap;

/** How the pairs of a project memory translate each telling word of a sentence. */
final class WordVotes {
  /** How much of a say a pair has whatever its closeness, and how much the model has. */
  private static final double LEAST_SAY = 0.5;

  private static final double MODELS_SAY = 1;

  /** By {@link #link}. */
  private final Long2DoubleOpenHashMap votes = new Long2DoubleOpenHashMap();

  private final Long2FloatMap corrected = new Long2FloatOpenHashMap();
  private final double[] totals;
  private final int[] words;
  private final LinkLexicon lexicon;

  WordVotes(List<Precedent> precedents, BitSet telling, int[] words, LinkLexicon lexicon) {
    this.words = words;
    this.lexicon = lexicon;
    totals = new double[words.length];
    precedents.stream()
        .filter(Precedent::isOfProject)
        .forEach(precedent -> add(precedent, telling));
  }

  /** A word counts the more, the more of its neighbours are the same. */
  private void add(Precedent precedent, BitSet telling) {
    float[] corrections = new Corrections(precedent, lexicon).find();
    for (Overlap.Run run : precedent.common()) {
      double say = (LEAST_SAY + precedent.closeness()) * run.length();
      for (int word = telling.nextSetBit(run.start());
          word >= 0 && word < run.end();
          word = telling.nextSetBit(word + 1)) {
        int known = word - run.start() + run.knownStart();
        totals[word] += say;
        for (int translation : precedent.pair().targetsOf(known)) {
          votes.addTo(link(word, precedent.target()[translation]), say);
          corrected.mergeFloat(
              link(word, precedent.target()[translation]), corrections[translation], Math::max);
        }
      }
    }
  }

  /** Packs a position in the sentence and a target word. */
  static long link(int position, int translation) {
    return (long) position << Integer.SIZE | translation;
  }

  /**
   * Returns for each link the logarithm of what mixing the memory's choices into the model's does
   * to its probability, which is large just where the two disagree.
   */
  Long2FloatMap gains() {
    Long2FloatMap gains = new Long2FloatOpenHashMap();
    for (long link : votes.keySet()) {
      int word = (int) (link >>> Integer.SIZE);
      gains.put(
          link,
          (float)
              StrictMath.log1p(
                  votes.get(link)
                      / (totals[word] + MODELS_SAY)
                      / lexicon.forward(words[word], (int) link)));
    }
    return gains;
  }

  /**
   * Returns for each link how surely it is a correction, unless other pairs translate its word
   * otherwise.
   */
  Long2FloatMap corrections() {
    Long2FloatMap values = new Long2FloatOpenHashMap();
    for (long link : corrected.keySet()) {
      if (2 * votes.get(link) > totals[(int) (link >>> Integer.SIZE)]) {
        values.put(link, corrected.get(link));
      }
    }
    return values;
  }
}
