package org.metataxis.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.FileSignature;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.Rewindable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.reading.sentences.SentenceSplitter;

/** Reads documents of every kind that can be translated, one at a time. */
public final class DocumentParser {
  /** The most text that is held back because its last sentence may go on. */
  private static final int LONGEST_PARAGRAPH = 1 << 20;

  private static final DocumentPart LINE_END = new DocumentPart.Space("\n");

  private final ReadContext context;
  private final ReadOptions options;
  private final TreeRepair.Tally repairs = new TreeRepair.Tally();
  private final UnsupportedFiles unsupported = new UnsupportedFiles();
  private final boolean keepsFormats;
  private @Nullable List<DocumentFormat> formats;

  /** Prepares to read. */
  public DocumentParser(ReadContext context) {
    this(context, false);
  }

  /**
   * Prepares to read.
   *
   * @param keepsFormats whether files will be written in their own formats. Then one in an
   *     unsupported format is copied, and not read as text
   */
  public DocumentParser(ReadContext context, boolean keepsFormats) {
    this.keepsFormats = keepsFormats;
    // Sentences with sample numbers are of use only in the catalog that they are made for.
    this.context = keepsFormats ? context : context.withoutTarget();
    this.options = context.options();
  }

  /** Returns the encoding of files that are not evidently Unicode. */
  public @Nullable Charset encoding() {
    return options.encoding();
  }

  /** Streams the parts of a file. */
  public void read(Path file, Consumer<DocumentPart> action) throws IOException {
    if (keepsFormats && copies(file, false)) {
      action.accept(new DocumentPart.Other(file));
      return;
    }
    DocumentFormat named = named(file, false);
    if (named != null && Files.isRegularFile(file)) {
      named.checkSize(Files.size(file), file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      read(in, file.toString(), action);
    }
  }

  /** Streams the parts of standard input or the like, under a name for messages. */
  public void read(InputStream stream, String name, Consumer<DocumentPart> action)
      throws IOException {
    Rewindable start = new Rewindable(stream);
    boolean cas = isCas(start);
    Rewindable head = new Rewindable(start.rewind());
    DocumentFormat named =
        cas
            ? format(format -> format.isKind(FileKind.XMI))
            : named(name, () -> FileStart.of(head), false);
    if (named != null) {
      readAs(named, head.rewind(), name, action);
      return;
    }
    Rewindable in = new Rewindable(head.rewind());
    try (LineReader lines = LineReader.open(in, name, options.encoding())) {
      FileKind kind = FileKind.of(lines);
      DocumentFormat shown = format(format -> format.isKind(kind));
      if (shown != null) {
        readAs(shown, in.rewind(), name, action);
        return;
      }
      in.forget();
      if (kind == FileKind.PLAIN && !readsLines()) {
        UnsupportedFormat.of(name, Objects.toString(lines.peek(0), ""))
            .ifPresent(format -> unsupported.readAsText(name, format));
      }
      if (kind == FileKind.PLAIN && context.trees() == null) {
        readPlain(lines, action);
      } else {
        if (kind == FileKind.CONLLU || kind == FileKind.PENN) {
          action.accept(new DocumentPart.Trees());
        }
        readSentences(SentenceReader.open(lines, context.trees(), options, repairs), action);
      }
    }
  }

  /** Looks only at what one read gives, so that a pipe is not kept waiting. */
  private static boolean isCas(InputStream in) {
    byte[] start = new byte[FileSignature.LENGTH];
    try {
      return FileSignature.of(start, Math.max(0, Compression.unpack(in).read(start)))
          .filter(FileSignature::isCas)
          .isPresent();
    } catch (IOException e) {
      // The reader that follows meets the same fault, and words it.
      return false;
    }
  }

  /** Streams the parts of plain text, whatever it looks like. */
  public void readPlain(LineReader lines, Consumer<DocumentPart> action) {
    if (options.tokenized()) {
      readSentences(SentenceReader.ofLines(lines, options), action);
    } else if (context.sentencePerLine()) {
      readLines(lines, action);
    } else {
      readRunningText(lines, action);
    }
  }

  /** Returns what to tell the user about the documents so far, such as repairs to their trees. */
  public List<String> warnings() {
    return Stream.concat(
            Stream.concat(repairs.warning().stream(), unsupported.warnings().stream()),
            Stream.ofNullable(formats)
                .flatMap(List::stream)
                .flatMap(format -> format.warning().stream()))
        .toList();
  }

  /**
   * Tells whether a file is read as a {@link UnitDocument}. It may be a CAS whatever its name says.
   */
  public boolean hasUnits(Path file) {
    DocumentFormat format = named(file, false);
    return format != null && format.hasUnits() && !isCas(file);
  }

  /**
   * Tells whether a file can keep its format only as a copy, and notes it if it holds text.
   *
   * @param found whether it lies in a folder, where a file of no known kind is no text
   */
  public boolean copies(Path file, boolean found) {
    DocumentFormat format = named(file, found);
    if ((format != null && format.hasUnits()) || !Files.isRegularFile(file)) {
      return found && format == null;
    }
    boolean holdsText =
        UnsupportedFormat.of(file.toString(), "").isPresent() && (found || !isCas(file));
    if (holdsText) {
      unsupported.copied(file.toString());
    }
    return found || holdsText;
  }

  private static boolean isCas(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return isCas(in);
    } catch (IOException e) {
      // Reading it will word the fault.
      return false;
    }
  }

