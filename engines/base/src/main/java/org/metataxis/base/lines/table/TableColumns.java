package org.metataxis.base.lines.table;

import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.base.lines.table.TableDialect.Row;

/**
 * Where a table has its sentences.
 *
 * @param source the source column, from 0
 * @param target the target column
 * @param headerRows the number of rows down to the header, or 0 if there is none
 */
public record TableColumns(int source, int target, int headerRows) {
  private static final Pattern NOT_TEXT =
      Pattern.compile("\\P{L}*|https?://\\S+|[!-~&&\\D]*\\d[!-~]*|(?i:true|false)");

  /** Tells whether a column holds text, as opposed to numbers, dates, identifiers or addresses. */
  public static boolean isText(List<Row> rows, int column) {
    List<Row> full = rows.stream().filter(row -> row.filled() > 1).toList();
    return full.stream().filter(row -> !NOT_TEXT.matcher(row.cell(column)).matches()).count() * 2
        > full.size();
  }
}
