package org.metataxis.core.directory;

import java.util.Map;
import java.util.Set;
import org.metataxis.core.text.Layer;
import org.metataxis.language.reading.TextHandling;

/**
 * What a manifest says, as it is stored. {@code docs/model-directory.md} describes the fields.
 *
 * @param format the version that the model was trained in, which tuning keeps
 * @param options the options as text; those that are newer than the model are absent
 * @param weights in the order of every feature vector
 * @param presets for a preset that was tuned, what it adds to the weights
 */
public record ManifestContent(
    int format,
    String model,
    boolean strict,
    String sourceLanguage,
    String targetLanguage,
    Set<Layer> layers,
    TextHandling text,
    Map<String, String> options,
    Map<String, Double> weights,
    Map<String, Map<String, Double>> presets,
    Map<String, Long> tagCounts,
    Map<String, Long> sizes,
    Map<String, FileChecksum> files) {
  /** The format that training writes, and the newest that this release reads. */
  public static final int FORMAT = 2;

  /** Returns the stored options, and those that the manifest's format lets it leave unsaid. */
  public Map<String, String> optionsMeant() {
    return format == 1 ? FormatOne.complete(model, options) : options;
  }

  /** Returns the same manifest with other weights. */
  public ManifestContent withWeights(
      Map<String, Double> tuned, Map<String, Map<String, Double>> tunedPresets) {
    return new ManifestContent(
        format,
        model,
        strict,
        sourceLanguage,
        targetLanguage,
        layers,
        text,
        options,
        tuned,
        tunedPresets,
        tagCounts,
        sizes,
        files);
  }
}
