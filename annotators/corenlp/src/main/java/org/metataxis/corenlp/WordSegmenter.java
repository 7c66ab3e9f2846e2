package org.metataxis.corenlp;

import edu.stanford.nlp.ling.CoreAnnotations.TokensAnnotation;
import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.pipeline.Annotation;
import edu.stanford.nlp.pipeline.TokenizerAnnotator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.surface.Tokenizer.Token;

/**
 * Splits a sentence into words. CoreNLP only proposes the boundaries, because it respells, drops
 * and repeats characters: the tokens are cut from the text itself, so their offsets are exact.
 */
final class WordSegmenter {
  private static final String DICTIONARIES = "edu/stanford/nlp/models/segmenter/chinese";
  private static final char JOINER = 0x200d;

  private final TokenizerAnnotator tokenizer;

  /** What CoreNLP sees at a time. Its Chinese model would not see a space as the end of a word. */
  private final Pattern pieces;

  /** Loads a segmenter; the model counts only for Chinese. */
  WordSegmenter(LanguageSetup language, String model) {
    Properties options = new Properties();
    options.setProperty("tokenize.language", language.code());
    options.setProperty("tokenize.ssplit", "false");
    if (language == LanguageSetup.CHINESE) {
      options.setProperty("segment.model", model);
      options.setProperty("segment.sighanCorporaDict", DICTIONARIES);
      options.setProperty("segment.serDictionary", DICTIONARIES + "/dict-chris6.ser.gz");
      options.setProperty("segment.sighanPostProcessing", "true");
    } else if (language == LanguageSetup.GERMAN) {
      options.setProperty(
          "tokenize.postProcessor",
          "edu.stanford.nlp.international.german.process.GermanTokenizerPostProcessor");
    }
    tokenizer = new TokenizerAnnotator(options);
    pieces = Pattern.compile(language == LanguageSetup.CHINESE ? "[^ ]+" : "[^ ].*");
  }

  List<Token> tokens(String text) {
    BitSet boundaries = new BitSet();
    for (Matcher piece = pieces.matcher(mask(text)); piece.find(); ) {
      Annotation words = new Annotation(piece.group());
      tokenizer.annotate(words);
      int reached = 0;
      for (CoreLabel token : words.get(TokensAnnotation.class)) {
        // The period of a final abbreviation comes a second time.
        if (token.beginPosition() >= reached) {
          reached = token.endPosition();
          boundaries.set(piece.start() + token.beginPosition());
          boundaries.set(piece.start() + reached);
        }
      }
    }
    return cut(text, boundaries);
  }

  /** Replaces, unit for unit, what CoreNLP miscounts or fails on: odd spaces and surrogates. */
  private static String mask(String text) {
    char[] units = text.toCharArray();
    for (int at = 0; at < units.length; at++) {
      if (isSpace(units[at])) {
        units[at] = ' ';
      } else if (Character.isHighSurrogate(units[at])) {
        int character = text.codePointAt(at);
        units[at] =
            Character.isIdeographic(character) ? '某' : Character.isLetter(character) ? 'x' : '★';
      } else if (Character.isLowSurrogate(units[at])) {
        units[at] = at > 0 ? units[at - 1] : '★';
      }
    }
    return new String(units);
  }

  /** Cuts at white space and at the boundaries, but never inside what reads as one character. */
  static List<Token> cut(String text, BitSet boundaries) {
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean gap = at == text.length() || isSpace(text.charAt(at));
      if (gap || (boundaries.get(at) && !continues(text, at))) {
        if (at > start) {
          tokens.add(new Token(text.substring(start, at), start));
        }
        start = gap ? at + 1 : at;
      }
    }
    return tokens;
  }

  private static boolean continues(String text, int at) {
    int character = text.codePointAt(at);
    return Character.isLowSurrogate(text.charAt(at))
        || Character.getType(character) == Character.NON_SPACING_MARK
        || (character >= 0x1f3fb && character <= 0x1f3ff) // skin tones
        || character == JOINER
        || (at > 0 && text.charAt(at - 1) == JOINER);
  }

  private static boolean isSpace(char c) {
    return Character.isSpaceChar(c) || Character.isISOControl(c) || c == 0x200b || c == 0xfeff;
  }
}
