package org.metataxis.language.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.TermSpan;

/**
 * A sentence's text with the places of its words, which turns stretches of the text into the terms
 * that a decoder takes.
 *
 * @param text the sentence as written
 * @param words its tokens, which need not be spelled as in the text
 * @param places the characters of each word
 */
public record SentenceText(String text, List<String> words, List<Span> places) {

  /** Copies the lists. */
  public SentenceText {
    words = List.copyOf(words);
    places = List.copyOf(places);
  }

  /** Finds the words in the text. One that a tokenizer has respelled reaches to the next one. */
  public static SentenceText of(String text, List<String> words) {
    List<Span> places = new ArrayList<>();
    int at = 0;
    for (int word = 0; word < words.size(); word++) {
      while (at < text.length()
          && isFiller(text.charAt(at))
          && !text.startsWith(words.get(word), at)) {
        at++;
      }
      int end = endOf(words.get(word), text, at);
      if (end < 0) {
        end =
            word + 1 == words.size()
                ? text.length()
                : Math.max(at, text.indexOf(words.get(word + 1), at));
      }
      places.add(new Span(at, end));
      at = end;
    }
    return new SentenceText(text, words, places);
  }

  private static boolean isFiller(char c) {
    return FoldedText.isSpace(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }

  /** Returns where a word ends, which a line break may interrupt, or -1 if it is not there. */
  private static int endOf(String word, String text, int start) {
    int at = start;
    for (int i = 0; i < word.length(); at++) {
      if (at < text.length() && text.charAt(at) == word.charAt(i)) {
        i++;
      } else if (at >= text.length() || !isFiller(text.charAt(at))) {
        return -1;
      }
    }
    return at;
  }

  /**
   * Returns the terms to translate the sentence with, in order and without overlaps.
   *
   * <p>Of overlapping prescriptions the leftmost holds, then the longest, then the one whose
   * language is closest, then the first. What they leave of the kept stretches stays as it is, and
   * so do numbers and addresses that were cut into several words.
   *
   * @param prescribed in any order; those for other target languages are ignored
   * @param kept stretches to keep as they are
   */
  public List<TermSpan> terms(
      List<Prescription> prescribed, List<Span> kept, String targetLanguage) {
    return placed(prescribed, kept, targetLanguage).stream().map(Placed::span).toList();
  }

  /** A term, with the prescription that it comes from. */
  public record Placed(TermSpan span, Prescription origin) {}

  /** Returns the same terms as {@link #terms}, each with its origin. */
  public List<Placed> placed(
      List<Prescription> prescribed, List<Span> kept, String targetLanguage) {
    BitSet taken = new BitSet();
    List<Prescription> chosen = new ArrayList<>();
    List<Prescription> ranked =
        prescribed.stream()
            .filter(
                one -> one.start() < one.end() && !one.forbids() && one.holdsFor(targetLanguage))
            .sorted(
                Comparator.comparingInt(Prescription::start)
                    .thenComparingInt(one -> -one.end())
                    .thenComparingInt(one -> -one.fit(targetLanguage)))
            .toList();
    for (Prescription one : ranked) {
      if (!taken.get(one.start())) {
        taken.set(one.start(), one.end());
        chosen.add(one);
      }
    }
    kept.stream()
        .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
        .forEach(span -> keepRest(span, taken, chosen));
    LiteralSpans.in(text).stream()
        .filter(this::isCut)
        .forEach(span -> keepRest(span, taken, chosen));
    chosen.sort(Comparator.comparingInt(Prescription::start));
    List<Placed> terms = new ArrayList<>();
    for (Prescription one : chosen) {
      TermSpan term = place(one);
      if (term != null && (terms.isEmpty() || follows(term, terms.get(terms.size() - 1).span))) {
        terms.add(new Placed(term, one));
      }
    }
    return terms;
  }

  private static void keepRest(Span span, BitSet taken, List<Prescription> chosen) {
    for (int start = taken.nextClearBit(span.start());
        start < span.end();
        start = taken.nextClearBit(start)) {
      int next = taken.nextSetBit(start);
      int end = next < 0 ? span.end() : Math.min(next, span.end());
      chosen.add(new Prescription(start, end, null, null));
      taken.set(start, end);
    }
  }

  /** Tells whether a word starts inside a stretch of the text. */
  public boolean isCut(Span stretch) {
    int next = firstWhere(place -> place.start() > stretch.start());
    return next < places.size() && places.get(next).start() < stretch.end();
  }

  /** Tells whether a stretch lies within one word, and is not all of it. */
  public boolean isPartOfWord(Span stretch) {
    int word = firstWhere(place -> place.end() >= stretch.end());
    return word < places.size()
        && places.get(word).start() <= stretch.start()
        && !places.get(word).equals(stretch);
  }

  /** Returns the first word whose place passes a test that all later ones pass too. */
  private int firstWhere(Predicate<Span> reached) {
    int low = 0;
    int high = places.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(places.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Two prescriptions can claim one word if it is not spelled as in the text. */
  private static boolean follows(TermSpan term, TermSpan before) {
    return term.firstWord() > before.lastWord()
        || (term.firstWord() == before.lastWord() && term.startOffset() >= before.endOffset());
  }

  private @Nullable TermSpan place(Prescription one) {
    int[] touched =
        IntStream.range(
                firstWhere(place -> place.end() > one.start()),
                firstWhere(place -> place.start() >= one.end()))
            .filter(word -> places.get(word).end() > one.start() && !words.get(word).isEmpty())
            .toArray();
    String written = asWritten(one);
    if (touched.length == 0 || written.isEmpty()) {
      return null;
    }
    int first = touched[0];
    int last = touched[touched.length - 1];
    return new TermSpan(
        first,
        offsetIn(first, one.start(), 0),
        last,
        offsetIn(last, one.end(), words.get(last).length()),
        Objects.requireNonNullElse(one.translation(), written));
  }

  /** Returns how much of a word lies before a position, if the position is inside its spelling. */
  private int offsetIn(int word, int position, int otherwise) {
    Span place = places.get(word);
    String spelling = words.get(word);
    if (position <= place.start()
        || position >= place.end()
        || endOf(spelling, text, place.start()) != place.end()) {
      return otherwise;
    }
    int offset = 0;
    for (int at = place.start(); at < position; at++) {
      offset += text.charAt(at) == spelling.charAt(offset) ? 1 : 0;
    }
    return offset;
  }

  /** A script without spaces loses those that a tokenizer or a line break put in. */
  private String asWritten(Prescription one) {
    StringBuilder written =
        new StringBuilder(TermMatcher.oneLine(text.substring(one.start(), one.end())));
    for (int at = written.length() - 2; at > 0; at--) {
      if (written.charAt(at) == ' '
          && FoldedText.isUnspaced(written.codePointBefore(at))
          && FoldedText.isUnspaced(written.codePointAt(at + 1))) {
        written.deleteCharAt(at);
      }
    }
    return written.toString();
  }
}
