package org.metataxis.models.edge;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.core.text.Layer;

/** Registers {@code edge}. */
public final class EdgeTransfer implements ModelProvider {
  static final int RULES = 0;
  static final int PHRASES = 1;

  /** The feature that sums the distortion between neighbours. The paper only limits it. */
  static final String DISTORTION = "distortion";

  private static final Option<Integer> DISTORTION_LIMIT =
      Option.of("distortion-limit", Domain.integers(0, 10), 3, 2).ofSearch();
  private static final Option<Boolean> TARGET_HEADS = Option.flag("target-heads", false, true);
  private static final Option<Boolean> BACK_OFF = Option.flag("back-off", true, false);

  /**
   * The options, which the model's page in the manual describes.
   *
   * @param distortionLimit how far apart in the source two neighbours in the target may be
   * @param targetHeads whether a rule names its target head, by which generation then groups
   * @param backOff whether head and dependent may both turn into tags, and distortion is a feature
   * @param glue whether a sentence may be joined from parts that cross the tree
   */
  record Settings(
      int distortionLimit,
      boolean targetHeads,
      boolean backOff,
      boolean glue,
      PhrasePairs phrases) {}

  @Override
  public String name() {
    return "edge";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        DISTORTION_LIMIT,
        TARGET_HEADS,
        BACK_OFF,
        SharedOptions.PHRASE_LENGTH.withValues(7, 10),
        SharedOptions.EVERY_WORD,
        SharedOptions.GLUE,
        CommonOptions.RULE_LIMIT.withValues(20, 200));
  }

  @Override
  public TranslationModel configure(Options options) {
    Settings settings =
        new Settings(
            options.get(DISTORTION_LIMIT),
            options.get(TARGET_HEADS),
            options.get(BACK_OFF),
            options.get(SharedOptions.GLUE),
            new PhrasePairs(
                PHRASES,
                options.get(SharedOptions.PHRASE_LENGTH),
                options.get(SharedOptions.EVERY_WORD)));
    return new Configured(
        settings,
        List.of(
            CommonOptions.table(options, "rule").withDistinctStructures(true),
            CommonOptions.phraseTable(options)));
  }

  private record Configured(Settings settings, List<TableSpec> tables) implements TranslationModel {
    @Override
    public Set<Layer> sourceLayers() {
      return EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES);
    }

    @Override
    public Map<String, Double> initialWeights() {
      Map<String, Double> weights = TreeGlue.initialWeights(settings.glue);
      if (settings.backOff) {
        weights.put(DISTORTION, -0.1);
      }
      return weights;
    }

    @Override
    public Optional<PhrasePairs> phrases() {
      return Optional.of(settings.phrases);
    }

    @Override
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return new EdgeExtractor(settings);
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      return context -> new EdgeForestBuilder(settings, context);
    }
  }
}
