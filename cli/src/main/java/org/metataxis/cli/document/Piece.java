package org.metataxis.cli.document;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.terms.Prescription;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Limits;

/** A part of a document. Its sentences and spaces, in order, spell its text. */
public sealed interface Piece {

  /**
   * A sentence to translate.
   *
   * @param text the sentence as written, or its words joined by spaces if the file has only those
   * @param analysis what the file says of it; null for raw text
   * @param position names its place in a message
   * @param terms those that the file marks in the text
   */
  record Segment(
      String text, @Nullable AnalyzedSentence analysis, String position, List<Prescription> terms)
      implements Piece {
    private static final String UNSPACED =
        "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\u3001-\\u303f\\uff01-\\uff60]";
    private static final Pattern BREAK = Pattern.compile("\\h*+\\R\\s*+");
    private static final Pattern UNSPACED_BREAK =
        Pattern.compile("(?<=" + UNSPACED + ")" + BREAK + "(?=" + UNSPACED + ")");

    /** Creates a segment in which no terms are marked. */
    public Segment(String text, @Nullable AnalyzedSentence analysis, String position) {
      this(text, analysis, position, List.of());
    }

    /** Returns the file's analysis, or else the raw text with a tokenizer's words. */
    public AnalyzedSentence words(Tokenizer tokenizer) {
      if (analysis != null) {
        return analysis;
      }
      Limits.checkCharacters(text, this::position);
      String raw = unwrapped();
      List<String> words = tokenizer.tokenize(raw);
      Limits.checkWords(words.size(), this::position);
      return AnalyzedSentence.ofRaw(raw, words);
    }

    /** Returns the text on one line. Scripts without spaces get none for a line break. */
    public String unwrapped() {
      if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
        return text;
      }
      return BREAK.matcher(UNSPACED_BREAK.matcher(text).replaceAll("")).replaceAll(" ");
    }
  }

  /** Text outside any sentence. */
  record Space(String text) implements Piece {}

  /** The CAS that the following pieces come from. */
  record Origin(XmiDocument document) implements Piece {}
}
