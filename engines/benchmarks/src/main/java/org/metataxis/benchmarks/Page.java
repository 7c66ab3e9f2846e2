package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** A page of the manual whose tables stand between marks, so that measurements can rewrite them. */
record Page(Path file) {
  /** Returns a table's first two rows. */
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
    Files.writeString(file, Tables.replace(Files.readString(file), table, rows));
  }
}
