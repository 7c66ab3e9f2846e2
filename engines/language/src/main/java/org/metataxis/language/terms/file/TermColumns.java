package org.metataxis.language.terms.file;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metataxis.base.lines.table.TableColumns;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/**
 * Finds a glossary's terms and translations: by its header, or else in its first two columns of
 * text.
 */
record TermColumns(GlossaryFile file) {
  private static final int MAX_HEADER_ROWS = 10;
  private static final String NOISE =
      "(?i)^#\\s*|[ _-]?(terms?|text)(?![a-z])[ _-]?|\\s*[(\\[].*[)\\]]";
  private static final String SOURCE =
      "(?i)source|src|original|word|name|原文|术语|源语言?|quelle|begriff|";
  private static final String TARGET =
      "(?i)target|tgt|trg|translations?|译文|译名|翻译|目标语言?|ziel|übersetzung";

  TableColumns of(List<Row> rows) {
    boolean belowTitle = false;
    for (int r = 0; r < Math.min(rows.size(), MAX_HEADER_ROWS) && !belowTitle; r++) {
      Row row = rows.get(r);
      int target = find(row, file.targetLanguage(), TARGET, -1);
      int source = find(row, file.sourceLanguage(), SOURCE, target);
      if (source >= 0 && target >= 0) {
        return new TableColumns(source, target, r + 1);
      }
      belowTitle =
          row.filled() >= Math.max(2, TableDialect.width(rows)) && !TermTable.isComment(row);
      if (belowTitle && namesOtherLanguages(row)) {
        throw new BadInputException(
            file.name(),
            "its header names %s, not both %s and %s. Name the two languages in the header"
                .formatted(row.cells(), file.sourceLanguage(), file.targetLanguage()));
      }
    }
    int first = 0;
    while (first + 2 < TableDialect.width(rows) && !TableColumns.isText(rows, first)) {
      first++;
    }
    return new TableColumns(first, first + 1, 0);
  }

  /** Tells a header that has one of the two languages beside a third. */
  private boolean namesOtherLanguages(Row row) {
    Predicate<String> own =
        label -> fit(label, file.sourceLanguage()) + fit(label, file.targetLanguage()) > 0;
    Predicate<String> language =
        label ->
            LanguageCode.isCode(label)
                || Stream.of(Locale.getISOLanguages())
                    .anyMatch(
                        code ->
                            label.equalsIgnoreCase(
                                new ULocale(code).getDisplayLanguage(ULocale.ENGLISH)));
    return row.cells().stream().anyMatch(own)
        && row.cells().stream().filter(own.negate()).anyMatch(language);
  }

  private int find(Row row, String language, String role, int taken) {
    int found = -1;
    int best = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String label = row.cell(column);
      String name = label.replaceAll(NOISE, "");
      String bracketed = label.replaceFirst(".*[(\\[](.*)[)\\]]", "$1");
      int fit =
          Math.max(
              2 * Math.max(fit(name, language), fit(bracketed, language)),
              !label.isEmpty() && name.matches(role) ? 1 : 0);
      if (fit > best && column != taken) {
        best = fit;
        found = column;
      }
    }
    return found;
  }

  /** A language may also be named in the source language, where 英文 is as common as 英语. */
  private int fit(String name, String language) {
    if (LanguageCode.isCode(name)) {
      return LanguageCode.closeness(language, name);
    }
    String local = new ULocale(language).getDisplayLanguage(new ULocale(file.sourceLanguage()));
    return LanguageCode.isName(language, name) || name.replace('文', '语').equalsIgnoreCase(local)
        ? 1
        : 0;
  }
}
