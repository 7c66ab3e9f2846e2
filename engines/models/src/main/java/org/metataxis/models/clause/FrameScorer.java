package org.metataxis.models.clause;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.NgramScorer;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;

/** Scores the frame of a hypothesis. */
final class FrameScorer implements FeatureScorer.Stateful {
  private static final int OUTSIDE = -1;

  private final FrameSymbols symbols;
  private final NgramScorer ngrams;
  private final int feature;
  private final int wordsFeature;
  private final Weights weights;
  private BitSet clauseWords = new BitSet();
  private int[] tags = {};
  private int[] frame = {};

  FrameScorer(FrameSymbols symbols, NgramModel model, Weights weights) {
    this.symbols = symbols;
    this.ngrams = new NgramScorer(model, null, weights, ClauseFrames.NAME);
    this.feature = weights.index(ClauseFrames.NAME);
    this.wordsFeature = weights.index(ClauseFrames.WORDS);
    this.weights = weights;
  }

  @Override
  public void startSentence(SourceSentence sentence) {
    clauseWords = symbols.clauseWords().in(sentence.encoded());
    tags = sentence.encoded().tags();
  }

  @Override
  public int stateSize() {
    return ngrams.stateSize();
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
      int offset,
      double @Nullable [] features) {
    int[] target = rule.target();
    int[] positions = rule.links().length == 0 ? rule.links() : edge.sourcePositions(node);
    frame = IntArrays.ensureCapacity(frame, target.length, 0);
    int length = 0;
    int words = 0;
    for (int at = 0; at < target.length; at++) {
      if (Rule.isVariable(target[at])
          || target[at] == Vocabulary.BEGIN
          || target[at] == Vocabulary.END) {
        frame[length++] = target[at];
      } else {
        int tag = tagInFrame(at, rule, positions);
        if (tag != OUTSIDE) {
          frame[length++] = symbols.of(target[at], tag);
          words++;
        }
      }
    }
    double value = ngrams.logProb(frame, length, tails, state, offset);
    if (features != null) {
      features[feature] += value;
      features[wordsFeature] += words;
    }
    return weights.get(feature) * value + weights.get(wordsFeature) * words;
  }

  /** Returns the tag of a target word's source, or 0 if it has none. */
  private int tagInFrame(int at, Rule rule, int[] positions) {
    int tag = 0;
    for (int link : rule.links()) {
      if (Rule.linkTarget(link) == at) {
        int source = positions[Rule.linkSource(link)];
        if (clauseWords.get(source)) {
          return tags[source];
        }
        tag = OUTSIDE;
      }
    }
    return tag;
  }
}
