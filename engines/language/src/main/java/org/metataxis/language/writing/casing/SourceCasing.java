package org.metataxis.language.writing.casing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a source sentence is cased, which the case of its translation follows. */
public enum SourceCasing {
  /** It starts with a capital. */
  UPPER(4),
  /** It starts in lower case. */
  LOWER(8),
  /** It starts with a number, or in a script without case. */
  UNCASED(16),
  /** It starts with a protected span. */
  PROTECTED(32),
  /** It is one word in capitals. */
  CAPITAL_WORD(64),
  /** It is several words, all in capitals. */
  CAPITAL_LINE(128);

  /** Its flag in a recaser's file. */
  final int bit;

  SourceCasing(int bit) {
    this.bit = bit;
  }

  /** Returns the opening of some words, among which null stands for a protected span. */
  public static SourceCasing of(List<@Nullable String> words) {
    long inCapitals = words.stream().filter(word -> word != null && isInCapitals(word)).count();
    if (inCapitals > 0
        && words.stream()
            .noneMatch(
                word ->
                    word != null
                        && word.codePoints()
                            .anyMatch(
                                c ->
                                    Character.isLetter(c)
                                        && !Character.isUpperCase(c)
                                        && c != 'ß'))) {
      return inCapitals == 1 ? CAPITAL_WORD : CAPITAL_LINE;
    }
    for (String word : words) {
      if (word == null) {
        return PROTECTED;
      }
      if (!word.isEmpty() && Character.isLetterOrDigit(word.codePointAt(0))) {
        int first = word.codePointAt(0);
        return Character.isLowerCase(first)
            ? LOWER
            : Character.isUpperCase(first) ? UPPER : UNCASED;
      }
    }
    return UNCASED;
  }

  /** Tells a word of at least two capitals and no small letter. */
  public static boolean isInCapitals(String word) {
    return word.length() > 1
        && !Character.isLowerCase(word.charAt(1))
        && word.codePoints().filter(Character::isUpperCase).count() > 1
        && word.codePoints().noneMatch(c -> Character.isLowerCase(c) && c != 'ß');
  }

  /** Tells whether all the words are in capitals. */
  public boolean isInCapitals() {
    return this == CAPITAL_WORD || this == CAPITAL_LINE;
  }
}
