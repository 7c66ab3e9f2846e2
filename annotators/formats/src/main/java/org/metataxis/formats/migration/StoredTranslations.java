package org.metataxis.formats.migration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.formats.filter.UnitTranslations;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.Nesting;

/**
 * Finds the translations of today's units among stored ones. A message of a catalog was one unit,
 * with most of its syntax as text, so its translation is written whole. Any other unit takes that
 * of the stored unit which is most like it, with {@link Refitting}.
 */
public final class StoredTranslations implements UnitTranslations {
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final Pattern JAVA_PATTERN = Pattern.compile("\\{\\d+[,}]|''");

  private static final double LEAST_SHARE_OF_WORDS = 0.5;

  private final Shelf bySpelling = new Shelf();
  private final Shelf byJavaPattern = new Shelf();
  private final Shelf byText = new Shelf();
  private final Shelf byLetters = new Shelf();

  /** By their words, the stored units that had more or less text than any of today's. */
  private final Map<String, List<StoredPair>> leftOver = new HashMap<>();

  /** Gives the pairs under one key in turn, and then the last again. */
  private static final class Shelf {
    private final Map<String, Deque<StoredPair>> pairs = new HashMap<>();

    void put(String key, StoredPair pair) {
      pairs.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(pair);
    }

    Optional<StoredPair> take(String key) {
      return Optional.ofNullable(pairs.get(key))
          .map(same -> same.size() > 1 ? same.remove() : same.element());
    }
  }

  /** Takes the units that a CAS has for a document. */
  public StoredTranslations(List<StoredPair> stored, FilteredDocument document) {
    Set<String> todays =
        document.units().stream().map(StoredTranslations::letters).collect(Collectors.toSet());
    for (StoredPair pair : stored) {
      MarkedText source = pair.source();
      bySpelling.put(spelled(source, UnaryOperator.identity()), pair);
      // The reader of properties took the doubled apostrophes of MessageFormat for single ones.
      String pattern = spelled(source, StoredTranslations::doubled);
      if (document.type() == FileType.PROPERTIES && JAVA_PATTERN.matcher(pattern).find()) {
        byJavaPattern.put(pattern, pair);
      }
      byText.put(source.text(), pair);
      byLetters.put(letters(source), pair);
      if (!todays.contains(letters(source))) {
        words(source)
            .forEach(word -> leftOver.computeIfAbsent(word, unused -> new ArrayList<>()).add(pair));
      }
    }
  }

  @Override
  public Optional<Reviewed<String>> ofMessage(String message) {
    String core = message.strip();
    return byJavaPattern
        .take(core)
        .map(pair -> inPlaceOf(message, pair, StoredTranslations::doubled))
        .or(
            () ->
                bySpelling
                    .take(core)
                    .map(pair -> inPlaceOf(message, pair, UnaryOperator.identity())));
  }

  private static Reviewed<String> inPlaceOf(
      String message, StoredPair pair, UnaryOperator<String> escape) {
    String before = message.substring(0, message.length() - message.stripLeading().length());
    String after = message.substring(message.stripTrailing().length());
    return new Reviewed<>(before + spelled(pair.translation(), escape) + after, pair.review());
  }

  @Override
  public Optional<Reviewed<MarkedText>> ofUnit(MarkedText unit) {
    return byText
        .take(unit.text())
        .or(() -> byLetters.take(letters(unit)))
        .or(() -> mostAlike(unit))
        .flatMap(
            pair ->
                Refitting.of(pair, unit)
                    .map(translation -> new Reviewed<>(translation, pair.review())));
  }

  private Optional<StoredPair> mostAlike(MarkedText unit) {
    List<String> words = words(unit);
    Map<StoredPair, Integer> shared = new LinkedHashMap<>();
    words.forEach(
        word ->
            leftOver
                .getOrDefault(word, List.of())
                .forEach(pair -> shared.merge(pair, 1, Integer::sum)));
    return shared.entrySet().stream()
        .filter(one -> one.getValue() >= LEAST_SHARE_OF_WORDS * words.size())
        .max(
            Map.Entry.<StoredPair, Integer>comparingByValue()
                .thenComparingInt(one -> -one.getKey().source().text().length()))
        .map(Map.Entry::getKey);
  }

  private static String doubled(String text) {
    return text.replace("'", "''");
  }

  private static String letters(MarkedText text) {
    return NO_LETTERS.matcher(text.text()).replaceAll("");
  }

  /**
   * The edge of a mark parts words too, since it may have joined the texts of two of today's units.
   */
  private static List<String> words(MarkedText text) {
    StringBuilder parted = new StringBuilder(text.text());
    text.marks().stream()
        .flatMap(mark -> Stream.of(mark.start(), mark.end()))
        .sorted(Comparator.reverseOrder())
        .forEach(edge -> parted.insert((int) edge, ' '));
    return NO_LETTERS.splitAsStream(parted).filter(word -> !word.isEmpty()).distinct().toList();
  }

  private static String spelled(MarkedText text, UnaryOperator<String> escape) {
    StringBuilder spelled = new StringBuilder();
    Nesting.walk(
        text,
        new Nesting.Visitor() {
          @Override
          public void text(String words) {
            spelled.append(escape.apply(words));
          }

          @Override
          public void mark(int number, String covered, Runnable content) {
            Mark mark = text.marks().get(number);
            spelled.append(mark.opening());
            if (mark.isPair() || !mark.opening().contains(covered.strip())) {
              content.run();
            }
            spelled.append(mark.closing());
          }
        });
    return spelled.toString();
  }
}
