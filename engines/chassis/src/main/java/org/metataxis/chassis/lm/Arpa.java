package org.metataxis.chassis.lm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.storage.Vocabulary;

/**
 * The text format in which SRILM, KenLM and other tools exchange back-off models. Ordinary words
 * that are spelled like its marks, or hold white space, are escaped so that they read back as
 * themselves.
 */
public final class Arpa {
  private Arpa() {}

  /**
   * Reads a model, which may be compressed, and adds its words to the vocabulary. Prefixes and
   * suffixes that pruning removed are filled in without changing any score. If the model has no
   * unknown word, that gets a log10 probability of -100.
   *
   * @throws BadInputException if the file is malformed
   */
  public static NgramTable read(Path file, Vocabulary vocabulary) {
    try (LineReader lines = LineReader.open(file)) {
      return new ArpaParser(lines, vocabulary).parse();
    }
  }

  /** Writes a model and flushes the writer, leaving it open. No weight loses precision. */
  public static void write(NgramTable table, Vocabulary vocabulary, Writer out) {
    String[] spellings = new String[vocabulary.size()];
    for (int id = table.first[1]; id < table.first[2]; id++) {
      spellings[table.word[id]] = ArpaSpelling.spell(table.word[id], vocabulary);
    }
    try {
      out.write("\\data\\\n");
      for (int length = 1; length <= table.order(); length++) {
        out.write("ngram " + length + "=" + table.count(length) + "\n");
      }
      StringBuilder line = new StringBuilder();
      for (int length = 1; length <= table.order(); length++) {
        out.write("\n\\" + length + "-grams:\n");
        for (int id = table.first[length]; id < table.first[length + 1]; id++) {
          line.setLength(0);
          line.append(table.logProb[id]).append('\t');
          appendWords(table, id, spellings, line);
          if (length < table.order()) {
            line.append('\t').append(table.backoff[id]);
          }
          out.append(line.append('\n'));
        }
      }
      out.write("\n\\end\\\n");
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the language model: " + e.getMessage(), e);
    }
  }

  private static void appendWords(
      NgramTable table, int id, String[] spellings, StringBuilder line) {
    if (table.context[id] != NgramTable.EMPTY) {
      appendWords(table, table.context[id], spellings, line);
      line.append(' ');
    }
    line.append(spellings[table.word[id]]);
  }
}
