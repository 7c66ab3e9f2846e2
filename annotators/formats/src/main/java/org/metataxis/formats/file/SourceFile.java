package org.metataxis.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.WholeText;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.language.unit.Rewriting;

/**
 * A file to translate.
 *
 * @param name what it goes by in messages
 * @param encoding that of text which neither is evidently Unicode nor names its own
 * @param language that which the file is to be translated from, or {@link Rewriting#NO_LANGUAGE}
 */
public record SourceFile(
    String name, StoredBytes content, @Nullable Charset encoding, String language) {
  /** The deepest nesting of elements, or of JSON's values. */
  public static final int DEEPEST = XmlCursor.DEEPEST;

  private static final int HEAD = 8192;
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

  /** Takes a file in memory, whose language is not known. */
  public SourceFile(String name, byte[] bytes, @Nullable Charset encoding) {
    this(name, StoredBytes.of(bytes), encoding, Rewriting.NO_LANGUAGE);
  }

  /** Reads a stream to its end. */
  public static SourceFile read(
      InputStream in, String name, @Nullable Charset encoding, String language) throws IOException {
    return new SourceFile(name, StoredBytes.read(in, name), encoding, language);
  }

  /** Returns a copy of all its bytes. */
  public byte[] bytes() {
    return content.first(content.size());
  }

  /** Returns the same file with other bytes. */
  public SourceFile with(byte[] bytes) {
    return new SourceFile(name, StoredBytes.of(bytes), encoding, language);
  }

  /** Tells whether a code names a language, and another than the one to translate from. */
  public boolean isOtherLanguage(String code) {
    return LanguageCode.isCode(language)
        && LanguageCode.isCode(code)
        && !LanguageCode.same(code, language);
  }

  /** Returns the text of a format that does not name its encoding. */
  public String text() {
    String text = WholeText.decode(bytes(), name, encoding);
    if (text.indexOf(0) >= 0) {
      throw error(text, text.indexOf(0), "is damaged, or is not the text that its name promises");
    }
    return text;
  }

  /**
   * Returns the text, with UTF-8 as the encoding that it names.
   *
   * @param declaration finds the name of the encoding, as its first group
   */
  public String text(Pattern declaration) {
    Matcher named =
        declaration.matcher(new String(content.first(HEAD), StandardCharsets.ISO_8859_1));
    boolean legacy =
        named.find()
            && !named.group(1).matches("(?i)(utf|ucs).*")
            && Charset.isSupported(named.group(1));
    Charset charset = encoding == null && legacy ? Charset.forName(named.group(1)) : encoding;
    // Files that claim these are mostly in the superset, as browsers assume.
    boolean western =
        StandardCharsets.ISO_8859_1.equals(charset) || StandardCharsets.US_ASCII.equals(charset);
    String text =
        new SourceFile(name, content, western ? Charset.forName("windows-1252") : charset, language)
            .text();
    named = declaration.matcher(text).region(0, Math.min(text.length(), HEAD));
    return named.find() && !named.group(1).equalsIgnoreCase("UTF-8")
        ? text.substring(0, named.start(1)) + "UTF-8" + text.substring(named.end(1))
        : text;
  }

  /** Returns a text as UTF-8, with a byte-order mark if this file has one. */
  public byte[] encode(String text) {
    String start = HexFormat.of().formatHex(content.first(3));
    boolean marked = start.matches("efbbbf|(fffe|feff).*");
    return ((marked ? "\ufeff" : "") + text).getBytes(StandardCharsets.UTF_8);
  }

  /** Tells whether it has nothing but ASCII. */
  public boolean isAscii() {
    return IntStream.range(0, content.size()).allMatch(at -> content.at(at) > 0);
  }

  /** Returns the first line end of a text. */
  public static String lineEnd(String text) {
    Matcher first = LINE_END.matcher(text);
    return first.find() ? first.group() : "\n";
  }

  /** Reports a fault at an offset of the file's text. */
  public BadInputException error(String text, int offset, String cause) {
    return new BadInputException(name, lineAt(text, offset), cause);
  }

  /** Returns the number of the line that an offset is in. */
  public static long lineAt(String text, int offset) {
    return 1 + LINE_END.matcher(text).region(0, offset).results().count();
  }
}
