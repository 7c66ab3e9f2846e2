package org.metataxis.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.termbase.GlossaryFile;
import org.metataxis.core.terms.Glossary;
import org.metataxis.core.work.Progress;
import picocli.CommandLine.Option;

/** The option that prescribes translations. */
final class GlossaryOption {
  @Option(
      names = "--glossary",
      paramLabel = "F",
      description = "Terms and their required translations, as CSV, TSV or TBX.")
  private @Nullable Path file;

  /** Returns the glossary in a model's languages, or the empty one. */
  Glossary read(Manifest manifest, @Nullable Charset encoding, Progress progress) {
    if (file == null) {
      return Glossary.EMPTY;
    }
    GlossaryFile source =
        new GlossaryFile(
            file.toString(), manifest.sourceLanguage(), manifest.targetLanguage(), encoding);
    return Glossary.of(source, source.read(progress), progress);
  }
}
