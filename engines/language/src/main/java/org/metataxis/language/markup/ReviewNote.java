package org.metataxis.language.markup;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.NearMatch;

/**
 * What a reviewer is told of a translated unit.
 *
 * @param confidence that of its least certain sentence
 * @param doubts each a kind, and the source words unless it is about a whole sentence
 */
public record ReviewNote(double confidence, List<String> doubts) {
  /** Of no sentence at all. */
  public static final ReviewNote NONE = new ReviewNote(1, List.of());

  /** Of a sentence that stands in for its translation. */
  public static final ReviewNote FAILED = new ReviewNote(0, List.of("not translated"));

  /** Words a doubt, given its label and its source text. */
  public static String doubt(String kind, String source) {
    return kind.equals(Doubt.Kind.GLUE.label())
        ? kind
        : kind + ": " + source.replaceAll("[\\s\\p{Cc}]+", " ");
  }

  /**
   * Returns this review of one sentence, with the match that it was made from before its doubts.
   */
  public ReviewNote madeFrom(NearMatch match) {
    String named = match.percent() + "% " + match.origin().label() + " match";
    return new ReviewNote(confidence, List.of(doubt(named, '"' + match.source() + '"'))).and(this);
  }

  /** Returns the review of this text and another. */
  public ReviewNote and(ReviewNote other) {
    return new ReviewNote(
        Math.min(confidence, other.confidence),
        Stream.concat(doubts.stream(), other.doubts.stream()).distinct().toList());
  }

  /**
   * Returns the review of many texts. Joining them by halves copies each doubt only a few times.
   */
  public static ReviewNote ofAll(List<ReviewNote> notes) {
    int half = notes.size() / 2;
    if (half == 0) {
      return notes.isEmpty() ? NONE : NONE.and(notes.get(0));
    }
    return ofAll(notes.subList(0, half)).and(ofAll(notes.subList(half, notes.size())));
  }

  /** Returns one line, such as {@code confidence 0.41; unknown: Zyx}. */
  public String note() {
    return Stream.concat(
            Stream.of(String.format(Locale.ROOT, "confidence %.2f", confidence)), doubts.stream())
        .collect(Collectors.joining("; "));
  }
}
