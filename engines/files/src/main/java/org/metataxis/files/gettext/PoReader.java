package org.metataxis.files.gettext;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;

/** Streams a PO file, as the chapter "The Format of PO Files" of gettext's manual has it. */
public final class PoReader {
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++(?:\\r\\n?|\\n)?|\\r\\n?|\\n");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(domain|msgctxt|msgid_plural|msgid|msgstr)\\s*+(?:\\[\\s*+(\\d{1,4})\\s*+]\\s*+)?(?=\"|$)");
  private static final Pattern OBSOLETE = Pattern.compile("#~\\s*msgid\\s*\"");

  private final Supplier<@Nullable String> lines;
  private final String name;
  private final Charset charset;

  /** The blanks and comments since the last string. */
  private final StringBuilder passed = new StringBuilder();

  /** What is not read yet of the current line, with its end; null at the end of the file. */
  private @Nullable String rest = "";

  private long lineNumber;
  private long lineEndOffset;
  private long stringEnd;
  private long obsolete;

  private PoReader(Supplier<@Nullable String> lines, String name, Charset charset) {
    this.lines = lines;
    this.name = name;
    this.charset = charset;
  }

  /**
   * Reads a catalog of any size.
   *
   * @param charset that of the bytes which numeric escapes stand for
   */
  public static PoReader of(LineReader lines, Charset charset) {
    return new PoReader(
        () -> {
          String line = lines.next();
          return line == null ? null : line + "\n";
        },
        lines.name(),
        charset);
  }

  /** Returns all entries of a text, with extents that fit it exactly. */
  public static List<PoEntry> entries(String text, String name, Charset charset) {
    Matcher line = LINE.matcher(text);
    PoReader reader = new PoReader(() -> line.find() ? line.group() : null, name, charset);
    List<PoEntry> entries = new ArrayList<>();
    for (PoEntry entry = reader.next(); entry != null; entry = reader.next()) {
      entries.add(entry);
    }
    return entries;
  }

  /** Returns the next entry, or null after the last. Obsolete ones count as comments. */
  public @Nullable PoEntry next() {
    while (comes("domain")) {
      require("domain");
    }
    if (upcoming().isEmpty()) {
      return null;
    }
    String comments = passed.toString();
    long line = lineNumber;
    long start = stringEnd;
    String context = comes("msgctxt") ? require("msgctxt") : null;
    String id = require("msgid");
    String plural = comes("msgid_plural") ? require("msgid_plural") : null;
    long translationStart = offset();
    List<String> translations = new ArrayList<>();
    do {
      translations.add(require("msgstr"));
    } while (plural != null && comes("msgstr"));
    PoEntry.Extent extent = new PoEntry.Extent(line, start, translationStart, stringEnd);
    return new PoEntry(comments, context, id, plural, List.copyOf(translations), extent);
  }

  /** Returns how many obsolete entries it has passed. */
  public long obsolete() {
    return obsolete;
  }

  private boolean comes(String keyword) {
    Matcher found = KEYWORD.matcher(upcoming());
    return found.lookingAt() && found.group(1).equals(keyword);
  }

  private String require(String keyword) {
    if (!comes(keyword)) {
      throw error(
          (rest == null ? "the file ends" : "something else stands")
              + " where "
              + keyword
              + " belongs. Mend the entry; msgfmt checks a whole catalog");
    }
    rest = KEYWORD.matcher(upcoming()).replaceFirst("");
    if (!upcoming().startsWith("\"")) {
      throw error(keyword + " has no string. Put its text in quotation marks");
    }
    PoString value = new PoString(charset, this::error);
    while (upcoming().startsWith("\"")) {
      rest = value.append(upcoming());
      stringEnd = lineEndOffset - rest.length();
      passed.setLength(0);
      if (value.length() > LineReader.MAX_LINE_LENGTH) {
        throw error("a string has over " + LineReader.MAX_LINE_LENGTH + " characters");
      }
    }
    return value.value();
  }

  /** Passes blanks and comments, and returns the rest of that line: empty at the file's end. */
  private String upcoming() {
    while (rest != null) {
      String content = rest.stripLeading();
      if (!content.isEmpty() && !content.startsWith("#")) {
        passed.append(rest, 0, rest.length() - content.length());
        rest = content;
        return content;
      }
      obsolete += OBSOLETE.matcher(content).lookingAt() ? 1 : 0;
      passed.append(rest);
      rest = lines.get();
      if (rest != null) {
        lineNumber++;
        lineEndOffset += rest.length();
      }
    }
    return "";
  }

  private long offset() {
    int unread = upcoming().length();
    return lineEndOffset - unread;
  }

  private BadInputException error(String cause) {
    return new BadInputException(name, Math.max(1, lineNumber), cause);
  }
}
