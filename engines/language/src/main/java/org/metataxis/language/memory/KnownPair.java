package org.metataxis.language.memory;

import java.util.List;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.spans.SpanKind;

/**
 * A known pair that a sentence can learn from.
 *
 * @param source the sentence as it was written
 * @param target its translation
 * @param sourceKeys the sentence's slots, each under its {@link #key}
 * @param targetKeys the translation's slots as a model knows them, in lower case
 * @param targetWords the same as they are written
 * @param links between the slots
 */
public record KnownPair(
    String source,
    String target,
    List<String> sourceKeys,
    List<String> targetKeys,
    List<String> targetWords,
    Alignment links,
    NearMatch.Origin origin) {
  static final String DOUBLE_QUOTE = "\"";
  static final String SINGLE_QUOTE = "'";

  /**
   * Returns what a masked word is compared by: neither its case nor the shape of a quotation mark.
   */
  public static String key(String word) {
    if (word.length() == 1 && "“”„‟«»".contains(word)) {
      return DOUBLE_QUOTE;
    }
    return word.length() == 1 && "‘’‚‛‹›".contains(word) ? SINGLE_QUOTE : Vocabulary.fold(word);
  }

  /** Tells a word from punctuation and from the token of a protected span. */
  public static boolean isWord(String key) {
    return key.codePoints().anyMatch(Character::isLetterOrDigit) && !SpanKind.isToken(key);
  }
}
