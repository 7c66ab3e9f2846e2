package org.metataxis.files.corpus.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.WholeText;

/** The text of a file, which can be changed in one place while all other bytes stay. */
final class EncodedText {
  private final Path file;
  private final byte[] bytes;
  private final Charset charset;
  private final String text;

  /** Decodes a file. The charset applies unless it is evidently Unicode. */
  EncodedText(Path file, byte[] bytes, @Nullable Charset declared) {
    this.file = file;
    this.bytes = bytes;
    charset = WholeText.encodingOf(bytes, declared);
    text = WholeText.decode(bytes, file.toString(), charset);
  }

  String text() {
    return text;
  }

  Charset charset() {
    return charset;
  }

  /** Returns its last line end. */
  String lineEnd() {
    for (int at = text.length() - 1; at >= 0; at--) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        return text.startsWith("\r\n", at - 1) ? "\r\n" : text.substring(at, at + 1);
      }
    }
    return "\n";
  }

  /** Returns the file with further lines, each of which has its end. */
  byte[] withLines(String lines) {
    boolean ended = text.endsWith("\n") || text.endsWith("\r");
    return with(text.length(), text.length(), (ended ? "" : lineEnd()) + lines);
  }

  /** Returns the file with a stretch of its text replaced. */
  byte[] with(int start, int end, String replacement) {
    // Offsets are counted from the end, which is near, and has no byte-order mark.
    int after = text.substring(end).getBytes(charset).length;
    int before = bytes.length - text.substring(start).getBytes(charset).length;
    ByteBuffer middle = encode(replacement);
    return ByteBuffer.allocate(before + middle.remaining() + after)
        .put(bytes, 0, before)
        .put(middle)
        .put(bytes, bytes.length - after, after)
        .array();
  }

  private ByteBuffer encode(String addition) {
    try {
      return charset.newEncoder().encode(CharBuffer.wrap(addition));
    } catch (CharacterCodingException e) {
      throw PairAppender.refusal(
          file, "is in " + charset + ", which lacks a character of the pair");
    }
  }
}
