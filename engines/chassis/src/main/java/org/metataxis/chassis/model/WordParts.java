package org.metataxis.chassis.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;

/** Relates an unknown word to known ones: its parts, or another of its forms. */
final class WordParts {
  static final int SHORTEST_STEM = 5;

  private static final int LONGEST = 40;
  private static final int SHORTEST_PART = 4;

  private static final int LONGEST_ENDING = 3;

  /** Letters that may stand between two parts or after the last, as in "Arbeit-s-blatt". */
  private static final int LONGEST_JOINT = 1;

  private static final int ENDINGS = 30;
  private static final int SAMPLE = 10_000;

  /** The commonest endings that make one known word of another, after the empty one. */
  private final List<String> endings;

  WordParts(Vocabulary words) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int id = Vocabulary.FIRST_WORD; id < Math.min(SAMPLE, words.size()); id++) {
      String word = words.word(id);
      for (int cut = Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
          cut < word.length();
          cut++) {
        if (words.id(word.substring(0, cut)) != Vocabulary.UNKNOWN) {
          counts.merge(word.substring(cut), 1, Integer::sum);
        }
      }
    }
    endings =
        Stream.concat(
                Stream.of(""),
                counts.entrySet().stream()
                    .filter(ending -> ending.getValue() > 2)
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .limit(ENDINGS)
                    .map(Map.Entry::getKey))
            .toList();
  }

  /** Returns the known word that differs least from one in its ending, or nothing. */
  List<String> otherForm(String word, Predicate<String> isKnown) {
    for (int cut = word.length();
        cut >= Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
        cut--) {
      if (endings.contains(word.substring(cut))) {
        for (String ending : endings) {
          if (isKnown.test(word.substring(0, cut) + ending)) {
            return List.of(word.substring(0, cut) + ending);
          }
        }
      }
    }
    return List.of();
  }

  /**
   * Returns the fewest known words that make one up, or nothing. An ideograph can be a part, and up
   * to half of them may stay unknown.
   */
  static List<String> split(String word, Predicate<String> isKnown) {
    if (word.length() > LONGEST || word.length() < 2) {
      return List.of();
    }
    boolean ideographs = word.codePoints().anyMatch(Character::isIdeographic);
    if (!ideographs) {
      return fewest(word, isKnown, false);
    }
    List<String> all =
        fewest(
            word,
            part ->
                isKnown.test(part)
                    || (part.length() == 1 && Character.isIdeographic(part.charAt(0))),
            true);
    List<String> known = all.stream().filter(isKnown).toList();
    return 2 * String.join("", known).length() >= word.length() ? known : List.of();
  }

  private static List<String> fewest(String word, Predicate<String> isKnown, boolean ideographs) {
    int shortest = ideographs ? 1 : SHORTEST_PART;
    // The best parts of each prefix; none where there are none.
    List<List<String>> best = new ArrayList<>(Collections.nCopies(word.length() + 1, List.of()));
    for (int end = shortest; end <= word.length(); end++) {
      for (int start = 0; start <= end - shortest; start++) {
        List<String> before = start == 0 ? List.of() : reaching(best, start, ideographs);
        boolean better = best.get(end).isEmpty() || before.size() + 1 < best.get(end).size();
        if ((start == 0 || !before.isEmpty())
            && better
            && !cutsNumber(word, start)
            && isKnown.test(word.substring(start, end))) {
          best.set(
              end, Stream.concat(before.stream(), Stream.of(word.substring(start, end))).toList());
        }
      }
    }
    List<String> parts = reaching(best, word.length(), ideographs);
    return parts.size() > 1 ? parts : List.of();
  }

  private static List<String> reaching(List<List<String>> best, int end, boolean ideographs) {
    return best.get(end).isEmpty() && !ideographs ? best.get(end - LONGEST_JOINT) : best.get(end);
  }

  private static boolean cutsNumber(String word, int at) {
    return at > 0 && Character.isDigit(word.charAt(at - 1)) && Character.isDigit(word.charAt(at));
  }
}
