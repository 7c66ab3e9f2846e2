package org.metataxis.formats.prose;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** HTML's references to characters, by name or by number. */
public final class CharacterReferences {
  /** Finds what may be one. */
  public static final Pattern PATTERN = Pattern.compile("&#?\\w{1,32};");

  /** CommonMark has HTML's whole table, and its parser is the public way to it. */
  private static final Parser PARSER = Parser.builder().build();

  private CharacterReferences() {}

  /** Returns what a reference stands for, or the reference itself if it is unknown. */
  public static String meaning(String reference) {
    String meant = ((Text) PARSER.parse(reference).getFirstChild().getFirstChild()).getLiteral();
    // Browsers read these numbers as Windows has them.
    return meant.matches("[\\x80-\\x9f]")
        ? new String(new byte[] {(byte) meant.charAt(0)}, Charset.forName("windows-1252"))
        : meant;
  }

  /** Returns a text with its references resolved. */
  public static String resolve(String text) {
    return PATTERN.matcher(text).replaceAll(one -> Matcher.quoteReplacement(meaning(one.group())));
  }
}
