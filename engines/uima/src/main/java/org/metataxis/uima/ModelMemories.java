package org.metataxis.uima;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.work.Progress;

/** A component's project memory, for the languages of each of its models. Not thread-safe. */
final class ModelMemories {
  private final List<Path> files;
  private final Progress progress;
  private final Map<Model, SharedMemory> byModel = new HashMap<>();

  ModelMemories(List<String> locations, Progress progress) {
    this.files = locations.stream().map(location -> new ModelLocation(location).path()).toList();
    this.progress = progress;
    if (!files.isEmpty() && !Files.exists(files.get(files.size() - 1))) {
      progress.warn(
          files.get(files.size() - 1)
              + ": no such file. It is made when a pair is added to the memory.");
    }
  }

  /** Returns a model's translator with the memory as it is now. */
  TextTranslator teach(TextTranslator translator, Model model) {
    return files.isEmpty()
        ? translator
        : translator.with(
            translator
                .request()
                .withProjectMemory(byModel.computeIfAbsent(model, this::open).current()));
  }

  private SharedMemory open(Model model) {
    return SharedMemory.of(
        files, model.manifest().sourceLanguage(), model.manifest().targetLanguage(), progress);
  }
}
