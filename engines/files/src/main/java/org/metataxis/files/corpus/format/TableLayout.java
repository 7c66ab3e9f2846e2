package org.metataxis.files.corpus.format;

import java.util.List;
import java.util.Objects;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.table.TableColumns;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;

/**
 * How a table holds its pairs.
 *
 * @param width the number of cells in a row
 */
record TableLayout(TableDialect dialect, TableColumns columns, int width) {
  /** Tells it from the first lines, and consumes those down to the header. */
  static TableLayout read(LineReader lines, BitextFile corpus) {
    if (Objects.requireNonNullElse(lines.peek(0), "").isEmpty() && lines.peek(1) == null) {
      throw new BadInputException(lines.name(), "is empty");
    }
    FileKind kind = FileKind.of(lines);
    if (kind == FileKind.CONLLU || kind == FileKind.PENN) {
      throw new BadInputException(
          lines.name(),
          "holds trees of one language. Give it beside its translation, with " + Setting.TWO_FILES);
    }
    TableDialect dialect = TableDialect.of(lines);
    List<Row> sample = dialect.sample(lines);
    if (TableDialect.width(sample) == 0) {
      throw new BadInputException(lines.name(), "no row has both a sentence and its translation");
    }
    TableColumns columns = PairColumns.of(sample, corpus);
    int header = columns.headerRows();
    int width =
        Math.max(
            TableDialect.width(sample), header == 0 ? 0 : sample.get(header - 1).cells().size());
    for (int taken = sample.subList(0, header).stream().mapToInt(Row::lines).sum();
        taken > 0;
        taken--) {
      lines.next();
    }
    return new TableLayout(dialect, columns, width);
  }
}
