package org.metataxis.base.lines;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/** Decodes a file that is held in memory, with its line ends as they are. */
public final class WholeText {
  private static final int SAMPLE = 1 << 16;

  private WholeText() {}

  /**
   * Returns the encoding in which to add to a file: that which it is read in, with its byte order.
   */
  public static Charset encodingOf(byte[] bytes, @Nullable Charset declared) {
    Charset charset =
        Encodings.choose(ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, SAMPLE)), declared);
    boolean little = bytes.length > 0 && bytes[0] == (byte) 0xff;
    return charset.name().matches("UTF-(16|32)")
        ? Charset.forName(charset.name() + (little ? "LE" : "BE"))
        : charset;
  }

  /**
   * Returns the text without a byte-order mark. The charset applies unless it is evidently Unicode.
   *
   * @throws BadInputException if the bytes are not valid
   */
  public static String decode(byte[] bytes, String name, @Nullable Charset declared) {
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    Charset charset = Encodings.choose(ByteBuffer.wrap(start), declared);
    CharBuffer buffer = CharBuffer.allocate(bytes.length);
    boolean invalid = charset.newDecoder().decode(ByteBuffer.wrap(bytes), buffer, true).isError();
    String text = buffer.flip().toString();
    if (invalid) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new BadInputException(name, line, Encodings.complaint(charset, start));
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
