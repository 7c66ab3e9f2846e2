package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoReader;

/** Finds the entry of a message in a PO file, of which it parses only the likely places. */
record PoSearch(EncodedText file, Path name) {
  private static final String KEYWORD = "msgid";

  /** No string goes on over a line's end, so this is always the keyword. */
  private static final String MESSAGE_LINE = "\n" + KEYWORD + " \"";

  private static final Pattern OBSOLETE = Pattern.compile("(?m)^#~(\\|)?");

  /**
   * An entry, which may be obsolete, in a part of the file.
   *
   * @param place where the part is in the file's outline
   * @param text that of the part, in which the entry has its extent
   */
  record Excerpt(Span place, String text, PoEntry entry) {}

  /** Returns the text of the header, which is empty if the file does not start with one. */
  String header() {
    return around(Math.max(0, file.outline().indexOf(MESSAGE_LINE) + 1)).stream()
        .map(Excerpt::entry)
        .filter(PoEntry::isHeader)
        .findFirst()
        .map(entry -> entry.translations().get(0))
        .orElse("");
  }

  /** Returns the last entry with the context and the source of a pair. */
  Optional<Excerpt> find(TextPair pair) {
    String outline = file.outline();
    int[] letters = file.outline(pair.source()).chars().filter(PoSearch::isLetter).toArray();
    Excerpt last = null;
    for (int at = outline.indexOf(KEYWORD); at >= 0; at = outline.indexOf(KEYWORD, at + 1)) {
      if (mayStartWith(letters, at + KEYWORD.length())) {
        for (Excerpt excerpt : around(at)) {
          TextPair message = new TextPair(excerpt.entry.id(), pair.target(), excerpt.entry.key());
          last = message.equals(pair) ? excerpt : last;
        }
      }
    }
    return Optional.ofNullable(last);
  }

  /** Whatever is not ASCII counts as a letter. */
  private static boolean isLetter(int c) {
    return c > 0x7f || Character.isLetterOrDigit(c);
  }

  /** Compares only letters, so that it does not matter how a string is wrapped and escaped. */
  private boolean mayStartWith(int[] letters, int start) {
    String outline = file.outline();
    int matched = 0;
    boolean escaped = false;
    for (int at = start; at < outline.length() && matched < letters.length; at++) {
      char c = outline.charAt(at);
      if (escaped && (c == 'x' || Character.isDigit(c))) {
        return true;
      }
      if (!escaped && isLetter(c) && c != letters[matched++]) {
        return false;
      }
      escaped = !escaped && c == '\\';
    }
    return true;
  }

  /**
   * Parses from the message before an offset, which lacks its context and is left out, up to the
   * next.
   */
  private List<Excerpt> around(int offset) {
    String outline = file.outline();
    int start = outline.lastIndexOf(MESSAGE_LINE, offset - 2) + 1;
    int next = outline.indexOf(MESSAGE_LINE, offset);
    Span place = new Span(start, next < 0 ? outline.length() : next + 1);
    String text = file.decode(outline.substring(place.start(), place.end()));
    // The part may end with the context of the next message, which needs one to follow it.
    List<PoEntry> entries = entries(revived(text) + MESSAGE_LINE + "\" msgstr \"\"", start);
    return entries.subList(start == 0 ? 0 : 1, entries.size() - 1).stream()
        .map(entry -> new Excerpt(place, text, entry))
        .toList();
  }

  private List<PoEntry> entries(String part, int start) {
    try {
      return PoReader.entries(part, name.toString(), file.charset());
    } catch (BadInputException e) {
      // After the lines that come before the part, the same fault is reported at its own line.
      String before = "\n".repeat((int) file.outline().substring(0, start).lines().count());
      return PoReader.entries(before + part, name.toString(), file.charset());
    }
  }

  /** Returns a text of the same length, in which the obsolete entries are entries. */
  private static String revived(String text) {
    return OBSOLETE.matcher(text).replaceAll(mark -> mark.group(1) == null ? "  " : "#| ");
  }
}
