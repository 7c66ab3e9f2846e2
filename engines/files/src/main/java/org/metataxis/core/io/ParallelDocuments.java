package org.metataxis.core.io;

import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.DocumentCorpus;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.corpus.format.TextPairReader;
import org.metataxis.files.corpus.format.TmxWriter;

/**
 * A document and its translation, or two folders of them with matching names. They are aligned by
 * structure and then by sentence, and doubtful pairs are left out. Plain text is running text here.
 * Other formats need {@code metataxis-formats} on the class path.
 *
 * @param encoding the encoding of files that are not evidently Unicode
 */
public record ParallelDocuments(
    Path source,
    Path target,
    String sourceLanguage,
    String targetLanguage,
    @Nullable Charset encoding) {
  /**
   * Writes the pairs as a translation memory.
   *
   * @param out must encode UTF-8, and stays the caller's to close
   * @param progress hears what was left out
   * @throws BadInputException if a named file cannot be read, or no pair is found
   */
  public void writeTmx(Writer out, Progress progress) {
    try (TextPairReader pairs =
        DocumentCorpus.open(source, target, sourceLanguage, targetLanguage, encoding, progress)) {
      TmxWriter memory = new TmxWriter(out, sourceLanguage, targetLanguage);
      for (TextPair pair = pairs.next(); pair != null; pair = pairs.next()) {
        memory.unit(pair.source(), pair.target());
      }
      memory.finish();
    }
  }
}
