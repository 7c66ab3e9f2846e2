package org.metataxis.core.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.metataxis.core.align.Symmetrization;
import org.metataxis.core.search.Pruning;
import org.metataxis.core.search.Weights;

/**
 * A registered model with its options and the chassis's, checked.
 *
 * @param model the translation model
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
 * @param keepsNumbers whether a rule must repeat the numbers of its source side
 */
public record ModelConfiguration(
    TranslationModel model,
    Options options,
    int lmOrder,
    int wordClasses,
    int classOrder,
    int rescoringOrder,
    int rescoringList,
    Symmetrization symmetrization,
    Pruning pruning,
    int ruleLimit,
    boolean keepsNumbers) {
  private static final double LM_WEIGHT = 1.0;
  private static final double CLASS_LM_WEIGHT = 0.3;
  private static final double WORDS_WEIGHT = 1.4;

  /** Looks a model up by name, and changes some of its default or strict options. */
  public static ModelConfiguration of(String name, boolean strict, Map<String, String> changes) {
    ModelProvider provider = ModelProvider.named(name);
    Map<String, String> defaults = chassisDefaults(strict);
    defaults.putAll(provider.defaults(strict));
    Options options = new Options(defaults).with(changes);
    String links =
        options.choice("symmetrization", "grow-posterior", "grow-diag-final-and", "intersection");
    TranslationModel model = provider.configure(options);
    // Some options are read only for the tables, and a wrong one must not wait for training.
    model.tables();
    return new ModelConfiguration(
        model,
        options,
        options.integer("lm-order", 1, 12),
        options.integer("word-classes", 0, 2000),
        options.integer("class-order", 1, 12),
        options.integer("rescoring-order", 0, 12),
        options.integer("rescoring-list", 1, Pruning.MAX_NBEST),
        Symmetrization.valueOf(links.toUpperCase(Locale.ROOT).replace('-', '_')),
        new Pruning(
            options.integer("beam", 1, Pruning.MAX_BEAM),
            options.number("threshold", 0, 1),
            options.number("falloff", 0, 100)),
        options.integer("rule-limit", 1, Integer.MAX_VALUE),
        options.flag("keep-numbers"));
  }

  private static Map<String, String> chassisDefaults(boolean strict) {
    Map<String, String> options = new HashMap<>();
    options.put("lm-order", "4");
    options.put("word-classes", strict ? "0" : "200");
    options.put("class-order", "5");
    options.put("rescoring-order", "0");
    options.put("rescoring-list", "1000");
    options.put("symmetrization", strict ? "grow-diag-final-and" : "grow-posterior");
    options.put("smoothing", Boolean.toString(!strict));
    options.put("stored-rules", strict ? "200" : "40");
    options.put("rule-limit", strict ? "100" : "20");
    options.put("beam", strict ? "300" : "200");
    options.put("threshold", "0.001");
    options.put("falloff", strict ? "0" : "1.5");
    options.put("keep-numbers", Boolean.toString(!strict));
    return options;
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
    return weights;
  }
}
