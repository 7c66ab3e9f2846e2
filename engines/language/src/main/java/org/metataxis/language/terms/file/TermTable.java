package org.metataxis.language.terms.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.table.TableColumns;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/** Reads a glossary's table. Unlike a corpus, it may lack any or all of its second column. */
final class TermTable {
  private static final String TAB = "\t";

  private final LineReader lines;
  private final GlossaryFile file;

  TermTable(LineReader lines, GlossaryFile file) {
    this.lines = lines;
    this.file = file;
  }

  List<GlossaryFile.Entry> read(Progress progress) {
    TableDialect dialect = dialect();
    List<Row> sample = dialect.sample(lines);
    TableColumns columns = new TermColumns(file).of(sample);
    int header = columns.headerRows();
    int width =
        header == 0
            ? Math.max(2, TableDialect.width(sample))
            : sample.get(header - 1).cells().size();
    List<GlossaryFile.Entry> entries = new ArrayList<>();
    int termless = 0;
    for (Row row = dialect.peek(lines, 0); row != null; row = dialect.peek(lines, 0)) {
      long line = lines.lineNumber() + 1;
      for (int i = 0; i < row.lines(); i++) {
        lines.next();
      }
      if (header-- > 0 || isComment(row)) {
        continue;
      }
      if (row.cells().size() > width
          && !dialect.separator().equals(TAB)
          && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw new BadInputException(
            file.name(),
            line,
            "has more than "
                + width
                + " cells. Quote a text that holds \""
                + dialect.separator()
                + "\", or name all columns in a header");
      }
      if (!row.cell(columns.source()).isEmpty()) {
        entries.add(
            new GlossaryFile.Entry(row.cell(columns.source()), row.cell(columns.target()), line));
      } else if (!row.cell(columns.target()).isEmpty()) {
        termless++;
      }
    }
    if (termless > 0) {
      progress.warn(
          file.name()
              + ": left out "
              + termless
              + " of its rows, which have a translation but no term");
    }
    return entries;
  }

  static boolean isComment(Row row) {
    return row.cell(0).startsWith("# ") || row.cell(0).startsWith("```");
  }

  /** Takes the separator that divides the most rows alike. A plain list has none, and gets tabs. */
  private TableDialect dialect() {
    if (Objects.requireNonNullElse(lines.peek(0), "").matches("(?i)sep=.")) {
      return TableDialect.of(lines);
    }
    TableDialect best = TableDialect.separatedBy(TAB, lines);
    List<Row> rows = rows(best);
    if (2 * divided(best) > rows.size()) {
      return best;
    }
    // Outside CSV, a few commas are those of names such as "Acme, Inc.".
    boolean csv = file.name().matches("(?i).*\\.csv(\\.[gx]z)?");
    long most = Math.max(divided(best), csv ? 0 : rows.size() / 2);
    String rival = null;
    for (String separator : List.of(";", ",", "|")) {
      TableDialect dialect = TableDialect.separatedBy(separator, lines);
      long divided = divided(dialect);
      if (divided > most) {
        best = dialect;
        most = divided;
        rival = null;
      } else if (divided == most && !best.separator().equals(TAB)) {
        rival = separator;
      }
    }
    if (rival != null) {
      throw new BadInputException(
          file.name(),
          "both \"%s\" and \"%s\" could separate its columns. Use tabs, or start it with sep=%s"
              .formatted(best.separator(), rival, best.separator()));
    }
    return best;
  }

  private long divided(TableDialect dialect) {
    return rows(dialect).stream().filter(row -> row.cells().size() > 1).count();
  }

  private List<Row> rows(TableDialect dialect) {
    return dialect.sample(lines).stream()
        .filter(row -> row.filled() > 0 && !isComment(row))
        .toList();
  }
}
