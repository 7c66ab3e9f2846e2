package org.metataxis.language.reading.sentences;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Scripts;

/**
 * Learns abbreviations as words that hardly occur without a stop, after which sentences go on (Kiss
 * and Strunk 2006). The translation helps: where it has no inner stop, ours ends no sentence.
 */
public final class AbbreviationCounts {
  private static final int LONGEST = 8;
  private static final String ORDINAL = "0";

  private final Object2IntOpenHashMap<String> stopless = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> stopped = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> inner = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> continued = new Object2IntOpenHashMap<>();

  /** Counts the words of a sentence or a paragraph, beside those of its translation. */
  public void add(List<String> words, List<String> translation) {
    int stop = translation.indexOf(".");
    boolean oneSentence =
        (stop < 0 || stop == translation.size() - 1)
            && !translation.contains("。")
            && !translation.contains(";");
    for (int i = 0; i < words.size(); i++) {
      String word = name(words.get(i));
      if (word == null) {
        continue;
      }
      if (i + 1 == words.size() || !words.get(i + 1).equals(".")) {
        stopless.addTo(word, 1);
        continue;
      }
      stopped.addTo(word, 1);
      if (i + 2 < words.size()
          && !words.get(i + 2).isEmpty()
          && Character.isLetterOrDigit(words.get(i + 2).charAt(0))) {
        inner.addTo(word, 1);
        continued.addTo(
            word, oneSentence || !Character.isUpperCase(words.get(i + 2).charAt(0)) ? 1 : 0);
      }
    }
  }

  private static @Nullable String name(String word) {
    if (word.isEmpty() || word.length() > LONGEST) {
      return null;
    }
    if (word.length() <= 2 && word.chars().allMatch(Character::isDigit)) {
      return ORDINAL;
    }
    return word.chars().allMatch(c -> Character.isLetter(c) && Scripts.joins(c))
        ? word.toLowerCase(Locale.ROOT)
        : null;
  }

  /** Returns what the counts show. */
  public Abbreviations learned() {
    return new Abbreviations(
        inner.keySet().stream().filter(this::isAbbreviation).collect(Collectors.toSet()),
        continued.getInt(ORDINAL) >= 2 && 2 * continued.getInt(ORDINAL) > inner.getInt(ORDINAL));
  }

  private boolean isAbbreviation(String word) {
    int seen = stopped.getInt(word);
    return !word.equals(ORDINAL)
        && (seen > 1 || word.length() <= 5)
        && 4 * stopless.getInt(word) <= seen
        && 4 * inner.getInt(word) >= 3 * seen
        && 2 * continued.getInt(word) >= inner.getInt(word);
  }
}
