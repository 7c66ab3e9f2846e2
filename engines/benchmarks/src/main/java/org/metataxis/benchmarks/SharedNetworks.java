package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  static TrainingOptions leftOut(TrainingOptions options) {
    String never = String.valueOf(Integer.MAX_VALUE);
    return options.withOption("neural-min-words", never).withOption("sentence-min-words", never);
  }

  /** Puts the joint model of one system and the sentence model of another into a third. */
  static void copy(Path joint, Path sentence, Path model) throws IOException {
    ManifestContent manifest = ManifestJson.read(model);
    Map<String, FileChecksum> files = new LinkedHashMap<>(manifest.files());
    for (Path from : List.of(joint.resolve(JOINT), sentence.resolve(SENTENCE))) {
      String name = String.valueOf(from.getFileName());
      if (files.replace(name, ModelFiles.checksum(from)) != null) {
        Files.copy(from, model.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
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