  private boolean readsLines() {
    return context.sentencePerLine() || options.tokenized() || context.trees() != null;
  }

  private @Nullable DocumentFormat named(Path file, boolean found) {
    return named(file.toString(), () -> FileStart.of(file), found);
  }

  /** Some catalogs share their ending with other files, and are told by how they start. */
  private @Nullable DocumentFormat named(String name, Supplier<String> start, boolean found) {
    boolean fits =
        CatalogFormat.named(name).map(one -> one.fits(name, start.get(), found)).orElse(true);
    return format(
        format -> fits && format.isNamed(name) && !(readsLines() && format.yieldsToLines(name)));
  }

  private @Nullable DocumentFormat format(Predicate<DocumentFormat> fits) {
    if (formats == null) {
      formats =
          ServiceLoader.load(DocumentFormat.class, DocumentFormat.class.getClassLoader()).stream()
              .map(ServiceLoader.Provider::get)
              .toList();
    }
    return formats.stream().filter(fits).findFirst().orElse(null);
  }

  private void readAs(
      DocumentFormat format, InputStream in, String name, Consumer<DocumentPart> action)
      throws IOException {
    format.read(Compression.unpack(in), name, context, action);
  }

  private static void readSentences(SentenceReader reader, Consumer<DocumentPart> action) {
    try (reader) {
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        action.accept(new DocumentPart.Sentence(Segment.of(next, reader.position())));
        action.accept(LINE_END);
      }
    }
  }

  private static void readLines(LineReader lines, Consumer<DocumentPart> action) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      action.accept(
          new DocumentPart.Sentence(
              Segment.of(line, lines.name() + ", line " + lines.lineNumber())));
      action.accept(LINE_END);
    }
  }

  /** Passes a paragraph on as soon as its last line shows that it cannot go on. */
  private void readRunningText(LineReader lines, Consumer<DocumentPart> action) {
    StringBuilder paragraph = new StringBuilder();
    long firstLine = 1;
    for (String line = lines.next(); line != null; line = lines.next()) {
      paragraph.append(line).append('\n');
      if (!SentenceSplitter.mayWrap(line) || paragraph.length() > LONGEST_PARAGRAPH) {
        split(paragraph.toString(), lines.name(), firstLine, action);
        paragraph.setLength(0);
        firstLine = lines.lineNumber() + 1;
      }
    }
    split(paragraph.toString(), lines.name(), firstLine, action);
  }

  private void split(String text, String name, long firstLine, Consumer<DocumentPart> action) {
    long line = firstLine;
    int reached = 0;
    for (Span sentence : context.sentences(text)) {
      String gap = text.substring(reached, sentence.start());
      String written = text.substring(sentence.start(), sentence.end());
      line += lineBreaks(gap);
      action.accept(new DocumentPart.Space(gap));
      action.accept(new DocumentPart.Sentence(Segment.of(written, name + ", line " + line)));
      line += lineBreaks(written);
      reached = sentence.end();
    }
    action.accept(new DocumentPart.Space(text.substring(reached)));
  }

  private static long lineBreaks(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }
}
