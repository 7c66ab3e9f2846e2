package org.metataxis.files.corpus.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.table.TableColumns;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.core.work.Progress;

/** Streams the pairs of a TSV or CSV file, as corpora come and as spreadsheets save them. */
final class TableReader implements TextPairReader {
  private final LineReader lines;
  private final Progress progress;
  private final TableColumns columns;
  private final int width;
  private TableDialect dialect;
  private long line;
  private long overfull;
  private long firstOverfull;

  TableReader(LineReader lines, BitextFile corpus, Progress progress) {
    this.lines = lines;
    this.progress = progress;
    TableLayout layout = TableLayout.read(lines, corpus);
    dialect = layout.dialect();
    columns = layout.columns();
    width = layout.width();
    if (columns.headerRows() > 0 || width > 2) {
      progress.note(
          String.format(
              Locale.ROOT,
              "%s: reading %s from column %d and %s from column %d, from line %d on",
              lines.name(),
              corpus.sourceLanguage(),
              columns.source() + 1,
              corpus.targetLanguage(),
              columns.target() + 1,
              lines.lineNumber() + 1));
    }
  }

  @Override
  public @Nullable TextPair next() {
    for (Row row = dialect.peek(lines, 0); row != null; row = dialect.peek(lines, 0)) {
      consume(row);
      if (row.bareQuote() && dialect.separator().equals("\t")) {
        dialect = new TableDialect("\t", false);
      }
      if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        firstOverfull = overfull++ == 0 ? line : firstOverfull;
      } else if (row.filled() > 0) {
        return TextPair.ofLines(row.cell(columns.source()), row.cell(columns.target()));
      }
    }
    if (overfull > 0) {
      progress.warn(
          String.format(
              Locale.ROOT,
              "%s: skipped %d of its rows for having over %d cells, first line %d."
                  + " Quote a sentence that holds the separator",
              lines.name(),
              overfull,
              width,
              firstOverfull));
      overfull = 0;
    }
    return null;
  }

  private void consume(Row row) {
    line = lines.lineNumber() + 1;
    for (int i = 0; i < row.lines(); i++) {
      lines.next();
    }
  }

  @Override
  public String position() {
    return lines.name() + ", line " + line;
  }

  @Override
  public void close() {
    lines.close();
  }
}
