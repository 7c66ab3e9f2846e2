package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  void put(String table, List<String> rows) throws IOException {
    Files.writeString(file, Tables.replace(Files.readString(file), table, rows));
  }
}
