package org.metataxis.files.corpus.format;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;

/**
 * Streams a gettext PO file, as the chapter "The Format of PO Files" of gettext's manual has it.
 */
final class PoEntries implements Entries {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(domain|msgctxt|msgid_plural|msgid|msgstr)\\s*+(?:\\[\\s*+(\\d{1,4})\\s*+]\\s*+)?(?=\"|$)");
  private static final Pattern FUZZY = Pattern.compile("#[,!=](?:.*[,\\s])?fuzzy\\s*(?:,.*)?");
  private static final Pattern OBSOLETE = Pattern.compile("#~\\s*msgid\\s*\"");

  private final LineReader lines;
  private final BitextFile corpus;
  private final Charset charset;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private @Nullable CatalogHeader header;

  /** What is not read yet of the current line; null at the end of the file. */
  private @Nullable String rest = "";

  private boolean fuzzy;
  private long obsolete;

  PoEntries(LineReader lines, BitextFile corpus, Charset charset) {
    this.lines = lines;
    this.corpus = corpus;
    this.charset = charset;
  }

  @Override
  public @Nullable Entry next() {
    while (ready.isEmpty() && !upcoming().isEmpty()) {
      message();
    }
    if (ready.isEmpty() && obsolete > 0) {
      obsolete--;
      return new Entry("", "", header().languages(), SkipReason.OBSOLETE, lines.name());
    }
    return ready.poll();
  }

  private void message() {
    if (take("domain") != null) {
      return;
    }
    SkipReason flaw = fuzzy ? SkipReason.FUZZY : null;
    fuzzy = false;
    String place = lines.name() + ", line " + lines.lineNumber();
    boolean hasContext = take("msgctxt") != null;
    String id = require("msgid");
    String plural = take("msgid_plural");
    List<String> forms = new ArrayList<>(List.of(require("msgstr")));
    for (String form; plural != null && (form = take("msgstr")) != null; ) {
      forms.add(form);
    }
    if (id.isEmpty() && !hasContext) {
      // Catalogs that were joined with cat have a header each.
      header = CatalogHeader.of(forms.get(0), corpus);
    } else {
      List<String> originals = plural == null ? List.of(id) : List.of(id, plural);
      ready.addAll(header().entries(originals, forms, flaw, place));
    }
  }

  private CatalogHeader header() {
    if (header == null) {
      header = CatalogHeader.of("", corpus);
    }
    return header;
  }

  private String require(String keyword) {
    String value = take(keyword);
    if (value == null) {
      throw lines.error(
          (rest == null ? "the file ends" : "something else stands")
              + " where "
              + keyword
              + " belongs. Mend the entry; msgfmt checks a whole catalog");
    }
    return value;
  }

  /** Reads a keyword's value, if that keyword comes next. */
  private @Nullable String take(String keyword) {
    Matcher found = KEYWORD.matcher(upcoming());
    if (!found.lookingAt() || !found.group(1).equals(keyword)) {
      return null;
    }
    rest = upcoming().substring(found.end());
    if (!upcoming().startsWith("\"")) {
      throw lines.error(keyword + " has no string. Put its text in quotation marks");
    }
    PoString value = new PoString(lines, charset);
    while (upcoming().startsWith("\"")) {
      rest = value.append(upcoming());
      if (value.length() > LineReader.MAX_LINE_LENGTH) {
        throw lines.error("a string has over " + LineReader.MAX_LINE_LENGTH + " characters");
      }
    }
    return value.value();
  }

  /**
   * Passes blanks and comments, and returns the rest of that line: empty at the end of the file.
   */
  private String upcoming() {
    while (rest != null && (rest.isEmpty() || rest.startsWith("#"))) {
      if (OBSOLETE.matcher(rest).lookingAt()) {
        obsolete++;
        fuzzy = false;
      } else {
        fuzzy |= FUZZY.matcher(rest).matches();
      }
      String line = lines.next();
      rest = line == null ? null : line.strip();
    }
    return rest == null ? "" : rest;
  }

  @Override
  public void close() {
    lines.close();
  }
}
