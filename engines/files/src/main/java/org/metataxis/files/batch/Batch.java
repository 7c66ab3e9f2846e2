package org.metataxis.files.batch;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.base.threads.OrderedPool;
import org.metataxis.core.output.FormatContext;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.result.FolderReport;
import org.metataxis.core.work.Progress;
import org.metataxis.files.document.DocumentParser;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.language.pipeline.Pipeline;
import org.metataxis.language.pipeline.PipelineResult;

/**
 * One run of translation. The sentences of all documents pass through one ordered pool, so every
 * thread has work whether there is one large document or many small ones.
 */
public final class Batch {
  private static final String STREAM_NAME = "translation";

  /** Failed sentences beyond this many are only counted. */
  private static final int MOST_WARNINGS = 20;

  private final DocumentParser reader;
  private final Pipeline pipeline;
  private final int threads;
  private final OutputFormat format;
  private final FormatContext context;
  private final Progress display;
  private long sentences;
  private long failedSentences;
  private int reduced;

  /** Yields the parts of the input. */
  public interface Source {
    /** Reads all of it. */
    void read(DocumentParser reader, Consumer<DocumentPart> action) throws IOException;
  }

  /** Prepares a run. */
  public Batch(
      DocumentParser reader,
      Pipeline pipeline,
      int threads,
      OutputFormat format,
      FormatContext context,
      Progress display) {
    this.reader = reader;
    this.pipeline = pipeline;
    this.threads = threads;
    this.format = format;
    this.context = context;
    this.display = display;
  }

  /** Returns a like run on one thread, for a caller that has many small documents at once. */
  public Batch onOneThread() {
    return new Batch(reader, pipeline, 1, format, context, display);
  }

