package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Edits;

/** The {@code .strings} files of Apple's systems. */
final class AppleStrings implements Catalog {
  private static final String GAP = "(?:\\s++|//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)*+";
  private static final String STRING = "(\"(?:[^\"\\\\]++|\\\\(?s:.))*+\"|[\\w.$:/-]++)";
  private static final Pattern SKIPPED = Pattern.compile(GAP);
  private static final Pattern ENTRY =
      Pattern.compile(STRING + GAP + "(?:=" + GAP + STRING + GAP + ")?;");

  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  AppleStrings(String text, String name) {
    edits = new Edits(text);
    Matcher entry = ENTRY.matcher(text);
    for (int at = skip(text, 0); at < text.length(); at = skip(text, entry.end())) {
      if (!entry.region(at, text.length()).lookingAt()) {
        throw new BadInputException(
            name,
            text.substring(0, at + 1).lines().count(),
            "expected \"key\" = \"text\"; with its quotation marks and its semicolon");
      }
      // A key by itself is its own text.
      boolean bare = entry.group(2) == null;
      Span value =
          bare ? new Span(entry.end(1), entry.end(1)) : new Span(entry.start(2), entry.end(2));
      UnaryOperator<String> spelling =
          translation ->
              (bare ? " = \"" : "\"") + Escapes.apply(translation, "\"", "\\U", false) + '"';
      entries.add(
          new Slot(unquoted(entry.group(bare ? 1 : 2)), value, value, spelling)
              .entry(unquoted(entry.group(1)), edits));
    }
  }

  private static int skip(String text, int from) {
    Matcher gap = SKIPPED.matcher(text).region(from, text.length());
    return gap.lookingAt() ? gap.end() : from;
  }

  private static String unquoted(String string) {
    return string.startsWith("\"")
        ? Escapes.resolve(string.substring(1, string.length() - 1))
        : string;
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public String written(String language) {
    return edits.apply();
  }
}
