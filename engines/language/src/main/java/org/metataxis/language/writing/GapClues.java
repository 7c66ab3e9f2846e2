package org.metataxis.language.writing;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.TextHash;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.spacing.Detokenizer;

/** What there is to know about each gap of a translation, in training and when it is written. */
final class GapClues {
  private static final String WORD = "word";
  private static final String EDGE = "edge";

  private final List<String> keys;
  private final String[] starts;
  private final String[] ends;
  private final Gap[] byRule;
  private final @Nullable Gap[] bySource;

  /**
   * Looks at a sentence.
   *
   * @param keys its words as the model knows them
   * @param words its words as they are written
   */
  GapClues(List<String> keys, List<String> words, MaskedSentence source, Detokenizer rules) {
    this.keys = keys;
    int size = keys.size();
    starts = new String[size];
    ends = new String[size];
    byRule = new Gap[size];
    bySource = new Gap[size];
    List<String> shown =
        IntStream.range(0, size)
            .mapToObj(i -> SpanKind.isToken(keys.get(i)) ? "x" : words.get(i))
            .toList();
    IntList offsets = rules.join(shown).starts();
    SourceSpacing spacing = new SourceSpacing(source);
    int[] slots = spacing.match(words);
    for (int i = 1; i < size; i++) {
      byRule[i] =
          offsets.getInt(i) > offsets.getInt(i - 1) + shown.get(i - 1).length()
              ? Gap.SPACE
              : Gap.NONE;
      bySource[i] = spacing.between(words.get(i - 1), slots[i - 1], words.get(i), slots[i]);
    }
    for (int i = 0; i < size; i++) {
      starts[i] = shape(keys.get(i), true);
      ends[i] = shape(keys.get(i), false);
    }
    markQuotes("\"");
    markQuotes("'");
  }

  private static String shape(String key, boolean atStart) {
    if (key.isEmpty() || SpanKind.isToken(key)) {
      return key;
    }
    int c = atStart ? key.codePointAt(0) : key.codePointBefore(key.length());
    if (Character.isDigit(c)) {
      return "digit";
    }
    if (Character.isLetter(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK) {
      return Scripts.isUnspaced(c) ? "unspaced" : WORD;
    }
    return key.codePoints().anyMatch(Character::isLetter) ? WORD + Character.toString(c) : key;
  }

  /** A straight quotation mark opens, closes, or is an apostrophe without a partner. */
  private void markQuotes(String quote) {
    int last = keys.lastIndexOf(quote);
    boolean open = false;
    for (int i = 0; i <= last; i++) {
      if (keys.get(i).equals(quote)) {
        starts[i] = quote + (open ? "closing" : i == last ? "alone" : "opening");
        ends[i] = starts[i];
        open = !open;
      }
    }
  }

  /** Returns the gap before a word as it would be without any training text. */
  Gap fallback(int word) {
    return Objects.requireNonNullElse(bySource[word], byRule[word]);
  }

  /** Tells a gap between two ordinary words that the rules part, which is nearly always a space. */
  boolean isPlain(int word) {
    return ends[word - 1].equals(WORD) && starts[word].equals(WORD) && byRule[word] == Gap.SPACE;
  }

  /** Returns the features of the gap before a word. */
  long[] features(int word) {
    String left = ends[word - 1];
    String right = starts[word];
    String shown = String.valueOf(bySource[word]);
    LongArrayList features = new LongArrayList();
    features.add(feature(0, keys.get(word - 1) + left, keys.get(word) + right));
    if (!isPlain(word)) {
      features.add(feature(1, left + shown, right));
      features.add(feature(2, keys.get(word - 1) + shown, right));
      features.add(feature(3, left + shown, keys.get(word)));
      features.add(feature(4, (word > 1 ? ends[word - 2] : EDGE) + left + shown, right));
      features.add(
          feature(5, left + shown, right + (word + 1 < starts.length ? starts[word + 1] : EDGE)));
      if (isMark(left)) {
        features.add(feature(6, left, isMark(right) + shown));
      }
      if (isMark(right)) {
        features.add(feature(7, isMark(left) + shown, right));
      }
    }
    return features.toLongArray();
  }

  private static boolean isMark(String shape) {
    return !shape.isEmpty() && !Character.isLetter(shape.charAt(0)) && !SpanKind.isToken(shape);
  }

  private static long feature(int template, String first, String second) {
    return TextHash.of(template + first + '\0' + second);
  }
}
