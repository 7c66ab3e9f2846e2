package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;

/**
 * Rewards the n-grams, of up to three words, that a translation shares with some known pairs. Only
 * those count that translate words which the sentence has too (Zhang et al. 2018, section 3.2).
 */
final class NgramAgreement implements Scorer {
  private static final List<LearnedFeature> FEATURES =
      List.of(
          LearnedFeature.MATCH_NGRAMS,
          LearnedFeature.MEMORY_NGRAMS,
          LearnedFeature.MEMORY_SURPRISE);

  private static final int ORDER = 3;
  private static final int ID_BITS = 21;

  /** In log10. What is rarer than this is no more of a surprise. */
  private static final double MOST_SURPRISE = 3;

  /**
   * The state: how many words there are up to two, the first two, and the last two from the end.
   */
  private static final int LENGTH = 0;

  private static final int FIRST = 1;
  private static final int SECOND = 2;
  private static final int LAST = 3;
  private static final int BEFORE = 4;
  private static final int SIZE = 5;

  private final Long2ObjectOpenHashMap<float[]> values = new Long2ObjectOpenHashMap<>();
  private final Long2DoubleOpenHashMap scores = new Long2DoubleOpenHashMap();
  private final int[] indices;

  NgramAgreement(
      List<Precedent> precedents, BitSet telling, NgramModel languageModel, Weights weights) {
    indices = FEATURES.stream().map(LearnedFeature::label).mapToInt(weights::index).toArray();
    precedents.forEach(
        precedent -> add(precedent, precedent.unsharedWords(telling), languageModel));
    values.forEach((key, own) -> scores.put((long) key, weights.features(indices, own).score()));
  }

  private void add(Precedent precedent, BitSet unshared, NgramModel languageModel) {
    int[] words = precedent.target();
    float closeness = (float) (precedent.closeness() * precedent.closeness());
    for (int start = -1; start < words.length; start++) {
      long key = 0;
      int state = NgramModel.EMPTY;

      for (int end = start;
          end < start + ORDER && end <= words.length && (end < 0 || !unshared.get(end));
          end++) {
        boolean isWord = end >= 0 && end < words.length;
        int word = isWord ? words[end] : end < 0 ? Vocabulary.BEGIN : Vocabulary.END;
        key = key(key, word);

        long step = precedent.isOfProject() ? languageModel.step(state, word) : 0;
        state = NgramModel.state(step);
        if (isWord || end > start) {
          float surprise =
              end == start ? 0 : (float) Math.min(MOST_SURPRISE, -NgramModel.logProb(step));
          raise(
              key,
              precedent.isOfProject()
                  ? new float[] {0, closeness, surprise}
                  : new float[] {closeness, 0, 0});
        }
      }
    }
  }

  /** Each feature takes the highest value that any pair gives an n-gram. */
  private void raise(long ngram, float[] offered) {
    float[] known = values.putIfAbsent(ngram, offered);
    for (int i = 0; known != null && i < known.length; i++) {
      known[i] = Math.max(known[i], offered[i]);
    }
  }

  private static long key(long history, int word) {
    return history << ID_BITS | word;
  }

  /** Returns the score of the n-grams within a target side. */
  double within(int[] target) {
    double sum = 0;
    int[] state = new int[SIZE];
    for (int symbol : target) {
      if (Rule.isVariable(symbol)) {
        Arrays.fill(state, 0);
      } else {
        sum += score(symbol, null) + append(symbol, ORDER - 1, state, 0, null);
      }
    }
    return sum;
  }

  @Override
  public int stateSize() {
    return SIZE;
  }

  @Override
  public boolean isMinor() {
    return true;
  }

  @Override
  public boolean goesByWords() {
    return true;
  }

  @Override
  public double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int at,
      double @Nullable [] features) {
    double sum = 0;
    for (int symbol : rule.target()) {
      sum +=
          Rule.isVariable(symbol)
              ? appendTail(tails[Rule.tail(symbol)].state(), state, at, features)
              : score(symbol, features) + append(symbol, ORDER - 1, state, at, features);
    }
    return sum;
  }

  /**
   * Scores the n-grams of several words that end in a word.
   *
   * @param orders how many of the longest count; the shorter ones have been scored
   */
  private double append(int word, int orders, int[] state, int at, double @Nullable [] features) {
    int length = state[at + LENGTH];
    double sum = length > 0 && orders > 1 ? score(key(state[at + LAST], word), features) : 0;
    if (length > 1) {
      sum += score(key(key(state[at + BEFORE], state[at + LAST]), word), features);
    } else {
      state[at + FIRST + length] = word;
      state[at + LENGTH]++;
    }
    state[at + BEFORE] = state[at + LAST];
    state[at + LAST] = word;
    return sum;
  }

  private double appendTail(int[] tail, int[] state, int at, double @Nullable [] features) {
    int length = tail[at + LENGTH];
    double sum = length > 0 ? append(tail[at + FIRST], 2, state, at, features) : 0;
    if (length > 1) {
      sum += append(tail[at + SECOND], 1, state, at, features);
      state[at + LAST] = tail[at + LAST];
      state[at + BEFORE] = tail[at + BEFORE];
    }
    return sum;
  }

  private double score(long ngram, double @Nullable [] features) {
    float[] own = features == null ? null : values.get(ngram);
    for (int i = 0; features != null && own != null && i < own.length; i++) {
      features[indices[i]] += own[i];
    }
    return scores.get(ngram);
  }
}
