package org.metataxis.base.lines.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/**
 * How the lines of a table divide into cells. A CSV library does not serve here, since in most
 * corpora a quotation mark is text, and only the file as a whole tells which kind it is.
 *
 * @param separator what stands between cells
 * @param quoted whether cells may be quoted as spreadsheets do it (RFC 4180)
 */
public record TableDialect(String separator, boolean quoted) {
  /** The number of lines from which the dialect and the columns are told. */
  public static final int SAMPLE_LINES = 1000;

  private static final int MAX_ROW_LINES = 50;
  private static final String TAB = "\t";
  private static final String MOSES = "|||";

  /**
   * A row as it was read.
   *
   * @param cells its cells, stripped
   * @param lines the number of lines that it takes
   * @param bareQuote whether it has a quotation mark that no spreadsheet would have left bare
   */
  public record Row(List<String> cells, int lines, boolean bareQuote) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /** Tells the dialect from the coming lines. It consumes only Excel's {@code sep=;} line. */
  public static TableDialect of(LineReader lines) {
    String first = Objects.requireNonNullElse(lines.peek(0), "");
    if (first.matches("(?i)sep=.")) {
      lines.next();
      return separatedBy(first.substring(first.length() - 1), lines);
    }
    for (String separator : List.of(",", ";")) {
      if (namesTwoLanguages(first.split(separator, -1))) {
        return separatedBy(separator, lines);
      }
    }
    for (String separator : List.of(TAB, MOSES)) {
      List<Row> rows = new TableDialect(separator, false).sample(lines);
      long pairs = rows.stream().filter(row -> row.filled() > 1).count();
      boolean allDivided = rows.stream().allMatch(row -> row.cells().size() > 1);
      if ((allDivided && separator.equals(TAB))
          || (pairs > 0 && pairs * 3 >= rows.stream().filter(row -> row.filled() > 0).count())) {
        return separatedBy(separator, lines);
      }
    }
    List<TableDialect> fitting =
        Stream.of(";", ",", "|")
            .map(separator -> separatedBy(separator, lines))
            .filter(dialect -> isRegular(dialect.sample(lines)))
            .toList();
    if (fitting.size() != 1) {
      throw new BadInputException(
          lines.name(),
          fitting.isEmpty()
              ? "is neither TMX nor a table: no tab, semicolon or comma divides its lines evenly."
                  + " Put a tab between each sentence and its translation"
              : "both \"%s\" and \"%s\" could separate its columns. Use tabs, or start it with sep=%s"
                  .formatted(
                      fitting.get(0).separator,
                      fitting.get(1).separator,
                      fitting.get(0).separator));
    }
    return fitting.get(0);
  }

  /** Such a header settles the separator, whatever the sentences below it hold. */
  private static boolean namesTwoLanguages(String[] cells) {
    return cells.length == 2
        && Arrays.stream(cells)
            .allMatch(cell -> cell.matches("source|target") || LanguageCode.isCode(cell));
  }

  public static TableDialect separatedBy(String separator, LineReader lines) {
    TableDialect quoting = new TableDialect(separator, true);
    boolean literal =
        separator.equals(MOSES)
            || (separator.equals(TAB) && quoting.sample(lines).stream().anyMatch(Row::bareQuote));
    return literal ? new TableDialect(separator, false) : quoting;
  }

  /**
   * Tells whether nearly all rows below a title have equally many cells. That sets a table apart
   * from prose with commas.
   */
  private static boolean isRegular(List<Row> sample) {
    List<Row> rows =
        sample.stream().dropWhile(row -> row.filled() < 2).filter(row -> row.filled() > 0).toList();
    long filled = sample.stream().filter(row -> row.filled() > 0).count();
    int width = width(rows);
    long regular = rows.stream().filter(row -> row.cells().size() == width).count();
    return width > 1 && regular * 2 > filled && rows.size() - regular <= (rows.size() + 16) / 20;
  }

  /** Returns the commonest number of cells among the rows that could hold a pair. */
  public static int width(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>();
    rows.stream()
        .filter(row -> row.filled() > 1)
        .forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Returns the coming rows without consuming them. */
  public List<Row> sample(LineReader lines) {
    List<Row> rows = new ArrayList<>();
    for (int ahead = 0; ahead < SAMPLE_LINES; ) {
      Row row = peek(lines, ahead);
      if (row == null) {
        break;
      }
      rows.add(row);
      ahead += row.lines();
    }
    return rows;
  }

  /** Returns the row that starts at a coming line, or null at the end. */
  public @Nullable Row peek(LineReader lines, int ahead) {
    String line = lines.peek(ahead);
    if (line == null) {
      return null;
    }
    boolean hasQuote = line.contains("\"");
    Row row = quoted && hasQuote ? unquote(line, lines, ahead) : null;
    if (row != null) {
      return row;
    }
    List<String> cells = new ArrayList<>();
    for (int at = 0, end; at <= line.length(); at = end + separator.length()) {
      end = endOfCell(line, at);
      cells.add(line.substring(at, end).strip());
    }
    return new Row(cells, 1, hasQuote);
  }

  /** Returns null if the quotation marks cannot be a spreadsheet's. */
  private @Nullable Row unquote(String first, LineReader lines, int ahead) {
    List<String> cells = new ArrayList<>();
    String text = first;
    int taken = 1;
    boolean bare = false;
    for (int at = 0, end; at <= text.length(); at = end + separator.length()) {
      end = endOfCell(text, at);
      String plain = text.substring(at, end).strip();
      if (!plain.startsWith("\"")) {
        bare |= plain.contains("\"");
        cells.add(plain);
        continue;
      }
      int open = text.indexOf('"', at);
      int close = closingQuote(text, open);
      while (close < 0) {
        String more = taken < MAX_ROW_LINES ? lines.peek(ahead + taken++) : null;
        if (more == null) {
          return null;
        }
        text += "\n" + more;
        close = closingQuote(text, open);
      }
      end = endOfCell(text, close);
      String cell = text.substring(open + 1, close);
      boolean swallowsRows = cell.contains("\n") && cell.contains(TAB);
      if (swallowsRows || !text.substring(close + 1, end).isBlank()) {
        return null;
      }
      cells.add(cell.replace("\"\"", "\"").strip());
    }
    return new Row(cells, taken, bare);
  }

  private int endOfCell(String text, int from) {
    int end = text.indexOf(separator, from);
    return end < 0 ? text.length() : end;
  }

  private static int closingQuote(String text, int open) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    return close;
  }
}
