package org.metataxis.language.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.LanguageCode;

/**
 * Warns, once, if the input is not what a model was trained on: another language, or another tag
 * set. Either gives poor translations and no error. Safe to share among threads.
 */
public final class InputCheck {
  /** The words are judged whenever this many have come, so that a long run is warned early. */
  private static final int WINDOW = 2000;

  private static final int FEWEST_WORDS = 20;
  private static final int FOREIGN_WORDS_PERCENT = 80;
  private static final int FOREIGN_TAGS_PERCENT = 20;
  private static final int TAGS_NAMED = 5;

  private final String language;
  private final Map<String, Long> knownTags;
  private final Vocabulary vocabulary;
  private final boolean mostlyLatin;
  private final Consumer<String> warn;
  private final Map<String, Long> foreignTags = new HashMap<>();
  private long words;
  private long foreignWords;
  private long tags;
  private boolean judged;
  private boolean warned;

  /** Starts to watch the input of one run. */
  public InputCheck(
      String language, Map<String, Long> knownTags, Vocabulary vocabulary, Consumer<String> warn) {
    this.language = language;
    this.knownTags = knownTags;
    this.vocabulary = vocabulary;
    this.warn = warn;
    int sample = Math.min(vocabulary.size(), WINDOW);
    this.mostlyLatin =
        IntStream.range(0, sample).filter(id -> isLatin(vocabulary.word(id))).count() * 3 > sample;
  }

  /** Takes note of the language that a document claims, if it claims one. */
  public synchronized void language(@Nullable String claimed) {
    if (claimed != null
        && LanguageCode.isSpecified(claimed)
        && !LanguageCode.same(language, claimed)) {
      warnOnce(
          "The input's language is "
              + claimed
              + ", but the model translates "
              + language
              + ". Use a model for that language");
    }
  }

  /** Takes note of a sentence. */
  public synchronized void add(AnalyzedSentence sentence) {
    for (int i = 0; i < sentence.size() && !warned; i++) {
      String word = sentence.words().get(i);
      if (word.codePoints().anyMatch(Character::isLetter)) {
        words++;
        // Chinese text quotes so much English that its vocabulary knows the common English words.
        if (vocabulary.id(Vocabulary.fold(word)) == Vocabulary.UNKNOWN
            || (!mostlyLatin && isLatin(word))) {
          foreignWords++;
        }
      }
      if (!knownTags.isEmpty() && !sentence.tag(i).equals(AnalyzedSentence.NO_LABEL)) {
        tags++;
        if (!knownTags.containsKey(sentence.tag(i))) {
          foreignTags.merge(sentence.tag(i), 1L, Long::sum);
        }
      }
    }
    if (words >= WINDOW) {
      judge();
    }
  }

  /** Judges an input that was too short to be judged along the way. */
  public synchronized void finish() {
    if (!judged && words >= FEWEST_WORDS) {
      judge();
    }
  }

  private void judge() {
    long wordPercent = 100 * foreignWords / words;
    long tagPercent =
        100 * foreignTags.values().stream().mapToLong(Long::longValue).sum() / Math.max(1, tags);
    if (wordPercent >= FOREIGN_WORDS_PERCENT) {
      warnOnce(
          wordPercent
              + "% of the input's words are foreign to the model, which translates "
              + language
              + ". Check the input's language and tokenization");
    } else if (tagPercent >= FOREIGN_TAGS_PERCENT) {
      warnOnce(
          tagPercent
              + "% of the input's tags ("
              + commonest(foreignTags)
              + ") are not in the model's tag set ("
              + commonest(knownTags)
              + "). Tag the input as the training data was tagged");
    }
    judged = true;
    words = 0;
    foreignWords = 0;
    tags = 0;
    foreignTags.clear();
  }

  private void warnOnce(String message) {
    if (!warned) {
      warned = true;
      warn.accept(message + ", or expect poor translations.");
    }
  }

  private static boolean isLatin(String word) {
    return !word.isEmpty()
        && Character.UnicodeScript.of(word.codePointAt(0)) == Character.UnicodeScript.LATIN;
  }

  private static String commonest(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(TAGS_NAMED)
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(" ", "", counts.size() > TAGS_NAMED ? " ..." : ""));
  }
}
