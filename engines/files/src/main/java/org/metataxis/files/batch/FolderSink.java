package org.metataxis.files.batch;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ChangedFileException;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.result.FolderReport;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/** Writes each document of a stream of events to its own file, whole or not at all. */
final class FolderSink implements Closeable {
  private final Journal journal;
  private final Opener opener;
  private final Content content;
  private final Progress display;
  private @Nullable Open open;
  private @Nullable Exception fault;
  private Path input = Path.of("");
  private int written;
  private int skipped;
  private int failed;

  /** Starts a document in the run's format. */
  interface Opener {
    FormatWriter open(Writer out, OutputStream bytes, String name) throws IOException;
  }

  /** Adds what lies between a document's beginning and its end. */
  interface Content {
    void write(BatchEvent event, FormatWriter document) throws IOException;
  }

  private record Open(String stamp, StagedOutput file, Writer out, FormatWriter document) {}

  FolderSink(Journal journal, Opener opener, Content content, Progress display) {
    this.journal = journal;
    this.opener = opener;
    this.content = content;
    this.display = display;
  }

  /**
   * Takes the next event. Only a failure to write, such as a full disk, or a changed model ends the
   * run.
   */
  void accept(BatchEvent event) throws IOException {
    try {
      handle(event);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      fail(e);
    } catch (OutOfMemoryError e) {
      close();
      fail(tooLarge(input));
    }
    if (event instanceof BatchEvent.End end && fault != null) {
      display.fail(end.document().input(), fault);
      fault = null;
      failed++;
    }
  }

  /** Words the failure of a document that exhausted the heap. */
  static BadInputException tooLarge(Path document) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new BadInputException(
        document,
        "needs more memory than the heap of "
            + megabytes
            + " MB. Split it, or give Java more with -Xmx");
  }

  private void handle(BatchEvent event) throws IOException {
    if (event instanceof BatchEvent.Skip skip) {
      skipped += skip.document().copied() ? 0 : 1;
    } else if (event instanceof BatchEvent.Begin begin) {
      input = begin.document().input();
      begin(begin.document().output(), begin.stamp());
    } else if (event instanceof BatchEvent.Fault failure) {
      fail(failure.cause());
    } else if (open != null && event instanceof BatchEvent.End end) {
      open.document().finish();
      open.out().close();
      open.file().commit();
      journal.done(end.document().output(), open.stamp());
      written += end.document().copied() ? 0 : 1;
      close();
    } else if (open != null) {
      content.write(event, open.document());
    }
  }

  private void begin(Path output, String stamp) throws IOException {
    StagedOutput file = journal.begin(output);
    try {
      OutputStream bytes = Files.newOutputStream(file.path());
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
      String name = output.toString().replaceFirst("\\.[^./]*$", "");
      open = new Open(stamp, file, out, opener.open(out, bytes, name));
    } finally {
      if (open == null) {
        file.close();
      }
    }
  }

  private void fail(Exception cause) throws IOException {
    if (cause instanceof ChangedFileException changed) {
      throw changed;
    }
    if (fault == null) {
      fault = cause;
    }
    close();
  }

  FolderReport report(long sentences) {
    return new FolderReport(written, skipped, failed, sentences);
  }

  /** Discards the document that is open, unless it is in place. */
  @Override
  public void close() throws IOException {
    Open last = open;
    open = null;
    if (last != null) {
      try {
        last.out().close();
      } finally {
        last.file().close();
      }
    }
  }
}
