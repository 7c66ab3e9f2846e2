package org.metataxis.core.directory;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What tuning writes into a manifest.
 *
 * @param weights in the order of every feature vector
 * @param presets for a preset that was tuned, what it adds to the weights
 * @param confidence for a preset, the weight of each clue to the quality of a translation
 */
public record TuningResult(
    Map<String, Double> weights,
    Map<String, Map<String, Double>> presets,
    Map<String, Map<String, Double>> confidence) {

  /** Returns weights that nothing was tuned for. */
  public static TuningResult untuned(Map<String, Double> weights) {
    return new TuningResult(weights, Map.of(), Map.of());
  }

  /** Returns the weights with what a preset adds. */
  public Map<String, Double> weightsOf(String preset) {
    Map<String, Double> sum = new LinkedHashMap<>(weights);
    Map<String, Double> changes = presets.getOrDefault(preset, Map.of());
    sum.replaceAll((feature, weight) -> weight + changes.getOrDefault(feature, 0.0));
    return sum;
  }
}
