package org.metataxis.parser.segment;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.result.Span;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/**
 * A word before it has a tag.
 *
 * @param joined whether it continues the multiword token of the word before it
 */
public record UntaggedWord(String form, Span place, boolean joined) {
  /** Returns a treebank sentence's words as its text spells them, so a contraction is one word. */
  public static List<UntaggedWord> of(ParsedSentence sentence) {
    List<UntaggedWord> pieces = new ArrayList<>();
    int reached = 0;
    for (ParsedWord word : sentence.words()) {
      Span place = word.place();
      if (place.start() >= reached) {
        pieces.add(
            new UntaggedWord(
                    sentence.text().substring(place.start(), place.end()), place, word.joined())
                .moved(sentence.start()));
      }
      reached = place.end();
    }
    return pieces;
  }

  /** Returns this word with its place shifted to the right. */
  public UntaggedWord moved(int by) {
    return new UntaggedWord(form, new Span(place.start() + by, place.end() + by), joined);
  }
}
