package org.metataxis.models.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.chassis.search.Weights;

/**
 * Hides the rules of a word that they all translate as nothing. Such a word is a rare one that the
 * aligner happened to miss, so it is better guessed at or passed through, as an unknown one is.
 */
public final class KeptWords implements FeatureProvider {
  private static final Option<Boolean> ENABLED =
      Option.flag("keep-words", true, false).whenAbsent(false).ofSearch();

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  /** In a small corpus even an article may never have had a translation. */
  @Override
  public Map<String, String> forSmallCorpus() {
    return Map.of(ENABLED.name(), "false");
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED) ? Optional.of(new Configured()) : Optional.empty();
  }

  private static final class Configured implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of();
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      return weights -> new Filter();
    }
  }

  record Filter() implements FeatureScorer.RuleSource {
    @Override
    public void startSentence(SourceSentence sentence) {}

    @Override
    public RuleLookup beside(RuleLookup stored) {
      return (symbols, length) -> {
        RuleList rules = stored.find(symbols, length);
        return rules != null && length == 1 && writesNothing(rules) ? null : rules;
      };
    }

    private static boolean writesNothing(RuleList rules) {
      for (int rank = 0; rank < rules.size(); rank++) {
        if (rules.get(rank).target().length > 0) {
          return false;
        }
      }
      return true;
    }
  }
}
