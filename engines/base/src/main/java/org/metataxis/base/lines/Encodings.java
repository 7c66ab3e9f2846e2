package org.metataxis.base.lines;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;

/** Tells a text's encoding from its first bytes, where those leave no doubt. */
final class Encodings {
  /** Text in a legacy encoding hardly ever forms this many UTF-8 sequences and no invalid one. */
  private static final int CONVINCING_SEQUENCES = 8;

  /** A sequence of three bytes is so much rarer by chance that it counts as this many of two. */
  private static final int LONG_SEQUENCE = 4;

  private Encodings() {}

  /**
   * Returns the encoding that the bytes show, or else the one that the user declared, or else
   * UTF-8.
   */
  static Charset choose(ByteBuffer start, @Nullable Charset declared) {
    Charset marked = byMark(start);
    if (marked != null) {
      return marked;
    }
    String utf8 = decode(start, StandardCharsets.UTF_8);
    if (utf8.isEmpty() || utf8.indexOf(0) >= 0) {
      long little = plausibility(decode(start, StandardCharsets.UTF_16LE));
      long big = plausibility(decode(start, StandardCharsets.UTF_16BE));
      boolean orderDeclared =
          StandardCharsets.UTF_16LE.equals(declared) || StandardCharsets.UTF_16BE.equals(declared);
      if (little != big && !orderDeclared && isWide(start, utf8)) {
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
      }
    }
    return declared == null || overrules(utf8, start, declared) ? StandardCharsets.UTF_8 : declared;
  }

  /** Tells whether the bytes, which read as {@code utf8}, cannot be in the declared encoding. */
  private static boolean overrules(String utf8, ByteBuffer start, Charset declared) {
    int sequences =
        utf8.chars().filter(c -> c > 0x7f).map(c -> c < 0x800 ? 1 : LONG_SEQUENCE).sum();
    return sequences >= CONVINCING_SEQUENCES
        || (sequences > 0 && decode(start, declared).isEmpty());
  }

  /** Tells UTF-16 from UTF-8 that has a stray zero byte. */
  private static boolean isWide(ByteBuffer start, String utf8) {
    return utf8.isEmpty() || utf8.chars().filter(c -> c == 0).count() * 8 >= start.remaining();
  }

  private static @Nullable Charset byMark(ByteBuffer start) {
    byte[] bytes = new byte[Math.min(4, start.remaining())];
    start.duplicate().get(bytes);
    String first = HexFormat.of().formatHex(bytes);
    if (first.equals("fffe0000") || first.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (first.startsWith("fffe") || first.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    return first.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
  }

  /** Returns the empty string if the bytes are invalid, apart from a cut at their end. */
  private static String decode(ByteBuffer bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    boolean invalid = charset.newDecoder().decode(bytes.duplicate(), text, false).isError();
    return invalid ? "" : text.flip().toString();
  }

  /**
   * Scores how much a decoding looks like text: 1 for an ASCII character and 1,000 for a line end.
   * A control character below the tab makes it 0.
   */
  private static long plausibility(String text) {
    if (text.chars().anyMatch(c -> c < '\t')) {
      return 0;
    }
    return text.chars().mapToLong(c -> c == '\n' || c == '\r' ? 1000 : c < 0x80 ? 1 : 0).sum();
  }

  /** Returns the error message for bytes that are invalid in a charset. */
  static String complaint(Charset charset, byte[] sample) {
    String cause = "the text is not valid " + charset.name();
    for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
      String name = match.getName();
      if (!name.startsWith("UTF") && !name.equals(charset.name()) && Charset.isSupported(name)) {
        return cause
            + "; it may be "
            + name
            + ". Save it as UTF-8, or pass "
            + Setting.ENCODING
            + " "
            + name;
      }
    }
    return cause + ". Save it as UTF-8, or name its encoding with " + Setting.ENCODING;
  }
}
