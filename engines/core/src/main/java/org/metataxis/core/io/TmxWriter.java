package org.metataxis.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.metataxis.core.api.Internal;

/**
 * Streams a TMX 1.4 translation memory that is well-formed whatever the text holds. A control
 * character that XML 1.0 forbids becomes a space if it is white space, and U+FFFD otherwise.
 */
@Internal
public final class TmxWriter {
  private static final int REPLACEMENT = 0xFFFD;

  private final Writer out;
  private final String sourceLanguage;
  private final String targetLanguage;

  /** Writes the header. The writer must encode UTF-8, and stays the caller's to close. */
  public TmxWriter(Writer out, String sourceLanguage, String targetLanguage) {
    this.out = out;
    this.sourceLanguage = escape(sourceLanguage.replace('_', '-'));
    this.targetLanguage = escape(targetLanguage.replace('_', '-'));
    write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <tmx version="1.4">
          <header creationtool="Metataxis" creationtoolversion="1" segtype="sentence" \
        o-tmf="Metataxis" adminlang="en" srclang="%s" datatype="plaintext"/>
          <body>
        """
            .formatted(this.sourceLanguage));
  }

  /** Writes a sentence and its translation. */
  public void unit(String source, String target) {
    write(
        "    <tu>\n"
            + variant(sourceLanguage, source)
            + variant(targetLanguage, target)
            + "    </tu>\n");
  }

  /** Ends the document and flushes the writer. */
  public void finish() {
    write("  </body>\n</tmx>\n");
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String variant(String language, String text) {
    return "      <tuv xml:lang=\"" + language + "\"><seg>" + escape(text) + "</seg></tuv>\n";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append(point).append(';');
        default -> escaped.appendCodePoint(legal(point));
      }
    }
    return escaped.toString();
  }

  private static int legal(int point) {
    if (point < ' ') {
      return Character.isWhitespace(point) ? ' ' : REPLACEMENT;
    }
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    return surrogate || point == 0xFFFE || point == 0xFFFF ? REPLACEMENT : point;
  }

  private void write(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
