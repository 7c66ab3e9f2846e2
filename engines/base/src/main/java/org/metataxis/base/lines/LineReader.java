package org.metataxis.base.lines;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * The one place where bytes become lines. It unpacks gzip and xz, honours byte-order marks,
 * recognises UTF-16, decodes strictly and normalizes to NFC. A line ends at LF or CRLF, and at a
 * bare CR only in a file that uses those throughout: a stray CR or U+2028 never shifts a parallel
 * corpus. Every fault is a {@link BadInputException}.
 */
public final class LineReader implements AutoCloseable {
  /** The most characters in a line. */
  public static final int MAX_LINE_LENGTH = 1 << 24;

  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final String name;
  private final @Nullable Charset declared;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private final StringBuilder pending = new StringBuilder();
  private final List<String> peeked = new ArrayList<>();
  private InputStream in;
  private @Nullable CharsetDecoder decoder;
  private boolean exhausted;
  private boolean lineEndKnown;
  private char lineEnd = '\n';
  private long lineNumber;
  private int peekedLength;

  private LineReader(InputStream in, String name, @Nullable Charset declared) {
    this.in = in;
    this.name = name;
    this.declared = declared;
  }

  /** Opens a Unicode file. */
  public static LineReader open(Path file) {
    return open(file, null);
  }

  /** Opens a file. The charset applies unless the file is evidently Unicode. */
  public static LineReader open(Path file, @Nullable Charset charset) {
    return new LineReader(bytesOf(file), file.toString(), charset);
  }

  public static InputStream bytesOf(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "is a directory; name a file in it");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file, "no such file");
    } catch (AccessDeniedException e) {
      throw new BadInputException(file, "no permission to read it");
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be opened (" + e.getMessage() + ")");
    }
  }

  /** Reads a stream, such as standard input, under a name for messages. */
  public static LineReader open(InputStream in, String name, @Nullable Charset charset) {
    return new LineReader(in, name, charset);
  }

  /** Returns the name that messages give this input. */
  public String name() {
    return name;
  }

  /** Returns the number of the line last returned, counted from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** Returns an error at the line last returned. */
  public BadInputException error(String cause) {
    return new BadInputException(name, Math.max(1, lineNumber), cause);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() {
    peekedLength -= peeked.isEmpty() ? 0 : peeked.get(0).length();
    String line = peeked.isEmpty() ? read() : peeked.remove(0);
    if (line != null) {
      lineNumber++;
    }
    return line;
  }

  /**
   * Returns a coming line, 0 being the next, without consuming it; null if it lies too far ahead.
   */
  public @Nullable String peek(int ahead) {
    while (peeked.size() <= ahead) {
      if (peekedLength > MAX_LINE_LENGTH) {
        return null;
      }
      String line = read();
      if (line == null) {
        return null;
      }
      peeked.add(line);
      peekedLength += line.length();
    }
    return peeked.get(ahead);
  }

  private @Nullable String read() {
    pending.setLength(0);
    while (chars.hasRemaining() || decodeMore()) {
      char[] text = chars.array();
      int from = chars.position();
      int limit = chars.limit();
      int to = from;
      while (to < limit && text[to] != lineEnd && text[to] != '\n') {
        to++;
      }
      chars.position(Math.min(to + 1, limit));
      if (to < limit && pending.isEmpty()) {
        return clean(new String(text, from, to - from));
      }
      pending.append(text, from, to - from);
      if (pending.length() > MAX_LINE_LENGTH) {
        throw errorAhead("longer than " + MAX_LINE_LENGTH + " characters; split it into lines");
      }
      if (to < limit) {
        return clean(pending.toString());
      }
    }
    String last = clean(pending.toString());
    return last.isEmpty() ? null : last;
  }

  private String clean(String raw) {
    int from = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int to = raw.length();
    while (to > from && raw.charAt(to - 1) == '\r') {
      to--;
    }
    String line = raw.substring(from, to).replace('\r', ' ');
    if (line.indexOf(0) >= 0) {
      throw errorAhead("holds a zero byte, so it is not text. Save the file as UTF-8 plain text");
    }
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      // NFC changes nothing below the combining marks, nor among the common Han characters.
      if (c >= 0x300 && (c < 0x4e00 || c > 0x9fff)) {
        return Normalizer.normalize(line, Normalizer.Form.NFC);
      }
    }
    return line;
  }

  /** Invalid bytes are reported only once the text before them is used up, to name their line. */
  private boolean decodeMore() {
    try {
      if (decoder == null) {
        in = Compression.unpack(in);
        readBytes();
        Optional<FileSignature> known = FileSignature.of(bytes.array(), bytes.limit());
        if (known.isPresent() && known.get() != FileSignature.XMI) {
          throw new BadInputException(name, known.get().complaint());
        }
        decoder = Encodings.choose(bytes, declared).newDecoder();
      }
      while (true) {
        CoderResult result = decoder.decode(bytes, chars.clear(), exhausted);
        if (chars.flip().hasRemaining()) {
          findLineEnd();
          return true;
        }
        if (result.isError()) {
          byte[] sample =
              Arrays.copyOfRange(bytes.array(), Math.max(0, bytes.position() - 200), bytes.limit());
          throw errorAhead(Encodings.complaint(decoder.charset(), sample));
        }
        if (exhausted) {
          return false;
        }
        readBytes();
      }
    } catch (EOFException e) {
      throw errorAhead("the compressed file is cut short; copy or download it again");
    } catch (IOException e) {
      throw errorAhead("cannot be read, and may be damaged (" + e.getMessage() + ")");
    }
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < 0;
    bytes.limit(bytes.position() + Math.max(count, 0)).position(0);
  }

  /** The first text that has line ends decides by majority between LF and bare CR. */
  private void findLineEnd() {
    if (lineEndKnown) {
      return;
    }
    int feeds = 0;
    int returns = 0;
    for (int i = 0; i < chars.limit(); i++) {
      if (chars.get(i) == '\n') {
        feeds++;
      } else if (i > 0 && chars.get(i - 1) == '\r' && chars.get(i) != '\r') {
        returns++;
      }
    }
    lineEndKnown = feeds + returns > 0;
    lineEnd = returns > feeds ? '\r' : '\n';
  }

  private BadInputException errorAhead(String cause) {
    return new BadInputException(name, lineNumber + peeked.size() + 1, cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + name, e);
    }
  }
}
