package org.metataxis.server.service;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.core.text.BadInputException;

/** Reads and writes the terms of a glossary, as clients send and get them. */
public final class GlossaryEntries {
  private static final String NAME = "entries";

  private GlossaryEntries() {}

  /** Reads lines of a term and its translation, with a tab between them or as CSV. */
  public static Map<String, String> parse(String table, boolean csv) {
    TableDialect dialect = new TableDialect(csv ? "," : "\t", csv);
    Map<String, String> terms = new LinkedHashMap<>();
    InputStream in = new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
    try (LineReader lines = LineReader.open(in, NAME, StandardCharsets.UTF_8)) {
      for (TableDialect.Row row = dialect.peek(lines, 0);
          row != null;
          row = dialect.peek(lines, 0)) {
        lines.next();
        if (row.filled() > 0) {
          add(row, csv, lines, terms);
        }
      }
    }
    if (terms.isEmpty()) {
      throw new BadInputException(NAME, "there are none");
    }
    return terms;
  }

  /** A row of CSV may go on with the codes of its languages. */
  private static void add(
      TableDialect.Row row, boolean csv, LineReader lines, Map<String, String> terms) {
    String term = row.cell(0);
    String translation = row.cell(1);
    if (term.isEmpty() || translation.isEmpty() || (!csv && row.filled() > 2)) {
      throw lines.error("write a term, " + (csv ? "a comma" : "a tab") + " and its translation");
    }
    if ((term + translation).chars().anyMatch(Character::isISOControl)) {
      throw lines.error("a term cannot hold a tab, a line break or another control character");
    }
    if (!translation.equals(terms.computeIfAbsent(term, first -> translation))) {
      throw lines.error("an earlier line gives this term another translation");
    }
  }

  /** Returns terms as lines with tabs. */
  public static String format(Map<String, String> terms) {
    return terms.entrySet().stream()
        .map(term -> term.getKey() + "\t" + term.getValue())
        .collect(Collectors.joining("\n"));
  }
}
