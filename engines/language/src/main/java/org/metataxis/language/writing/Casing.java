package org.metataxis.language.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.reading.sentences.Abbreviations;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.casing.Recaser;
import org.metataxis.language.writing.casing.SourceCasing;

/** Gives the words of a translation their case, following the source as the corpus does. */
record Casing(Recaser recaser, Spelling spelling, Abbreviations abbreviations) {

  static SourceCasing openingOf(MaskedSentence source) {
    List<@Nullable String> words = new ArrayList<>(source.size());
    for (int slot = 0; slot < source.size(); slot++) {
      words.add(source.protection(slot) == null ? source.word(slot) : null);
    }
    return SourceCasing.of(words);
  }

  List<String> apply(List<Word> words, MaskedSentence source) {
    SourceCasing opening = openingOf(source);
    boolean shouts = opening.isInCapitals() && recaser.capitalizes(opening);
    boolean capitalFirst =
        recaser.capitalizes(opening.isInCapitals() ? SourceCasing.UPPER : opening);
    Map<String, String> inCapitals = inCapitals(source);
    int[] ids = words.stream().mapToInt(Word::id).toArray();
    List<String> cased = new ArrayList<>(ids.length);
    int place = Recaser.LINE_START;
    for (int i = 0; i < ids.length; i++) {
      Word word = words.get(i);
      String text =
          word.isFixed()
              ? word.text()
              : inCapitals.getOrDefault(
                  word.key(), word.learned() ? word.text() : recaser.spell(ids, i, word.key()));
      boolean capital =
          place == Recaser.LINE_START
              ? capitalFirst
              : place == Recaser.AFTER_STOP && recaser.capitalizesAfterStop();
      if (!word.isFixed() && shouts) {
        text = text.toUpperCase(spelling.locale());
      } else if (!word.isFixed() && capital && text.equals(text.toLowerCase(spelling.locale()))) {
        text = spelling.capitalized(text);
      }
      cased.add(text);
      boolean abbreviated =
          i > 0
              && text.equals(".")
              && abbreviations.endsAt(cased.get(i - 1) + ".", cased.get(i - 1).length() + 1);
      place =
          abbreviated
              ? Recaser.INSIDE
              : Recaser.placeAfter(SpanKind.isToken(word.key()) ? word.key() : text, place);
    }
    return cased;
  }

  /**
   * A keyword or an acronym that the translation repeats keeps its capitals, and a variable such as
   * x stays small.
   */
  private Map<String, String> inCapitals(MaskedSentence source) {
    Map<String, String> byKey = new HashMap<>();
    for (int slot = 0; slot < source.size(); slot++) {
      if (source.protection(slot) == null && SourceCasing.isInCapitals(source.word(slot))) {
        byKey.put(spelling.key(source.word(slot)), source.word(slot));
      }
    }
    for (int slot = 0; slot < source.size() && !byKey.isEmpty(); slot++) {
      if (!SourceCasing.isInCapitals(source.word(slot))) {
        byKey.remove(spelling.key(source.word(slot)));
      }
    }
    for (int slot = 0; slot < source.size(); slot++) {
      if (isSmallLetter(source.word(slot))) {
        byKey.put(source.word(slot), source.word(slot));
      }
    }
    return byKey;
  }

  /** Not "i", which is a word in many languages and a capital in English. */
  private static boolean isSmallLetter(String word) {
    return word.length() == 1 && Character.isLowerCase(word.charAt(0)) && !word.equals("i");
  }
}
