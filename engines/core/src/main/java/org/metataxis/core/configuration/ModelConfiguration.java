package org.metataxis.core.configuration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SlowFeature;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.LearnedFeature;
import org.metataxis.language.spans.SpanKind;

/**
 * A registered model with all its options parsed and checked.
 *
 * @param model the translation model
 * @param features the registered features that are switched on
 * @param options all options, as they go into the manifest
 */
public record ModelConfiguration(TranslationModel model, List<Feature> features, Options options) {
  private static final double LM_WEIGHT = 1.0;
  private static final double CLASS_LM_WEIGHT = 0.3;
  private static final double WORDS_WEIGHT = 1.4;

  /** Configures a new model, with some of its default or strict options changed. */
  public static ModelConfiguration of(String name, boolean strict, Map<String, String> changes) {
    return of(name, declared -> Options.of(declared, strict, changes));
  }

  /** Configures a model from the text of its options, as it was stored or sent. */
  public static ModelConfiguration stored(String name, Map<String, String> text) {
    return of(name, declared -> Options.stored(declared, text));
  }

  private static ModelConfiguration of(String name, Function<List<Option<?>>, Options> parser) {
    ModelProvider provider = ModelProvider.named(name);
    List<Option<?>> declared = new ArrayList<>(CommonOptions.ALL);
    declared.addAll(TextOptions.ALL);
    List<FeatureProvider> registered = FeatureProvider.all();
    registered.forEach(feature -> declared.addAll(feature.options()));
    declared.addAll(provider.options());
    Options options = parser.apply(declared);
    // An unknown kind of span is refused here, with the other faults of the options.
    SpanKind.named(options.get(TextOptions.PROTECT).names());
    TranslationModel model = provider.configure(options);
    return new ModelConfiguration(
        model,
        registered.stream().flatMap(feature -> feature.configure(options, model).stream()).toList(),
        options);
  }

  /** Returns the value of one of the options. */
  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /**
   * Returns the model's own pruning, with the falloff and the cutoff in units of the LM's score.
   */
  public Pruning pruning() {
    return new Pruning(
        get(CommonOptions.BEAM),
        get(CommonOptions.THRESHOLD),
        get(CommonOptions.FALLOFF),
        get(CommonOptions.CUTOFF),
        get(CommonOptions.SKIP_REPEATS));
  }

  /** Returns the features that are trained only once. */
  public List<SlowFeature> slowFeatures() {
    return features.stream()
        .filter(SlowFeature.class::isInstance)
        .map(SlowFeature.class::cast)
        .toList();
  }

  /**
   * Tells whether the model repairs near matches from its training text. They would spoil a target
   * tree.
   */
  public boolean hasNearMatches() {
    return get(TextOptions.MEMORY)
        && get(TextOptions.LEARNING)
        && get(TextOptions.NEAR_MATCHES)
        && model.targetLayers().isEmpty();
  }

  /** Tells whether the model's files are pruned and rounded. */
  public boolean isCompact() {
    return options.get(CommonOptions.COMPACT);
  }

  /** Returns all features, with the weights they have before tuning. */
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    boolean hasClasses = get(CommonOptions.WORD_CLASSES) > 0;
    weights.put(Weights.LM, hasClasses ? LM_WEIGHT - CLASS_LM_WEIGHT : LM_WEIGHT);
    if (hasClasses) {
      weights.put(Weights.CLASS_LM, CLASS_LM_WEIGHT);
    }
    weights.put(Weights.WORDS, WORDS_WEIGHT);
    model.tables().forEach(table -> weights.putAll(table.initialWeights()));
    weights.putAll(new TreeMap<>(model.initialWeights()));

    features.forEach(feature -> weights.putAll(new TreeMap<>(feature.initialWeights())));
    if (get(TextOptions.LEARNING)) {
      weights.putAll(LearnedFeature.initialWeights());
    }
    return weights;
  }
}
