package org.metataxis.files.corpus.format;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.table.TableDialect;
import org.metataxis.base.lines.table.TableDialect.Row;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/** Adds a row to a table, in its own dialect and columns. A table has no place for a context. */
final class TableAppender implements PairAppender {
  private static final String TAB = "\t";
  private static final String QUOTE = "\"";

  /** The header keeps the first pair from being taken for one, and other languages out. */
  @Override
  public String empty(BitextFile memory) {
    List<String> codes = List.of(memory.sourceLanguage(), memory.targetLanguage());
    boolean known = codes.stream().allMatch(LanguageCode::isCode);
    return String.join(
            BitextFormat.endsIn(memory.file(), "csv") ? "," : TAB,
            known ? codes : List.of("source", "target"))
        + "\n";
  }

  @Override
  public byte[] add(EncodedText file, BitextFile memory, TextPair pair) {

    // One line more, for Excel's sep=;
    List<String> first =
        file.outline().lines().limit(TableDialect.SAMPLE_LINES + 1).map(file::decode).toList();
    TableLayout layout = layout(first, memory);
    List<String> cells = new ArrayList<>(Collections.nCopies(layout.width(), ""));
    cells.set(layout.columns().source(), TextPair.oneLine(pair.source()));
    cells.set(layout.columns().target(), TextPair.oneLine(pair.target()));
    TableDialect dialect = layout.dialect();
    if (dialect.equals(new TableDialect(TAB, true))
        && (pair.source() + pair.target()).contains(QUOTE)
        && hasBareQuote(file, dialect, memory)) {
      dialect = new TableDialect(TAB, false);
    }
    String row = row(cells, dialect);
    boolean decidesLayout = first.size() <= TableDialect.SAMPLE_LINES;
    if (!hasCells(row, cells.size(), dialect, memory)
        || (decidesLayout && !keepsLayout(first, row, layout, memory))) {
      throw PairAppender.refusal(
          memory.file(), "would be divided into other columns with this pair in it");
    }
    return file.withLines(row + file.lineEnd());
  }

  private static String row(List<String> cells, TableDialect dialect) {
    String separator = dialect.separator();
    return cells.stream()
        .map(
            cell ->
                dialect.quoted() && (cell.contains(QUOTE) || cell.contains(separator))
                    ? QUOTE + cell.replace(QUOTE, QUOTE + QUOTE) + QUOTE
                    : cell)
        .collect(Collectors.joining(separator.length() > 1 ? " " + separator + " " : separator));
  }

  /** From such a row on, the reader takes quotation marks for text. */
  private static boolean hasBareQuote(EncodedText file, TableDialect dialect, BitextFile memory) {
    List<String> quoting =
        file.outline().lines().filter(line -> line.contains(QUOTE)).map(file::decode).toList();
    try (LineReader lines = reader(quoting, memory)) {
      for (Row row = dialect.peek(lines, 0); row != null; row = dialect.peek(lines, 0)) {
        if (row.bareQuote()) {
          return true;
        }
        for (int line = 0; line < row.lines(); line++) {
          lines.next();
        }
      }
      return false;
    }
  }

  private static boolean hasCells(String row, int count, TableDialect dialect, BitextFile memory) {
    try (LineReader lines = reader(List.of(row), memory)) {
      Row read = dialect.peek(lines, 0);
      return read != null && read.cells().size() == count;
    }
  }

  private static boolean keepsLayout(
      List<String> lines, String row, TableLayout layout, BitextFile memory) {
    try {
      return layout(Stream.concat(lines.stream(), Stream.of(row)).toList(), memory).equals(layout);
    } catch (BadInputException | ForeignFileException e) {
      return false;
    }
  }

  private static TableLayout layout(List<String> first, BitextFile memory) {
    try (LineReader lines = reader(first, memory)) {
      return TableLayout.read(lines, memory);
    }
  }

  /** The byte-order mark keeps the lines from being taken for another kind of file. */
  private static LineReader reader(List<String> lines, BitextFile memory) {
    byte[] bytes = ("\ufeff" + String.join("\n", lines)).getBytes(StandardCharsets.UTF_8);
    return LineReader.open(new ByteArrayInputStream(bytes), memory.file().toString(), null);
  }
}
