package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.longs.Long2FloatMap;
import it.unimi.dsi.fastutil.longs.Long2FloatMaps;
import java.util.List;
import java.util.function.Function;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;

/**
 * Rewards a rule for translating a word as a project memory does. Each source word counts by its
 * best link.
 */
public final class WordAgreement implements FeatureScorer.Stateless {
  private final LearnedFeature feature;
  private final Function<WordVotes, Long2FloatMap> valuation;
  private Long2FloatMap values = Long2FloatMaps.EMPTY_MAP;

  private WordAgreement(LearnedFeature feature, Function<WordVotes, Long2FloatMap> valuation) {
    this.feature = feature;
    this.valuation = valuation;
  }

  /** Returns new scorers of all such features. */
  public static List<WordAgreement> all() {
    return List.of(
        new WordAgreement(LearnedFeature.MEMORY_WORDS, WordVotes::gains),
        new WordAgreement(LearnedFeature.CORRECTED_WORDS, WordVotes::corrections));
  }

  /** Says what the next sentence has learned. */
  public void follow(Lesson lesson) {
    values = lesson.votes().map(valuation).orElse(Long2FloatMaps.EMPTY_MAP);
  }

  @Override
  public void startSentence(SourceSentence sentence) {}

  @Override
  public String name() {
    return feature.label();
  }

  @Override
  public double of(Node node, Edge edge, int[] positions, Rule rule) {
    double sum = 0;
    for (int word = 0; !values.isEmpty() && word < positions.length; word++) {
      float best = 0;
      for (int link : rule.links()) {
        if (Rule.linkSource(link) == word) {
          best =
              Math.max(
                  best,
                  values.get(
                      WordVotes.link(positions[word], rule.target()[Rule.linkTarget(link)])));
        }
      }
      sum += best;
    }
    return sum;
  }
}
