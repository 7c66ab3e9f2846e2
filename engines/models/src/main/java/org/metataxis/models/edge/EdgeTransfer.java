package org.metataxis.models.edge;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.extract.PhrasePairs;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.model.TreeGlue;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.text.Layer;

/** Registers {@code edge}. */
public final class EdgeTransfer implements ModelProvider {
  static final int RULES = 0;
  static final int PHRASES = 1;

  /** The feature that sums the distortion between neighbours. The paper only limits it. */
  static final String DISTORTION = "distortion";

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
  public Set<String> searchOptions() {
    return Set.of("distortion-limit");
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    return Map.of(
        "distortion-limit",
        strict ? "2" : "3",
        "phrase-length",
        strict ? "10" : "7",
        "target-heads",
        Boolean.toString(strict),
        "back-off",
        Boolean.toString(!strict),
        "every-word",
        Boolean.toString(!strict),
        "rule-limit",
        strict ? "200" : "20",
        TreeGlue.OPTION,
        Boolean.toString(!strict));
  }

  @Override
  public TranslationModel configure(Options options) {
    Settings settings =
        new Settings(
            options.integer("distortion-limit", 0, 10),
            options.flag("target-heads"),
            options.flag("back-off"),
            options.flag(TreeGlue.OPTION),
            new PhrasePairs(
                PHRASES, options.integer("phrase-length", 1, 20), options.flag("every-word")));
    return new Configured(
        settings,
        List.of(options.table("rule").withDistinctStructures(true), options.table("phrase")));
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
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return new EdgeExtractor(settings);
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      return context -> new EdgeForestBuilder(settings, context);
    }
  }
}
