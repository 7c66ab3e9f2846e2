package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.Segment;

/** Writes DKPro's layers over a text as it was written, finding each word's place in it. */
@Internal
public final class TextLayers {
  private TextLayers() {}

  /** Gives an empty view its text. Characters that XML forbids are replaced. */
  public static void setText(JCas view, String documentId, String language, String text) {
    view.setDocumentText(XmlText.legal(text));
    view.setDocumentLanguage(language);
    LayerWriter.metadata(view).setDocumentId(XmlText.legal(documentId));
  }

  /**
   * Indexes a sentence that has no tokens yet, with the words, tags and trees of {@code value}. A
   * word that the text spells otherwise gets a token of no width that carries its form.
   */
  public static AnnotatedSentence annotate(Sentence sentence, AnalyzedSentence value) {
    return annotate(sentence, foundTokens(sentence, value), value);
  }

  /** The same for a sentence that the pipeline has split, which may know its words' places. */
  public static AnnotatedSentence annotate(Sentence sentence, Segment split) {
    return annotate(sentence, tokens(sentence, split), split.sentence());
  }

  private static AnnotatedSentence annotate(
      Sentence sentence, List<Token> tokens, AnalyzedSentence value) {
    LayerWriter.annotate(sentence, tokens, value);
    return new AnnotatedSentence(sentence, tokens, value);
  }

  private static List<Token> foundTokens(Sentence sentence, AnalyzedSentence value) {
    String text = sentence.getCoveredText();
    int origin = sentence.getBegin();
    List<Token> tokens = new ArrayList<>(value.size());
    int reached = 0;
    for (String given : value.words()) {
      String word = XmlText.legal(given);
      Span place = find(word, text, reached);
      Token token = new Token(sentence.getJCas(), origin + place.start(), origin + place.end());
      token.setText(word);
      tokens.add(token);
      reached = place.end();
    }
    return tokens;
  }

  /** Returns a token for each word, in no index yet. */
  static List<Token> tokens(Sentence sentence, Segment split) {
    if (split.places().isEmpty()) {
      return foundTokens(sentence, split.sentence());
    }
    List<Token> tokens = new ArrayList<>();
    for (Span place : split.places()) {
      Token token =
          new Token(
              sentence.getJCas(),
              sentence.getBegin() + place.start(),
              sentence.getBegin() + place.end());
      token.setText(XmlText.legal(split.sentence().words().get(tokens.size())));
      tokens.add(token);
    }
    return tokens;
  }

  /** Finds a word's next occurrence, which a wrapped line may interrupt. */
  private static Span find(String word, String text, int from) {
    for (int start = from; start < text.length(); start++) {
      int at = start;
      int matched = 0;
      for (; at < text.length() && matched < word.length(); at++) {
        if (text.charAt(at) == word.charAt(matched)) {
          matched++;
        } else if (matched == 0 || !Character.isWhitespace(text.charAt(at))) {
          break;
        }
      }
      if (matched == word.length()) {
        return new Span(start, at);
      }
    }
    return new Span(from, from);
  }
}
