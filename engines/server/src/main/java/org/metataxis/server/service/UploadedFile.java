package org.metataxis.server.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.work.Progress;
import org.metataxis.files.batch.Batch;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;
import org.metataxis.files.document.DocumentParser;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.filter.Documents;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.server.http.Refusal;

/**
 * A file that a client has sent. It is read as a document or as plain text, and never as what else
 * the command would take it for, such as a serialized CAS.
 *
 * @param name the client's name for it, which tells its format, and appears only in messages
 * @param stored where it lies, under a name of our own
 */
public record UploadedFile(String name, Path stored) {
  /** The endings to offer in a dialog. The formats have a few rarer ones too. */
  public static final List<String> ENDINGS =
      List.of(
          (".txt .html .htm .xhtml .md .mdx .dita .docx .xlsx .pptx .odt .xlf .xliff .po .pot .properties"
                  + " .json .arb .yml .yaml .xml .strings .stringsdict .xcstrings .resx .ts .srt .vtt")
              .split(" "));

  private static final int LONGEST_NAME = 200;
  private static final int SAMPLE_LINES = 200;

  /** Drops the folders from the name, and refuses a format that cannot be translated. */
  public UploadedFile {
    name = name.replaceAll("(?s)^.*[/\\\\]|\\p{Cc}", "");
    name = name.substring(Math.max(0, name.length() - LONGEST_NAME));
    if (name.matches("(?i).*\\.(gz|xz)") || !(isPlain(name) || isDocument(name, stored))) {
      throw Refusal.badRequest(
          name
              + " is in no format that can be translated. Those are "
              + String.join(" ", ENDINGS)
              + ", where .xml means Android's strings");
    }
  }

  private static boolean isPlain(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".txt");
  }

  private static boolean isDocument(String name, Path stored) {
    return FileType.named(name).isPresent()
        && CatalogFormat.named(name)
            .map(one -> one.fits(name, FileStart.of(stored), false))
            .orElse(true);
  }

  /** Returns the ending of its name, with the dot. */
  public String ending() {
    return name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT);
  }

  /** Returns its media type. */
  public String mediaType() {
    return FileType.named(name).map(FileType::mediaType).orElse("text/plain; charset=utf-8");
  }

  /** Returns the start of its text, by which to tell its language. */
  String sample() {
    try (InputStream in = Files.newInputStream(stored)) {
      if (isPlain(name)) {
        try (LineReader lines = LineReader.open(in, name, null)) {
          return firstOf(Stream.generate(lines::next).takeWhile(Objects::nonNull));
        }
      }
      SourceFile file = SourceFile.read(in, name, null, Rewriting.NO_LANGUAGE);
      return firstOf(
          new FilteredDocument(FileType.named(name).orElseThrow(), file)
              .units().stream().map(MarkedText::text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String firstOf(Stream<String> lines) {
    return lines.limit(SAMPLE_LINES).collect(Collectors.joining("\n"));
  }

  /** Writes its translation, and returns the number of characters that were translated. */
  long translate(TextTranslator translator, OutputStream out) throws IOException {
    LongAdder characters = new LongAdder();
    Batch.Source source =
        (reader, parts) ->
            read(
                reader,
                translator.reading(),
                parts.andThen(
                    part -> {
                      if (part instanceof DocumentPart.Sentence sentence) {
                        characters.add(ServerLimits.lengthOf(sentence.segment().text()));
                      }
                    }));
    translator.batch(OutputFormat.ORIGINAL).toStream(source, out, Progress.SILENT);
    return characters.sum();
  }

  private void read(DocumentParser reader, ReadContext context, Consumer<DocumentPart> parts)
      throws IOException {
    try (InputStream in = Files.newInputStream(stored)) {
      if (isPlain(name)) {
        try (LineReader lines = LineReader.open(in, name, null)) {
          reader.readPlain(lines, parts);
        }
      } else {
        new Documents().read(in, name, context, parts);
      }
    }
  }
}