  /** Translates everything as one document, counting sentences on {@code progress}. */
  public void toStream(Source source, OutputStream bytes, Progress progress) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
    FormatWriter document = format.open(out, bytes, STREAM_NAME, context);
    progress.begin("Translating", 0);
    try {
      run(
          action -> source.read(reader, part -> action.accept(new BatchEvent.Read(part))),
          event -> {
            if (event instanceof BatchEvent.Fault fault) {
              throw (RuntimeException) fault.cause();
            }
            write(event, document);
            progress.advance(event instanceof BatchEvent.Result ? 1 : 0);
          },
          out);
      document.finish();
    } finally {
      out.flush();
    }
  }

  /** Writes what a reader of the format needs into the folder that holds the inputs' outputs. */
  public void accompany(Path folder, List<Path> inputs) throws IOException {
    format.accompany(folder, inputs, context);
  }

  /**
   * Mirrors files and folders, translating each document that is not up to date. A bad one is
   * reported, and the rest go on.
   *
   * @param settings everything besides its input that an output depends on
   * @param others what else the run reads, such as a glossary
   * @param wanted tells the files that are this run's, given whether each is only copied
   */
  public FolderReport toFolder(
      List<Path> inputs,
      Path folder,
      String settings,
      InputFiles others,
      BiPredicate<Path, Boolean> wanted)
      throws IOException {
    List<FolderMirror.Entry> documents =
        format == OutputFormat.ORIGINAL
            ? FolderMirror.planOriginals(inputs, folder, reader::copies)
            : FolderMirror.plan(inputs, folder, format.extension());
    documents.forEach(document -> others.requireOther(folder.resolve(document.output())));
    PageLinks links =
        new PageLinks(
            format == OutputFormat.ORIGINAL
                ? documents.stream().map(FolderMirror.Entry::input).toList()
                : List.of(),
            reader.encoding());
    try (Journal journal = Journal.open(folder, settings)) {
      accompany(folder, inputs);
      return toFolder(
          documents.stream().filter(one -> wanted.test(one.input(), one.copied())).toList(),
          links,
          journal);
    }
  }

  private FolderReport toFolder(
      List<FolderMirror.Entry> documents, PageLinks links, Journal journal) throws IOException {
    // A bar over one document would never move, so that counts sentences.
    boolean single = documents.size() == 1;
    display.begin("Translating", single ? 0 : documents.size());
    try (FolderSink sink =
        new FolderSink(
            journal,
            (out, bytes, name) -> format.open(out, bytes, name, context),
            this::write,
            display)) {
      run(
          action ->
              documents.forEach(
                  document -> read(document, links.to(document.input()), journal, action)),
          event -> {
            sink.accept(event);
            boolean over = event instanceof BatchEvent.End || event instanceof BatchEvent.Skip;
            display.advance((single ? event instanceof BatchEvent.Result : over) ? 1 : 0);
          },
          () -> {});
      return sink.report(sentences);
    }
  }

  /** Returns how many sentences have been through the decoder. */
  public long sentences() {
    return sentences;
  }

  /** Returns a hint if documents that could have kept their format came out as plain text. */
  public Optional<String> hint() {
    String subject = reduced == 1 ? "1 document was" : reduced + " documents were";
    return reduced == 0
        ? Optional.empty()
        : Optional.of(
            subject
                + " reduced to plain text. With "
                + Setting.ORIGINAL_FORMAT
                + " and a folder for "
                + Setting.OUTPUT
                + ", each"
                + " keeps its name and format");
  }

  private void read(
      FolderMirror.Entry document,
      List<String> linked,
      Journal journal,
      Consumer<BatchEvent> action) {
    try {
      String stamp = journal.stamp(document.input(), linked);
      if (journal.isDone(document.output(), stamp)) {
        action.accept(new BatchEvent.Skip(document));
        return;
      }
      action.accept(new BatchEvent.Begin(document, stamp));
      if (document.copied()) {
        action.accept(new BatchEvent.Read(new DocumentPart.Other(document.input())));
      } else {
        reader.read(
            document.input(),
            part -> {
              if (part instanceof UnitDocument page) {
                page.keepReachable(linked);
              }
              action.accept(new BatchEvent.Read(part));
            });
      }
    } catch (IOException | RuntimeException e) {
      action.accept(new BatchEvent.Fault(e));
    } catch (OutOfMemoryError e) {
      action.accept(new BatchEvent.Fault(FolderSink.tooLarge(document.input())));
    }
    action.accept(new BatchEvent.End(document));
  }

  private void run(
      OrderedPool.Source<BatchEvent> source, OrderedPool.Sink<BatchEvent> sink, Flushable idle)
      throws IOException {
    OrderedPool.map(threads, source, () -> this::translate, sink, idle);
    pipeline.check().finish();
    reader.warnings().forEach(display::warn);
    if (failedSentences > MOST_WARNINGS) {
      display.warn(failedSentences + " sentences in all are left untranslated");
    }
  }

  private BatchEvent translate(BatchEvent event) {
    if (event instanceof BatchEvent.Read read
        && read.part() instanceof DocumentPart.Sentence sentence) {
      try {
        return new BatchEvent.Result(pipeline.translate(sentence.segment()));
      } catch (RuntimeException e) {
        return new BatchEvent.Fault(e);
      }
    }
    return event;
  }

  private void write(BatchEvent event, FormatWriter document) throws IOException {
    if (event instanceof BatchEvent.Result result) {
      PipelineResult sentence = result.sentence();
      sentences++;
      if (sentence.failure() != null && ++failedSentences <= MOST_WARNINGS) {
        display.warn(
            sentence.segment().position()
                + ": the sentence is left untranslated, because the decoder failed ("
                + sentence.failure()
                + ")");
      }
      document.write(sentence);
    } else if (event instanceof BatchEvent.Read read
        && read.part() instanceof DocumentPart.Space space) {
      document.space(space.text());
    } else if (event instanceof BatchEvent.Read read
        && read.part() instanceof DocumentPart.Origin origin) {
      reduced += format == OutputFormat.TEXT && origin instanceof UnitDocument ? 1 : 0;
      pipeline.check().language(origin.language());
      document.origin(origin);
    } else if (event instanceof BatchEvent.Read read
        && read.part() instanceof DocumentPart.UnitStart unit) {
      document.unit(unit.text());
    }
  }
}
