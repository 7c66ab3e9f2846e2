package org.metataxis.language.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;

/**
 * The endings of a language, as its vocabulary shows them: the commonest ways in which one word
 * becomes another by losing at most one letter and gaining up to three. Immutable.
 */
public final class Inflections {
  static final int SHORTEST_STEM = 3;

  private static final int LONGEST_ENDING = 3;
  private static final int MOST_CHANGES = 16;
  private static final int FEWEST_STEMS = 3;

  /** Chance makes many short words of others, so only stems of this length are learned from. */
  private static final int TELLING_STEM = 4;

  private final Vocabulary words;
  private final List<Change> changes;

  private record Change(String lost, String gained) {}

  /** Learns from some lower-case words. */
  public Inflections(Vocabulary words) {
    this.words = words;
    Map<String, List<String>> lastLetters = new HashMap<>();
    List<String> all =
        IntStream.range(Vocabulary.FIRST_WORD, words.size())
            .mapToObj(words::word)
            .filter(
                word -> word.length() >= TELLING_STEM && word.chars().allMatch(Character::isLetter))
            .toList();
    for (String word : all) {
      for (int cut = Math.max(TELLING_STEM, word.length() - 1); cut <= word.length(); cut++) {
        lastLetters
            .computeIfAbsent(word.substring(0, cut), stem -> new ArrayList<>(1))
            .add(word.substring(cut));
      }
    }
    Map<Change, Integer> counts = new LinkedHashMap<>();
    for (String word : all) {
      for (int cut = Math.max(TELLING_STEM, word.length() - LONGEST_ENDING);
          cut < word.length();
          cut++) {
        String gained = word.substring(cut);
        lastLetters.getOrDefault(word.substring(0, cut), List.of()).stream()
            .filter(lost -> lost.isEmpty() || !gained.startsWith(lost))
            .forEach(lost -> counts.merge(new Change(lost, gained), 1, Integer::sum));
      }
    }
    // Two endings of one stem, such as -s and -ed, are no change of each other.
    counts
        .keySet()
        .removeIf(
            change ->
                counts.getOrDefault(new Change("", change.lost), 0)
                    > counts.getOrDefault(change, 0));
    changes =
        counts.entrySet().stream()
            .filter(change -> change.getValue() >= FEWEST_STEMS)
            .sorted(Map.Entry.<Change, Integer>comparingByValue().reversed())
            .limit(MOST_CHANGES)
            .map(Map.Entry::getKey)
            .toList();
  }

  /** Returns the endings that a word may have had before it gained one. */
  List<String> baseEndings(String gained) {
    return changes.stream()
        .filter(change -> change.gained.equals(gained))
        .map(Change::lost)
        .toList();
  }

  /** Returns the other forms of a term's last word that the vocabulary has, in the term's case. */
  public List<String> formsOf(String term) {
    int start = term.lastIndexOf(' ') + 1;
    return changes.stream()
        .filter(
            change ->
                term.endsWith(change.lost)
                    && term.length() - start - change.lost.length() >= SHORTEST_STEM)
        .map(change -> term.substring(0, term.length() - change.lost.length()) + change.gained)
        .filter(form -> words.id(Vocabulary.fold(form.substring(start))) != Vocabulary.UNKNOWN)
        .distinct()
        .toList();
  }

  /**
   * Returns a word with the ending of another, lower-case one, if the two differ in nothing else.
   * The ending that is lost may be no longer than half of the stem.
   */
  public static Optional<String> inFormOf(String word, String other) {
    String folded = Vocabulary.fold(word);
    int stem = Arrays.mismatch(folded.toCharArray(), other.toCharArray());
    if (stem < 0) {
      return Optional.of(word);
    }
    int lost = folded.length() - stem;
    String gained = other.substring(stem);
    boolean isForm =
        stem >= Math.max(SHORTEST_STEM, 2 * lost)
            && Math.max(lost, gained.length()) <= LONGEST_ENDING
            && folded.length() == word.length()
            && (folded.substring(stem) + gained).chars().allMatch(Character::isLetter);
    return isForm ? Optional.of(word.substring(0, stem) + gained) : Optional.empty();
  }
}
