package org.metataxis.core.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tokenized sentence with whatever analysis is known of it.
 *
 * @param words the tokens as written; empty for an empty line
 * @param tags one part-of-speech tag per word, or an empty list if the sentence is untagged
 * @param dependencies a dependency tree over the words, if there is one
 * @param constituents a constituency tree over the words, if there is one
 * @param raw the untokenized text, if the words are only a first guess that a parser may replace
 */
public record AnalyzedSentence(
    List<String> words,
    List<String> tags,
    @Nullable DependencyTree dependencies,
    @Nullable ConstituentTree constituents,
    @Nullable String raw) {

  /** Stands for a tag or relation that the analysis leaves open, as in CoNLL-U. */
  public static final String NO_LABEL = "_";

  /** Checks that every layer covers exactly the words. */
  public AnalyzedSentence {
    words = List.copyOf(words);
    tags = List.copyOf(tags);
    int size = words.size();
    if ((!tags.isEmpty() && tags.size() != size)
        || (dependencies != null && dependencies.size() != size)
        || (constituents != null && (constituents.start() != 0 || constituents.end() != size))) {
      throw new IllegalArgumentException("Tags and trees must cover all " + size + " words");
    }
  }

  /** Creates a sentence whose words are settled. */
  public AnalyzedSentence(
      List<String> words,
      List<String> tags,
      @Nullable DependencyTree dependencies,
      @Nullable ConstituentTree constituents) {
    this(words, tags, dependencies, constituents, null);
  }

  /** Returns a sentence of raw text, with the tokens that serve unless a parser splits it anew. */
  public static AnalyzedSentence ofRaw(String text, List<String> words) {
    return new AnalyzedSentence(words, List.of(), null, null, text);
  }

  /** Returns a sentence of bare tokens. */
  public static AnalyzedSentence of(List<String> words) {
    return new AnalyzedSentence(words, List.of(), null, null);
  }

  /** Returns the number of words. */
  public int size() {
    return words.size();
  }

  /** Returns the tag of a word, or {@link #NO_LABEL} in an untagged sentence. */
  public String tag(int word) {
    return tags.isEmpty() ? NO_LABEL : tags.get(word);
  }

  /** Tells whether the sentence carries a layer. The empty sentence carries them all. */
  public boolean has(Layer layer) {
    return words.isEmpty()
        || switch (layer) {
          case TAGS -> !tags.isEmpty();
          case DEPENDENCIES -> dependencies != null;
          case CONSTITUENTS -> constituents != null;
        };
  }
}
