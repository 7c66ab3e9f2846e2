package org.metataxis.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.metataxis.core.align.Symmetrization;
import org.metataxis.core.option.Option;
import org.metataxis.core.option.Options;
import org.metataxis.core.protect.SpanFinder;
import org.metataxis.core.search.Pruning;
import org.metataxis.core.search.Weights;

/**
 * A registered model with all its options parsed and checked.
 *
 * @param model the translation model
 * @param features the registered features that are switched on
 * @param options all options, as they go into the manifest
 * @param lmOrder the order of the language model
 * @param wordClasses the number of word classes for a second language model, or 0 for none
 * @param classOrder the order of that model
 * @param rescoringOrder the order of a language model that rescores k-best lists, or 0 for none
 * @param rescoringList the length of those lists
 * @param symmetrization how the aligner joins its two directions
 * @param pruning the model's own beam and threshold, and the falloff in units of the language
 *     model's score
 * @param ruleLimit how many rules search tries per source side
 * @param spans finds what is protected
 * @param remembers whether the model keeps the units of its training text
 */
public record ModelConfiguration(
    TranslationModel model,
    List<Feature> features,
    Options options,
    int lmOrder,
    int wordClasses,
    int classOrder,
    int rescoringOrder,
    int rescoringList,
    Symmetrization symmetrization,
    Pruning pruning,
    int ruleLimit,
    SpanFinder spans,
    boolean remembers) {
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
    List<FeatureProvider> registered = FeatureProvider.all();
    registered.forEach(feature -> declared.addAll(feature.options()));
    declared.addAll(provider.options());
    Options options = parser.apply(declared);
    TranslationModel model = provider.configure(options);
    return new ModelConfiguration(
        model,
        registered.stream().flatMap(feature -> feature.configure(options, model).stream()).toList(),
        options,
        options.get(CommonOptions.LM_ORDER),
        options.get(CommonOptions.WORD_CLASSES),
        options.get(CommonOptions.CLASS_ORDER),
        options.get(CommonOptions.RESCORING_ORDER),
        options.get(CommonOptions.RESCORING_LIST),
        options.get(CommonOptions.SYMMETRIZATION),
        new Pruning(
            options.get(CommonOptions.BEAM),
            options.get(CommonOptions.THRESHOLD),
            options.get(CommonOptions.FALLOFF),
            options.get(CommonOptions.CUTOFF)),
        options.get(CommonOptions.RULE_LIMIT),
        CommonOptions.spans(options),
        options.get(CommonOptions.MEMORY));
  }

  /** Tells whether the model's files are pruned and rounded. */
  public boolean isCompact() {
    return options.get(CommonOptions.COMPACT);
  }

  /** Returns all features, with the weights they have before tuning. */
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    weights.put(Weights.LM, wordClasses == 0 ? LM_WEIGHT : LM_WEIGHT - CLASS_LM_WEIGHT);
    if (wordClasses > 0) {
      weights.put(Weights.CLASS_LM, CLASS_LM_WEIGHT);
    }
    weights.put(Weights.WORDS, WORDS_WEIGHT);
    model.tables().forEach(table -> weights.putAll(table.initialWeights()));
    weights.putAll(new TreeMap<>(model.initialWeights()));

    features.forEach(feature -> weights.putAll(new TreeMap<>(feature.initialWeights())));
    return weights;
  }
}
