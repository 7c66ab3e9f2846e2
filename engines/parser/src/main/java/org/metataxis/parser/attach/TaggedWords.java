package org.metataxis.parser.attach;

import java.util.function.IntPredicate;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.Guesses;
import org.metataxis.parser.tag.TagSet;

/** A sentence as the search sees it. */
final class TaggedWords {
  final EncodedWords words;
  final Guesses guesses;
  private final TagSet tagSet;
  private final int[] forms;

  /** For each word, a bit for each coarse tag from it to the next punctuation. */
  private final int[] ahead;

  /**
   * Prepares a sentence. In training, a predicate picks words whose forms are hidden, as if they
   * were unknown.
   */
  TaggedWords(EncodedWords words, Guesses guesses, TagSet tagSet, IntPredicate hidden) {
    this.words = words;
    this.guesses = guesses;
    this.tagSet = tagSet;
    forms = new int[words.size()];
    ahead = new int[words.size()];
    for (int i = forms.length - 1; i >= 0; i--) {
      forms[i] = hidden.test(i) ? 1 : words.form(i);
      ahead[i] = words.isMark(i) ? 0 : EncodedWords.at(ahead, i + 1) | 1 << coarse(i);
    }
  }

  int size() {
    return forms.length;
  }

  int form(int word) {
    return EncodedWords.at(forms, word);
  }

  int tag(int word) {
    return EncodedWords.at(guesses.first(), word);
  }

  int coarse(int word) {
    return tagSet.coarse(tag(word));
  }

  int ahead(int word) {
    return EncodedWords.at(ahead, word);
  }

  boolean hasSecondTag(int word) {
    return guesses.second()[word] != 0;
  }

  int tagAfter(int word, Move shift) {
    return (shift == Move.SHIFT ? guesses.first() : guesses.second())[word];
  }

  Subtree leaf(int word, Move shift) {
    int tag = tagAfter(word, shift);
    return new Subtree(word, forms[word], tag, tagSet.coarse(tag));
  }
}
