package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.metataxis.core.directory.FileChecksum;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.engine.TrainingOptions;

/**
 * Saves training the same networks again. They depend on the corpus and the layers of its source
 * alone, so a system is trained as if its corpus were too small for them, and gets those of
 * another.
 */
final class SharedNetworks {
  private static final String JOINT = "joint.network";
  private static final String SENTENCE = "sentence.network";

  private SharedNetworks() {}

  /**
   * Returns the lender of each file, given that of both networks and that of the sentence model.
   */
  static Map<String, String> lenders(Optional<String> both, Optional<String> sentence) {
    Map<String, String> lenders = new TreeMap<>();
    both.ifPresent(name -> lenders.put(JOINT, name));
    sentence.or(() -> both).ifPresent(name -> lenders.put(SENTENCE, name));
    return lenders;
  }

  static TrainingOptions leftOut(Set<String> files, TrainingOptions options) {
    String never = String.valueOf(Integer.MAX_VALUE);
    TrainingOptions rest =
        files.contains(JOINT) ? options.withOption("neural-min-words", never) : options;
    return files.contains(SENTENCE) ? rest.withOption("sentence-min-words", never) : rest;
  }

  /** Puts a network into a model, if that has one of its kind. */
  static void copy(Path network, Path model) throws IOException {
    ManifestContent manifest = ManifestJson.read(model);
    Map<String, FileChecksum> files = new LinkedHashMap<>(manifest.files());
    String name = String.valueOf(network.getFileName());
    if (files.computeIfPresent(name, (same, old) -> ModelFiles.checksum(network)) != null) {
      Files.copy(network, model.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
    ManifestContent.Inventory old = manifest.inventory();
    ManifestJson.write(
        new ManifestContent(
            manifest.format(),
            manifest.design(),
            manifest.languages(),
            manifest.tuning(),
            new ManifestContent.Inventory(old.tagCounts(), old.sizes(), files)),
        model);
  }
}
