package org.metataxis.cli.batch;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.metataxis.cli.document.DocumentReader;
import org.metataxis.cli.document.Piece;
import org.metataxis.cli.folder.Journal;
import org.metataxis.cli.folder.Mirror;
import org.metataxis.cli.format.Format;
import org.metataxis.cli.format.FormatContext;
import org.metataxis.cli.format.FormatWriter;
import org.metataxis.cli.format.Translated;
import org.metataxis.core.work.Progress;

/**
 * One run of translation. The sentences of all documents pass through one ordered pool, so every
 * thread has work whether there is one large document or many small ones.
 */
public final class Batch {
  private static final String STREAM_NAME = "translation";

  /** Failed sentences beyond this many are only counted. */
  private static final int MOST_WARNINGS = 20;

  private final DocumentReader reader;
  private final Supplier<SentenceTranslator> translators;
  private final int threads;
  private final Format format;
  private final FormatContext context;
  private final Progress display;
  private long sentences;
  private long failedSentences;

  /** Yields the pieces of the input. */
  public interface Source {
    /** Reads all of it. */
    void read(DocumentReader reader, Consumer<Piece> action) throws IOException;
  }

  /**
   * What became of a folder's documents.
   *
   * @param written translated by this run
   * @param skipped up to date already
   * @param failed reported, and left without a new output
   */
  public record Outcome(int written, int skipped, int failed) {}

  /** Prepares a run. Each thread asks {@code translators} once. */
  public Batch(
      DocumentReader reader,
      Supplier<SentenceTranslator> translators,
      int threads,
      Format format,
      FormatContext context,
      Progress display) {
    this.reader = reader;
    this.translators = translators;
    this.threads = threads;
    this.format = format;
    this.context = context;
    this.display = display;
  }

  /** Translates everything as one document, counting sentences on {@code progress}. */
  public void toStream(Source source, Writer out, Progress progress)
      throws IOException, InterruptedException, ExecutionException {
    FormatWriter document = format.open(out, STREAM_NAME, context);
    progress.begin("Translating", 0);
    run(
        action -> source.read(reader, piece -> action.accept(new Event.Read(piece))),
        event -> {
          if (event instanceof Event.Fault fault) {
            throw new CompletionException(fault.cause());
          }
          write(event, document);
          progress.advance(event instanceof Event.Result ? 1 : 0);
        },
        out);
    document.finish();
    out.flush();
  }

  /** Translates each document that is not up to date. A bad one is reported, and the rest go on. */
  public Outcome toFolder(List<Mirror.Entry> documents, Journal journal)
      throws IOException, InterruptedException, ExecutionException {
    // A bar over one document would never move, so that counts sentences.
    boolean single = documents.size() == 1;
    display.begin("Translating", single ? 0 : documents.size());
    try (FolderSink sink =
        new FolderSink(
            journal, (out, name) -> format.open(out, name, context), this::write, display)) {
      run(
          action -> documents.forEach(document -> read(document, journal, action)),
          event -> {
            sink.accept(event);
            boolean over = event instanceof Event.End || event instanceof Event.Skip;
            display.advance((single ? event instanceof Event.Result : over) ? 1 : 0);
          },
          () -> {});
      return sink.outcome();
    }
  }

  /** Returns how many sentences have been through the decoder. */
  public long sentences() {
    return sentences;
  }

  private void read(Mirror.Entry document, Journal journal, Consumer<Event> action) {
    try {
      String stamp = journal.stamp(document.input());
      if (journal.isDone(document.output(), stamp)) {
        action.accept(new Event.Skip());
        return;
      }
      action.accept(new Event.Begin(document, stamp));
      reader.read(document.input(), piece -> action.accept(new Event.Read(piece)));
    } catch (IOException | RuntimeException e) {
      action.accept(new Event.Fault(e));
    }
    action.accept(new Event.End(document));
  }

  private void run(OrderedPool.Source<Event> source, OrderedPool.Sink<Event> sink, Flushable idle)
      throws IOException, InterruptedException, ExecutionException {
    OrderedPool.map(
        threads,
        source,
        () -> {
          SentenceTranslator translator = translators.get();
          return event -> translate(event, translator);
        },
        sink,
        idle);
    reader.warnings().forEach(display::warn);
    if (failedSentences > MOST_WARNINGS) {
      display.warn(failedSentences + " sentences in all are left untranslated");
    }
  }

  private static Event translate(Event event, SentenceTranslator translator) {
    if (event instanceof Event.Read read && read.piece() instanceof Piece.Segment segment) {
      try {
        return new Event.Result(translator.translate(segment));
      } catch (RuntimeException e) {
        return new Event.Fault(e);
      }
    }
    return event;
  }

  private void write(Event event, FormatWriter document) throws IOException {
    if (event instanceof Event.Result result) {
      Translated sentence = result.sentence();
      sentences++;
      if (sentence.failure() != null && ++failedSentences <= MOST_WARNINGS) {
        display.warn(
            sentence.segment().position()
                + ": the sentence is left untranslated, because the decoder failed ("
                + sentence.failure()
                + ")");
      }
      document.write(sentence);
    } else if (event instanceof Event.Read read && read.piece() instanceof Piece.Space space) {
      document.space(space.text());
    } else if (event instanceof Event.Read read && read.piece() instanceof Piece.Origin origin) {
      document.origin(origin.document());
    }
  }
}
