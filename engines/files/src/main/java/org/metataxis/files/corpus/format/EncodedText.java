package org.metataxis.files.corpus.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.WholeText;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;

/**
 * A text file that can be changed in one place while all other bytes stay.
 *
 * <p>Decoding a large file takes longer than writing it. So places are looked for in its
 * <em>outline</em>, in which ASCII is itself: for UTF-8 that has a character for each byte, and for
 * other encodings it is the text.
 */
final class EncodedText {
  private static final String OUTLINED_BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Path file;
  private final byte[] bytes;
  private final Charset charset;
  private final boolean bytewise;
  private final String outline;

  /** Takes a file's bytes. The charset applies unless they are evidently Unicode. */
  EncodedText(Path file, byte[] bytes, @Nullable Charset declared) {
    this.file = file;
    this.bytes = bytes;
    charset = WholeText.encodingOf(bytes, declared);
    bytewise = charset.equals(StandardCharsets.UTF_8);
    String all =
        bytewise
            ? new String(bytes, StandardCharsets.ISO_8859_1)
            : WholeText.decode(bytes, file.toString(), charset);
    outline =
        all.substring(
            bytewise && all.startsWith(OUTLINED_BYTE_ORDER_MARK)
                ? OUTLINED_BYTE_ORDER_MARK.length()
                : 0);
  }

  String outline() {
    return outline;
  }

  /** Returns how a text would look in the outline. */
  String outline(String text) {
    return bytewise ? new String(text.getBytes(charset), StandardCharsets.ISO_8859_1) : text;
  }

  /** Returns the text of some lines of the outline. */
  String decode(String lines) {
    try {
      return bytewise
          ? charset.newDecoder().decode(ByteBuffer.wrap(bytesOf(lines))).toString()
          : lines;
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          file,
          "is not valid "
              + charset
              + ". Save it as UTF-8, or name its encoding with "
              + Setting.ENCODING);
    }
  }

  private byte[] bytesOf(String outlined) {
    return outlined.getBytes(bytewise ? StandardCharsets.ISO_8859_1 : charset);
  }

  Charset charset() {
    return charset;
  }

  /** Returns its last line end. */
  String lineEnd() {
    for (int at = outline.length() - 1; at >= 0; at--) {
      if (outline.charAt(at) == '\n' || outline.charAt(at) == '\r') {
        return outline.startsWith("\r\n", at - 1) ? "\r\n" : outline.substring(at, at + 1);
      }
    }
    return "\n";
  }

  /** Returns the file with further lines, each of which has its end. */
  byte[] withLines(String lines) {
    boolean ended = outline.endsWith("\n") || outline.endsWith("\r");
    return with(outline.length(), outline.length(), (ended ? "" : lineEnd()) + lines);
  }

  /** Returns the file with a text in place of a stretch of its outline. */
  byte[] with(int start, int end, String replacement) {
    // Offsets are counted from the end, which is near, and has no byte-order mark.
    int after = bytesOf(outline.substring(end)).length;
    int before = bytes.length - bytesOf(outline.substring(start)).length;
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
