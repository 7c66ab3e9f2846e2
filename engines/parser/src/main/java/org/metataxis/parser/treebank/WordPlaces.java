package org.metataxis.parser.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.writing.spacing.Detokenizer;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** Places the words of a treebank in their text. */
final class WordPlaces {
  private WordPlaces() {}

  /** A token as written, with its words, whose places are still open. */
  record Token(String form, List<ParsedWord> words) {}

  /** Returns the sentence, or null unless the text is the tokens and white space. */
  static @Nullable ParsedSentence placed(List<Token> tokens, String text) {
    List<ParsedWord> words = new ArrayList<>();
    int at = 0;
    for (Token token : tokens) {
      while (at < text.length()
          && Scripts.isSpace(text.charAt(at))
          && !text.startsWith(token.form, at)) {
        at++;
      }
      if (!text.startsWith(token.form, at)) {
        return null;
      }
      place(token, at, words);
      at += token.form.length();
    }
    return at == text.length() ? new ParsedSentence(text, 0, words, null) : null;
  }

  private static void place(Token token, int start, List<ParsedWord> words) {
    boolean inPieces =
        token.words.stream().map(ParsedWord::form).collect(Collectors.joining()).equals(token.form);
    int at = start;
    for (ParsedWord word : token.words) {
      Span place =
          inPieces
              ? new Span(at, at + word.form().length())
              : new Span(start, start + token.form.length());
      words.add(
          new ParsedWord(
              word.form(),
              place,
              at > start,
              word.upos(),
              word.xpos(),
              word.head(),
              word.relation()));
      at += word.form().length();
    }
  }

  static boolean hasUnspacedTokens(ParsedSentence sentence) {
    List<ParsedWord> words = sentence.words();
    return IntStream.range(1, words.size())
        .anyMatch(
            i ->
                !words.get(i).joined()
                    && words.get(i - 1).place().end() == words.get(i).place().start());
  }

  /**
   * Returns the sentence as the language would space it. Beside a script without spaces there is
   * none, not even before a number, or the cutter would never learn to cut there.
   */
  static ParsedSentence guessed(ParsedSentence sentence, Detokenizer habits) {
    List<Token> tokens = new ArrayList<>();
    for (int word = 0; word < sentence.words().size(); word = sentence.tokenEnd(word)) {
      List<ParsedWord> own = sentence.words().subList(word, sentence.tokenEnd(word));
      tokens.add(
          new Token(
              sentence
                  .text()
                  .substring(own.get(0).place().start(), own.get(own.size() - 1).place().end()),
              own));
    }
    String spaced = habits.join(tokens.stream().map(Token::form).toList()).text();
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < spaced.length(); at++) {
      if (spaced.charAt(at) != ' ' || !(isUnspaced(spaced, at - 1) || isUnspaced(spaced, at + 1))) {
        text.append(spaced.charAt(at));
      }
    }
    return Objects.requireNonNullElse(placed(tokens, text.toString()), sentence);
  }

  private static boolean isUnspaced(String text, int at) {
    return at >= 0 && at < text.length() && Scripts.isUnspaced(text.charAt(at));
  }
}
