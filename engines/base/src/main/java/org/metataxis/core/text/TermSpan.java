package org.metataxis.core.text;

/**
 * A stretch of a sentence whose translation is prescribed. It may begin and end inside a token.
 *
 * @param firstWord the token that it begins in
 * @param startOffset the character of that token that it begins at
 * @param lastWord the token that it ends in
 * @param endOffset the character of that token that it ends before
 * @param translation the text that must stand for it, exactly; the source text to keep it as it is
 */
public record TermSpan(
    int firstWord, int startOffset, int lastWord, int endOffset, String translation) {

  /** Checks that the stretch is not empty. */
  public TermSpan {
    if (firstWord < 0
        || startOffset < 0
        || lastWord < firstWord
        || endOffset <= (firstWord == lastWord ? startOffset : 0)) {
      throw new IllegalArgumentException("The term for '" + translation + "' covers nothing");
    }
  }

  /** Returns a term over the whole tokens {@code [start, end)} of a sentence. */
  public static TermSpan over(AnalyzedSentence sentence, int start, int end, String translation) {
    return new TermSpan(start, 0, end - 1, sentence.words().get(end - 1).length(), translation);
  }
}
