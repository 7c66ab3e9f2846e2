package org.metataxis.models.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;

/**
 * Finds the words of a vocabulary that are forms of each other: they share a stem, and many other
 * stems have both their endings.
 */
final class FormFinder {
  private static final int SHORTEST_STEM = 4;
  private static final int LONGEST_ENDING = 3;
  private static final int FEWEST_STEMS = 8;
  private static final int MOST_CHANGES = 200;
  private static final int MOST_FORMS = 6;

  private final Vocabulary words;
  private final Map<String, IntArrayList> byStem = new HashMap<>();

  private record Change(String lost, String gained) {}

  FormFinder(Vocabulary words) {
    this.words = words;
    for (int id = Vocabulary.FIRST_WORD; id < words.size(); id++) {
      for (String stem : stems(id)) {
        byStem.computeIfAbsent(stem, key -> new IntArrayList(1)).add(id);
      }
    }
  }

  /** Returns the other forms of each word, the most usual change first. */
  int[][] forms() {
    Map<Change, Integer> counts = new LinkedHashMap<>();
    for (int id = Vocabulary.FIRST_WORD; id < words.size(); id++) {
      relatives(id).values().forEach(change -> counts.merge(change, 1, Integer::sum));
    }
    Map<Change, Integer> ranks = new HashMap<>();
    counts.entrySet().stream()
        .filter(change -> change.getValue() >= FEWEST_STEMS)
        .sorted(Map.Entry.<Change, Integer>comparingByValue().reversed())
        .limit(MOST_CHANGES)
        .forEachOrdered(change -> ranks.put(change.getKey(), ranks.size()));
    return IntStream.range(0, words.size())
        .mapToObj(
            id ->
                relatives(id).entrySet().stream()
                    .filter(one -> ranks.containsKey(one.getValue()))
                    .sorted(Comparator.comparingInt(one -> ranks.getOrDefault(one.getValue(), 0)))
                    .limit(MOST_FORMS)
                    .mapToInt(Map.Entry::getKey)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns what a word could be made of, the longest stem first. */
  private List<String> stems(int id) {
    String word = words.word(id);
    List<String> stems = new ArrayList<>();
    if (word.chars().allMatch(Character::isLetter)) {
      for (int end = word.length();
          end >= Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
          end--) {
        stems.add(word.substring(0, end));
      }
    }
    return stems;
  }

  private Map<Integer, Change> relatives(int id) {
    Map<Integer, Change> relatives = new LinkedHashMap<>();
    for (String stem : stems(id)) {
      for (int other : byStem.getOrDefault(stem, new IntArrayList())) {
        if (other != id) {
          relatives.putIfAbsent(
              other,
              new Change(
                  words.word(id).substring(stem.length()),
                  words.word(other).substring(stem.length())));
        }
      }
    }
    return relatives;
  }
}
