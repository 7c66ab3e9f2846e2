package org.metataxis.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.surface.Tokenizer;

/**
 * Compares a line with all of some others by the edit distance of their words, punctuation
 * included.
 */
final class EditNeighbours {
  private final Vocabulary words = new Vocabulary();
  private final Tokenizer tokenizer;
  private final List<int[]> known;

  EditNeighbours(List<String> lines, String language) {
    tokenizer = Tokenizer.forLanguage(language);
    known = lines.stream().map(this::encode).toList();
  }

  private int[] encode(String line) {
    return tokenizer.tokenize(line).stream().map(Vocabulary::fold).mapToInt(words::add).toArray();
  }

  /** Tells whether a known line is within a share of the longer one's words. */
  boolean anyWithin(String line, double share) {
    int[] own = encode(line);
    return known.stream()
        .anyMatch(
            other -> isWithin(own, other, (int) (share * Math.max(own.length, other.length))));
  }

  private static boolean isWithin(int[] one, int[] other, int most) {
    if (Math.abs(one.length - other.length) > most) {
      return false;
    }
    int[] row = IntStream.rangeClosed(0, other.length).toArray();
    for (int i = 1; i <= one.length; i++) {
      int diagonal = row[0]++;
      int least = row[0];
      for (int j = 1; j <= other.length; j++) {
        int distance =
            Math.min(
                diagonal + (one[i - 1] == other[j - 1] ? 0 : 1), 1 + Math.min(row[j], row[j - 1]));
        diagonal = row[j];
        row[j] = distance;
        least = Math.min(least, distance);
      }
      if (least > most) {
        return false;
      }
    }
    return row[other.length] <= most;
  }
}
