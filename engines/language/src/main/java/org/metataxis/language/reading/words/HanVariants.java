package org.metataxis.language.reading.words;

import com.ibm.icu.text.Transliterator;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The traditional characters that a text in simplified ones has hardly or never. */
public final class HanVariants {
  private static final char FIRST = 0x4e00;
  private static final char LAST = 0x9fff;

  /** Some traditional characters are simplified ones too, with a meaning of their own. */
  private static final int RARER = 50;

  private final long[] counts = new long[LAST - FIRST + 1];

  /** Counts the characters of a word. */
  public void add(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (isHan(word.charAt(i))) {
        counts[word.charAt(i) - FIRST]++;
      }
    }
  }

  private static boolean isHan(char c) {
    return c >= FIRST && c <= LAST;
  }

  /** Returns pairs of characters: a traditional one, then the one that the text has for it. */
  public String learned() {
    if (Arrays.stream(counts).allMatch(count -> count == 0)) {
      return "";
    }
    Transliterator simplifier = Transliterator.getInstance("Traditional-Simplified");
    StringBuilder pairs = new StringBuilder();
    for (char c = FIRST; c <= LAST; c++) {
      String simple = simplifier.transliterate(String.valueOf(c));
      if (simple.length() == 1
          && isHan(simple.charAt(0))
          && counts[simple.charAt(0) - FIRST] > RARER * counts[c - FIRST]) {
        pairs.append(c).append(simple);
      }
    }
    return pairs.toString();
  }

  /** Returns the mapping that such pairs stand for. */
  public static IntUnaryOperator mapping(String pairs) {
    Int2IntOpenHashMap simple = new Int2IntOpenHashMap();
    for (int i = 0; i + 1 < pairs.length(); i += 2) {
      simple.put(pairs.charAt(i), pairs.charAt(i + 1));
    }
    return c -> c < FIRST ? c : simple.getOrDefault(c, c);
  }
}
