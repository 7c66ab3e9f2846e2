package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.metataxis.base.Internal;
import org.metataxis.core.directory.FileChecksum;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.text.Layer;

/** What a model directory says about itself in {@code manifest.json}. */
public final class Manifest {
  /** The name of the manifest's file. */
  public static final String FILE = ModelFiles.MANIFEST;

  private final ManifestContent content;

  Manifest(ManifestContent content) {
    this.content = content;
  }

  /** Reads the manifest of a model directory, without loading the model. */
  public static Manifest read(Path directory) {
    return new Manifest(ManifestJson.read(Workspace.current(directory)));
  }

  /** Returns the name of the translation model, such as {@code dep2str}. */
  public String model() {
    return content.model();
  }

  /** Tells whether the model was trained as its paper defines it. */
  public boolean strict() {
    return content.design().strict();
  }

  /** Returns the code of the language translated from. */
  public String sourceLanguage() {
    return content.sourceLanguage();
  }

  /** Returns the code of the language translated into. */
  public String targetLanguage() {
    return content.targetLanguage();
  }

  /** Returns the layers that a sentence needs to be translated. */
  public Set<Layer> layers() {
    return Collections.unmodifiableSet(content.layers());
  }

  /** Returns the options that the model was trained with. */
  public Map<String, String> options() {
    return Collections.unmodifiableMap(content.design().options());
  }

  /** Returns the feature weights, in the order of every feature vector. */
  public Map<String, Double> weights() {
    return Collections.unmodifiableMap(content.weights());
  }

  /** Returns how often each source tag occurred in training; empty if the model reads no tags. */
  @Internal
  public Map<String, Long> tagCounts() {
    return Collections.unmodifiableMap(content.inventory().tagCounts());
  }

  /** Returns the numbers of pairs, tokens and rules. */
  public Map<String, Long> sizes() {
    return Collections.unmodifiableMap(content.inventory().sizes());
  }

  /** Returns the other files of the model, by name. */
  @Internal
  public Map<String, FileChecksum> files() {
    return Collections.unmodifiableMap(content.files());
  }

  /** Returns the manifest as it is stored. */
  public String toJson() {
    return ManifestJson.format(content);
  }
}
