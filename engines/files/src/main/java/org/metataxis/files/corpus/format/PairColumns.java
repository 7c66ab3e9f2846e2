package org.metataxis.files.corpus.format;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.table.TableColumns;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/** Finds the two columns of a corpus: as given, by its header, or as those that hold text. */
final class PairColumns {
  private static final int MAX_HEADER_ROWS = 10;
  private static final String NOISE = "(?i)[ _-]?(text|sentence|segment)s?[ _-]?|\\s*\\(.*\\)";
  private static final String SOURCE = "(?i)source|src|original|原文|quelle|";
  private static final String TARGET = "(?i)target|tgt|trg|translation|译文|ziel|übersetzung";
  private static final String FIX =
      " Name the two languages in a header row, or give the source and target column with "
          + Setting.COLUMNS;

  private PairColumns() {}

  static TableColumns of(List<Row> rows, BitextFile corpus) {
    TableColumns named = byHeader(rows, corpus);
    int width = TableDialect.width(rows);
    if (!corpus.columns().isEmpty()) {
      if (Collections.max(corpus.columns()) > width) {
        throw new BadInputException(corpus.file(), "has only " + width + " columns");
      }
      return new TableColumns(
          corpus.columns().get(0) - 1,
          corpus.columns().get(1) - 1,
          named == null ? 0 : named.headerRows());
    }
    if (named != null) {
      return named;
    }
    rejectOtherLanguages(rows.get(0), corpus);
    int[] text =
        IntStream.range(0, width).filter(c -> width == 2 || TableColumns.isText(rows, c)).toArray();
    if (text.length != 2) {
      throw new BadInputException(
          corpus.file(), text.length + " of its " + width + " columns hold text." + FIX);
    }
    return new TableColumns(text[0], text[1], 0);
  }

  /** Below the first pair, a row that names the languages is just another pair. */
  private static @Nullable TableColumns byHeader(List<Row> rows, BitextFile corpus) {
    int width = TableDialect.width(rows);
    for (int r = 0; r < Math.min(rows.size(), MAX_HEADER_ROWS); r++) {
      Row row = rows.get(r);
      int source = find(row, corpus.sourceLanguage(), SOURCE, -1);
      int target = find(row, corpus.targetLanguage(), TARGET, source);
      if (source >= 0 && target >= 0) {
        return new TableColumns(source, target, r + 1);
      }
      if (row.filled() >= width && !row.cell(0).startsWith("#")) {
        break;
      }
    }
    return null;
  }

  private static int find(Row row, String language, String role, int taken) {
    int found = -1;
    int best = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String label = row.cell(column).replaceFirst("^#\\s*", "");
      String name = label.replaceAll(NOISE, "");
      int fit = name.matches(role) && !label.isEmpty() && !label.startsWith("(") ? 1 : 0;
      if (LanguageCode.isName(language, name)) {
        fit = 2;
      } else if (LanguageCode.isCode(name)) {
        fit = 2 * LanguageCode.closeness(language, name);
      }
      if (fit > best && column != taken) {
        best = fit;
        found = column;
      }
    }
    return found;
  }

  private static void rejectOtherLanguages(Row first, BitextFile corpus) {
    List<String> codes = first.cells().stream().filter(LanguageCode::isCode).distinct().toList();
    boolean namesOne =
        Stream.of(corpus.sourceLanguage(), corpus.targetLanguage())
            .anyMatch(own -> codes.stream().anyMatch(code -> LanguageCode.same(own, code)));
    if (codes.size() > 1 && namesOne) {
      throw new ForeignFileException(
          "its header names %s, not both %s and %s.%s"
              .formatted(codes, corpus.sourceLanguage(), corpus.targetLanguage(), FIX));
    }
  }
}
