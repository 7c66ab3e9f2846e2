package org.metataxis.files.conllu;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Limits;

/** Reads the blocks of CoNLL-U and CoNLL-X, and checks their columns, numbers and heads. */
public final class ConlluScanner {
  private static final int ID = 0;
  private static final int FORM = 1;
  private static final int UPOS = 3;
  private static final int XPOS = 4;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int COLUMNS = 10;
  private static final Pattern EMPTY_NODE = Pattern.compile("\\d+\\.\\d+");
  private static final Pattern SENTENCE_COMMENT = Pattern.compile("#\\s*(sent_id|text)\\s*(=|$)");

  private final LineReader lines;
  private int words;
  private long firstLine;

  /** Starts at the next line. */
  public ConlluScanner(LineReader lines) {
    this.lines = lines;
  }

  /** Returns the next block, or null after the last. It may have comments and no words. */
  public @Nullable ConlluSentence next() {
    List<String> comments = new ArrayList<>();
    List<ConlluRow> rows = new ArrayList<>();
    LongArrayList lineOfRow = new LongArrayList();
    words = 0;
    boolean begun = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.stripLeading();
      if (text.isEmpty()) {
        if (begun) {
          break;
        }
        continue;
      }
      boolean comment = text.charAt(0) == '#';
      if (!begun && (!comment || SENTENCE_COMMENT.matcher(text).lookingAt())) {
        begun = true;
        firstLine = lines.lineNumber();
      }
      if (comment) {
        comments.add(text.strip());
      } else if (!EMPTY_NODE.matcher(text).lookingAt()) {
        rows.add(row(columns(text)));
        lineOfRow.add(lines.lineNumber());
      }
    }
    return begun ? checked(new ConlluSentence(comments, rows, lineOfRow, firstLine)) : null;
  }

  /** Names the place of the last block. */
  public String position() {
    return lines.name() + ", line " + firstLine;
  }

  private List<String> columns(String line) {
    List<String> columns = Arrays.asList(line.split("\t", -1));
    if (columns.size() > DEPREL) {
      columns.replaceAll(String::strip);
      return columns;
    }
    List<String> spaced = Fields.onWhiteSpace(line);
    if (spaced.size() != COLUMNS) {
      throw lines.error("CoNLL-U has 10 columns separated by tabs, but found " + columns.size());
    }
    return spaced;
  }

  private ConlluRow row(List<String> columns) {
    String id = columns.get(ID);
    int dash = id.indexOf('-');
    int last = dash < 0 ? ConlluRow.ONE_WORD : Fields.number(id, dash + 1, id.length());
    if (Fields.number(id, 0, dash < 0 ? id.length() : dash) != words + 1 || last == -1) {
      String fix = id.equals("1") ? "; put a blank line between sentences" : "";
      throw lines.error(
          "expected word number " + (words + 1) + ", but found " + Fields.quote(id) + fix);
    }
    String form = columns.get(FORM);
    if (form.isEmpty()) {
      throw lines.error("the word in column 2 is empty");
    }
    boolean spaceAfter = !columns.get(columns.size() - 1).contains(ConlluRow.NO_SPACE);
    if (dash >= 0) {
      return ConlluRow.range(words + 1, last, form, spaceAfter);
    }
    Limits.checkWords(++words, this::position);
    return new ConlluRow(
        words,
        last,
        form,
        label(columns.get(UPOS)),
        label(columns.get(XPOS)),
        head(label(columns.get(HEAD))),
        label(columns.get(DEPREL)),
        spaceAfter);
  }

  private int head(String column) {
    int number = Fields.number(column, 0, column.length());
    if (number < 0 && !column.equals(ConlluRow.NONE)) {
      throw lines.error("the head in column 7 must be a number or _, not " + Fields.quote(column));
    }
    return number < 0 ? ConlluRow.NO_HEAD : number;
  }

  private static String label(String column) {
    return column.isEmpty() ? ConlluRow.NONE : column;
  }

  private ConlluSentence checked(ConlluSentence sentence) {
    for (ConlluRow row : sentence.rows()) {
      if (row.head() > words) {
        throw new BadInputException(
            lines.name(),
            sentence.lineOf(row),
            "head " + row.head() + " is outside the sentence; use 0 to " + words);
      }
    }
    return sentence;
  }
}
