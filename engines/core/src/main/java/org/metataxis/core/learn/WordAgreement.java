package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2FloatMap;
import it.unimi.dsi.fastutil.longs.Long2FloatMaps;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.language.memory.Overlap;

/**
 * Rewards a rule for translating a word as a project memory does. The value is the logarithm of
 * what mixing the memory's choices into the model's does to the probability of the link, so it is
 * large just where the two disagree.
 */
public final class WordAgreement implements FeatureScorer.Stateless {
  /** How much of a say a pair has whatever its closeness, and how much the model has. */
  private static final double LEAST_SAY = 0.5;

  private static final double MODELS_SAY = 1;

  private Long2FloatMap gains = Long2FloatMaps.EMPTY_MAP;

  /** Returns the value of each link, by its source position and its target word. */
  static Long2FloatMap gains(
      List<Precedent> precedents, BitSet telling, int[] words, Lexicon lexicon) {
    Long2DoubleOpenHashMap votes = new Long2DoubleOpenHashMap();
    double[] totals = new double[words.length];
    for (Precedent precedent : precedents.stream().filter(Precedent::isOfProject).toList()) {
      double say = LEAST_SAY + precedent.closeness();
      for (Overlap.Run run : precedent.common()) {
        for (int word = telling.nextSetBit(run.start());
            word >= 0 && word < run.end();
            word = telling.nextSetBit(word + 1)) {
          totals[word] += say * run.length();
          for (int translation :
              precedent.pair().targetsOf(word - run.start() + run.knownStart())) {
            votes.addTo(key(word, precedent.target()[translation]), say * run.length());
          }
        }
      }
    }
    Long2FloatMap gains = new Long2FloatOpenHashMap();
    for (Long2DoubleMap.Entry vote : votes.long2DoubleEntrySet()) {
      int word = (int) (vote.getLongKey() >>> Integer.SIZE);
      double remembered = vote.getDoubleValue() / (totals[word] + MODELS_SAY);
      gains.put(
          vote.getLongKey(),
          (float)
              StrictMath.log1p(remembered / lexicon.forward(words[word], (int) vote.getLongKey())));
    }
    return gains;
  }

  private static long key(int position, int translation) {
    return (long) position << Integer.SIZE | translation;
  }

  /** Says what the next sentence has learned. */
  public void follow(Lesson lesson) {
    gains = lesson.wordGains();
  }

  @Override
  public void startSentence(SourceSentence sentence) {}

  @Override
  public String name() {
    return LearnedFeature.MEMORY_WORDS.label();
  }

  /** Each source word counts by its best link. */
  @Override
  public double of(Node node, Edge edge, int[] positions, Rule rule) {
    double sum = 0;
    for (int word = 0; !gains.isEmpty() && word < positions.length; word++) {
      float best = 0;
      for (int link : rule.links()) {
        if (Rule.linkSource(link) == word) {
          best =
              Math.max(best, gains.get(key(positions[word], rule.target()[Rule.linkTarget(link)])));
        }
      }
      sum += best;
    }
    return sum;
  }
}
