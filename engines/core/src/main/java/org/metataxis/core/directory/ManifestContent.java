package org.metataxis.core.directory;

import java.util.Map;
import java.util.Set;
import org.metataxis.core.text.Layer;
import org.metataxis.language.reading.TextHandling;

/**
 * What a manifest says, as it is stored. {@code docs/model-directory.md} describes the fields.
 *
 * @param format the version that the model was trained in, which tuning keeps
 */
public record ManifestContent(
    int format, Design design, LanguagePair languages, TuningResult tuning, Inventory inventory) {
  /** The format that training writes, and the newest that this release reads. */
  public static final int FORMAT = 3;

  /**
   * Which model it is.
   *
   * @param options as text; those that are newer than the model are absent
   */
  public record Design(
      String model, boolean strict, Set<Layer> layers, Map<String, String> options) {}

  /** What it translates, and how it reads that. */
  public record LanguagePair(String source, String target, TextHandling text) {}

  /** What training counted and wrote. */
  public record Inventory(
      Map<String, Long> tagCounts, Map<String, Long> sizes, Map<String, FileChecksum> files) {}

  /** Returns the name of the translation model. */
  public String model() {
    return design.model;
  }

  /** Returns the layers that a sentence needs. */
  public Set<Layer> layers() {
    return design.layers;
  }

  /** Returns the code of the language translated from. */
  public String sourceLanguage() {
    return languages.source;
  }

  /** Returns the code of the language translated into. */
  public String targetLanguage() {
    return languages.target;
  }

  /** Returns the weights, in the order of every feature vector. */
  public Map<String, Double> weights() {
    return tuning.weights();
  }

  /** Returns the other files of the model, by name. */
  public Map<String, FileChecksum> files() {
    return inventory.files;
  }

  /** Returns the stored options, and those that the manifest's format lets it leave unsaid. */
  public Map<String, String> optionsMeant() {
    return format == 1 ? FormatOne.complete(design.model, design.options) : design.options;
  }

  /** Returns the same manifest, tuned anew. */
  public ManifestContent with(TuningResult tuned) {
    return new ManifestContent(format, design, languages, tuned, inventory);
  }
}
