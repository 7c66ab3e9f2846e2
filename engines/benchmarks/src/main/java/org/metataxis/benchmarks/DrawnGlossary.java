package org.metataxis.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;

/** Draws glossaries from the test set, with a fixed seed. */
final class DrawnGlossary {
  private static final int NAMES = 80;
  private static final int COMPOUNDS = 40;
  private static final int ENTRIES = 200;

  private final List<AnalyzedSentence> sources;
  private final List<Set<String>> references = new ArrayList<>();
  private final Map<String, Integer> frequencies = new HashMap<>();
  private final Random random = new Random(1);

  DrawnGlossary(List<AnalyzedSentence> sources, List<String> english) {
    this.sources = sources;
    Tokenizer tokenizer = Tokenizer.forLanguage("en");
    for (String line : english) {
      Set<String> words = new TreeSet<>(tokenizer.tokenize(line));
      words.removeIf(word -> !Character.isLetter(word.charAt(0)));
      words.forEach(word -> frequencies.merge(word, 1, Integer::sum));
      references.add(words);
    }
  }

  /** Returns names, pairs of adjacent nouns, and nouns, each with its translation. */
  Map<String, String> entries() {
    Map<String, String> entries = new LinkedHashMap<>();
    draw(List.of("NR"), NAMES, entries);
    draw(List.of("NN", "NN"), NAMES + COMPOUNDS, entries);
    draw(List.of("NN"), ENTRIES, entries);
    return entries;
  }

  private void draw(List<String> tags, int until, Map<String, String> entries) {
    Map<String, List<String>> found = new TreeMap<>();
    for (AnalyzedSentence sentence : sources) {
      for (int end = tags.size(); end <= sentence.size(); end++) {
        List<String> words = sentence.words().subList(end - tags.size(), end);
        String term = String.join("", words);
        if (sentence.tags().subList(end - tags.size(), end).equals(tags)
            && term.length() > 1
            && term.chars().allMatch(Character::isIdeographic)) {
          found.putIfAbsent(term, words);
        }
      }
    }
    List<Map.Entry<String, List<String>>> terms = new ArrayList<>(found.entrySet());
    Collections.shuffle(terms, random);
    for (int i = 0; i < terms.size() && entries.size() < until; i++) {
      entries.putIfAbsent(
          terms.get(i).getKey(),
          terms.get(i).getValue().stream()
              .map(this::translation)
              .distinct()
              .collect(Collectors.joining(" ")));
    }
  }

  /** Returns the word of the references with the highest Dice coefficient. */
  private String translation(String word) {
    List<Set<String>> holding =
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).words().contains(word))
            .mapToObj(references::get)
            .toList();
    Map<String, Integer> together = new TreeMap<>();
    holding.forEach(reference -> reference.forEach(one -> together.merge(one, 1, Integer::sum)));
    return Collections.max(
            together.entrySet(),
            Comparator.comparingDouble(
                one ->
                    one.getValue()
                        / (double) (holding.size() + frequencies.getOrDefault(one.getKey(), 0))))
        .getKey();
  }

  /**
   * Fills a glossary up with terms of two random words of the test set. They lead the matcher into
   * the trie all the time but seldom match, so they spare the search little.
   */
  Map<String, String> padded(Map<String, String> entries, int size) {
    List<String> words =
        sources.stream()
            .flatMap(sentence -> sentence.words().stream())
            .filter(word -> word.chars().allMatch(Character::isIdeographic))
            .distinct()
            .toList();
    Map<String, String> padded = new LinkedHashMap<>(entries);
    while (padded.size() < size) {
      padded.putIfAbsent(
          words.get(random.nextInt(words.size())) + words.get(random.nextInt(words.size())),
          "filler term " + padded.size());
    }
    return padded;
  }
}
