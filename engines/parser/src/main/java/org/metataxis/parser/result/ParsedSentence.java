package org.metataxis.parser.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.TreeRepair;

/**
 * A sentence with its words and trees.
 *
 * @param text the sentence as written
 * @param start where it starts in the text that was parsed
 * @param words its words; none for a blank text
 * @param constituents its phrases, if the parser was trained with any
 */
public record ParsedSentence(
    String text, int start, List<ParsedWord> words, @Nullable ConstituentTree constituents) {
  /** Copies the words. */
  public ParsedSentence {
    words = List.copyOf(words);
  }

  /** Returns the words. */
  public List<String> forms() {
    return words.stream().map(ParsedWord::form).toList();
  }

  /** Returns one past the last word of the token that starts with a word. */
  public int tokenEnd(int word) {
    int end = word + 1;
    while (end < words.size() && words.get(end).joined()) {
      end++;
    }
    return end;
  }

  /** Returns the sentence as translation takes it. Crossing arcs are lifted. */
  public AnalyzedSentence analyzed() {
    if (words.isEmpty()) {
      return AnalyzedSentence.of(List.of());
    }
    int[] heads = words.stream().mapToInt(ParsedWord::head).toArray();
    return new AnalyzedSentence(
        forms(),
        words.stream().map(ParsedWord::tag).toList(),
        TreeRepair.of(heads, words.stream().map(ParsedWord::relation).toList()).tree(),
        constituents);
  }
}
