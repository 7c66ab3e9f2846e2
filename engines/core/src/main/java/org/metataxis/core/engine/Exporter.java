package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.List;
import org.metataxis.base.Internal;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.export.ModelExport;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * Writes a model's rules, n-gram models and weights as text, which {@code docs/model-directory.md}
 * describes.
 */
public final class Exporter {
  private final LoadedModel model;
  private final ModelExport export;

  /** Prepares to export a model. */
  public Exporter(Model model, Progress progress) {
    this(model, progress, InputFiles.of());
  }

  /** The same for a caller with inputs of its own, which must not be replaced. */
  @Internal
  public Exporter(Model model, Progress progress, InputFiles inputs) {
    this.model = model.loaded();
    export = new ModelExport(model.loaded(), progress, inputs);
  }

  /**
   * Exports into a directory, which is created if need be. Each file appears whole or not at all.
   */
  public void write(Path directory) {
    LoadedModel.Lease lease = model.lease();
    try (lease) {
      export.write(directory);
    }
  }

  /** Exports only the rules that may apply to some sentences. */
  public void write(Path directory, List<AnalyzedSentence> sentences) {
    LoadedModel.Lease lease = model.lease();
    try (lease) {
      export.write(directory, sentences);
    }
  }
}
