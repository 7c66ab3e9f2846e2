package org.metataxis.language.reading.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Scripts;

/**
 * The {@link Tokenizer} with what the second edition of the text rules adds: an elided article is a
 * word of its own, and a suspended hyphen belongs to its word. Safe to share among threads.
 */
public final class WordSplitter {
  private static final Set<String> ELIDING = Set.of("fr", "it", "ca");
  private static final Pattern ELISION =
      Pattern.compile(
          "(?iu)(?:[cdjlmnst]|(?:jus|lors|puis|quoi)?qu|un|(?:de|a|ne|su|da|que)ll|quest)'(?=\\p{L})");

  private final Tokenizer tokenizer;
  private final boolean elides;

  /** Creates a splitter for a code such as {@code fr}. Any code is accepted. */
  public WordSplitter(String language) {
    tokenizer = Tokenizer.forLanguage(language);
    elides = ELIDING.contains(LanguageCode.primary(language));
  }

  /** Returns the tokens of a text in plain spelling. Only white space lies between them. */
  public List<Tokenizer.Token> tokens(String text) {
    List<Tokenizer.Token> tokens = new ArrayList<>();
    for (Tokenizer.Token token : tokenizer.tokens(text)) {
      Matcher elision = elides ? ELISION.matcher(token.text()) : null;
      if (elision != null && elision.lookingAt()) {
        tokens.add(new Tokenizer.Token(elision.group(), token.start()));
        tokens.add(
            new Tokenizer.Token(
                token.text().substring(elision.end()), token.start() + elision.end()));
      } else if (isSuspended(token, text) || (elides && isElided(token, text))) {
        Tokenizer.Token word = tokens.remove(tokens.size() - 1);
        tokens.add(new Tokenizer.Token(word.text() + token.text(), word.start()));
      } else {
        tokens.add(token);
      }
    }
    return tokens;
  }

  /** Returns the length of the elided article with which a word starts, or 0. */
  static int elisionIn(String word, String language) {
    Matcher elision = ELISION.matcher(word.replace('’', '\''));
    return ELIDING.contains(language) && elision.lookingAt() ? elision.end() : 0;
  }

  private static boolean isSuspended(Tokenizer.Token token, String text) {
    return token.text().equals("-")
        && followsLetter(token, text)
        && token.end() < text.length()
        && " ,".indexOf(text.charAt(token.end())) >= 0;
  }

  /** The tokenizer cuts the apostrophe off before a compound, as in "l'arc-en-ciel". */
  private static boolean isElided(Tokenizer.Token token, String text) {
    return token.text().equals("'")
        && followsLetter(token, text)
        && token.end() < text.length()
        && Character.isLetter(text.charAt(token.end()));
  }

  private static boolean followsLetter(Tokenizer.Token token, String text) {
    return token.start() > 0
        && Character.isLetter(text.charAt(token.start() - 1))
        && Scripts.joins(text.charAt(token.start() - 1));
  }
}
