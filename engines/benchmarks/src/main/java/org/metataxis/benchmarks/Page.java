package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A page of the manual whose tables stand between marks, so that measurements can rewrite them. */
record Page(Path file) {
  static final int HEADER_ROWS = 2;

  /** Returns a table's header rows. */
  static List<String> table(String header) {
    return new ArrayList<>(List.of(header, header.replaceAll("[^|]+", "---")));
  }

  /** Formats a row, and shows it, since the next may take minutes. */
  @SuppressWarnings("AnnotateFormatMethod")
  static String row(String format, Object... values) {
    String row = String.format(Locale.ROOT, format, values);
    System.err.println(row);
    return row;
  }

  /** Formats a row with the median, the least and the most of some measurements. */
  static String spread(String measure, String format, double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return row(
        "%s" + (" | " + format).repeat(3),
        measure,
        Clock.median(values),
        range.getMin(),
        range.getMax());
  }

  void put(String table, List<String> rows) throws IOException {
    Files.writeString(file, replace(Files.readString(file), table, rows));
  }

  static String replace(String page, String table, List<String> rows) {
    String opening = "<!-- table " + table + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException("The page has no marks for the table " + table);
    }
    return page.substring(0, start)
        + opening
        + rows.stream().map(row -> "| " + row + " |\n").collect(Collectors.joining())
        + page.substring(end);
  }
}
