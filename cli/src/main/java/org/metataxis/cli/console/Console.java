package org.metataxis.cli.console;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The standard streams of one run. Output is UTF-8 whatever the locale. */
public final class Console {
  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintWriter err;
  private final Display display;

  /**
   * Wraps three streams.
   *
   * @param columns the width of the terminal that {@code err} is, or 0 if it is none
   */
  public Console(InputStream in, OutputStream out, OutputStream err, int columns) {
    this.in = in;
    this.bytes = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.display = columns > 0 ? new BarDisplay(this.err, columns) : new LineDisplay(this.err);
  }

  /** Returns the streams of this process. Unlike {@code System.out}, they report a full disk. */
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Integer.getInteger("metataxis.columns", 0));
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns standard output, for results. It is buffered. */
  public Writer out() {
    return out;
  }

  /** Returns standard output without a buffer, for a command that does not use {@link #out}. */
  public OutputStream bytes() {
    return bytes;
  }

  /** Returns standard error, for failures. */
  public PrintWriter err() {
    return err;
  }

  /** Returns where progress and warnings go. */
  public Display display() {
    return display;
  }

  /** Prints a line of results as it is. */
  public void println(Object line) throws IOException {
    out.append(line.toString()).append('\n');
  }

  /** Prints a formatted line of results. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void printf(String format, Object... arguments) throws IOException {
    println(String.format(Locale.ROOT, format, arguments));
  }
}
