package org.metataxis.chassis.lm;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.metataxis.base.storage.Vocabulary;

/** Seeded corpora, and models compiled from them. */
final class RandomText {
  private RandomText() {}

  /** Skewed sentences over the odd ids below a limit, so that the even ones never occur. */
  static List<int[]> sentences(Random random, int count, int vocabularySize) {
    int words = (vocabularySize - Vocabulary.FIRST_WORD + 1) / 2;
    List<int[]> sentences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sentences.add(
          random
              .doubles(random.nextInt(9))
              .mapToInt(x -> Vocabulary.FIRST_WORD + 2 * (int) (x * x * x * words))
              .toArray());
    }
    return sentences;
  }

  /** A vocabulary in which the word with id 7 is "w7". */
  static Vocabulary vocabulary(int size) {
    Vocabulary vocabulary = new Vocabulary();
    while (vocabulary.size() < size) {
      vocabulary.add("w" + vocabulary.size());
    }
    return vocabulary;
  }

  static NgramModel compile(NgramTable table, Path directory) throws IOException {
    Path file = Files.createTempFile(directory, "lm", ".bin");
    NgramCompiler.write(table, file);
    return NgramModel.open(file);
  }

  static String arpa(NgramTable table, Vocabulary vocabulary) {
    StringWriter text = new StringWriter();
    Arpa.write(table, vocabulary, text);
    return text.toString();
  }
}
