package org.metataxis.core.surface;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.base.Internal;
import org.metataxis.core.text.LanguageCode;

/**
 * Splits text at Unicode word boundaries (UAX 29, with ICU's dictionaries for scripts without
 * spaces), but keeps addresses, numbers and abbreviations whole. English follows the treebanks in
 * splitting clitics and most hyphens. Safe to share among threads; ICU loads on first use.
 */
public final class Tokenizer {
  private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{M}]";
  private static final String PART = "[" + LETTER + "\\d]";
  private static final String URL_CHARACTER = "[" + PART + "\\p{Punct}&&[^<>\"()]]";

  /** A regular expression for a URL or an e-mail address. */
  @Internal
  public static final String ADDRESS =
      String.join(
          "|",
          "(?i:https?://|ftp://|www\\.)(?:"
              + (URL_CHARACTER + "*+\\(" + URL_CHARACTER + "*+\\)|")
              + (URL_CHARACTER + "*[" + PART + "/=#_])"),
          "[" + PART + "_.+%-]{1,64}@[" + PART + "_-]++(?:\\.[" + PART + "_-]++){1,9}");

  private static final String EVERYWHERE =
      String.join(
          "|",
          ADDRESS,
          "(?:" + LETTER + "\\.){2,9}(?!" + PART + ")",
          "\\d++(?:[:/]\\d++){1,9}(?!" + PART + ")",
          "[A-Z]++&[A-Z]++(?![a-z])");
  private static final String ENGLISH =
      "(?:Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Corp|Ltd|Co|Ph\\.D|vs|etc)\\.(?!\\w)"
          + "|(?i:anti|bi|co|counter|cross|de|e|eco|ex|inter|intra|macro|mega|micro|mid|mini|multi"
          + "|neo|non|over|pan|post|pre|pro|pseudo|re|semi|sub|super|tri|ultra|un|vice|x)-"
          + (PART + "++|['’](?:\\d0s|em|cause)\\b");
  private static final String COMPOUND = PART + "++(?:-" + PART + "++){1,9}";
  private static final String RUNS = "-{2,}|\\.{2,}|…{2,}|—{2,}|[?!]{2,}";

  private final String language;
  private final boolean english;
  private final Pattern whole;
  private final Pattern clitic =
      Pattern.compile(
          "(?i)(?:n['’]t|['’](?:s|re|ve|ll|d|m)|(?<=^can)not|(?<=^gon|^wan)na|(?<=^got)ta)$");

  /**
   * A token and its place, in UTF-16 units as in a CAS.
   *
   * @param text the token as written
   * @param start the offset of its first character
   */
  public record Token(String text, int start) {
    /** Returns the offset after the last character. */
    public int end() {
      return start + text.length();
    }
  }

  private Tokenizer(String language) {
    this.language = language;
    this.english = language.equals("en");
    String words = EVERYWHERE + "|" + (english ? ENGLISH : COMPOUND);
    this.whole = Pattern.compile("(?<!" + PART + ")(?:" + words + ")|" + RUNS);
  }

  /** Returns a tokenizer for a code such as {@code en} or {@code zh-TW}. Any code is accepted. */
  public static Tokenizer forLanguage(String language) {
    return new Tokenizer(LanguageCode.primary(language));
  }

  /** Returns the tokens of a text. */
  public List<String> tokenize(String text) {
    return tokens(text).stream().map(Token::text).toList();
  }

  /** Returns the tokens with their offsets. Only white space lies between them. */
  public List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    BreakIterator breaks = BreakIterator.getWordInstance(new ULocale(language));
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || isSpace(text.charAt(at))) {
        if (at > start) {
          splitChunk(text.substring(start, at), start, breaks, tokens);
        }
        start = at + 1;
      }
    }
    return tokens;
  }

  private static boolean isSpace(char c) {
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || c == 0x200b // zero-width space
        || c == 0xfeff;
  }

  private void splitChunk(String chunk, int offset, BreakIterator breaks, List<Token> tokens) {
    if (isAsciiWord(chunk)) {
      addWord(chunk, offset, tokens);
      return;
    }
    int reached = 0;
    for (Matcher kept = whole.matcher(chunk); kept.find(); reached = kept.end()) {
      breakWords(chunk.substring(reached, kept.start()), offset + reached, breaks, tokens);
      tokens.add(new Token(kept.group(), offset + kept.start()));
    }
    breakWords(chunk.substring(reached), offset + reached, breaks, tokens);
  }

  private static boolean isAsciiWord(String chunk) {
    for (int i = 0; i < chunk.length(); i++) {
      if (chunk.charAt(i) > 'z' || !Character.isLetter(chunk.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void breakWords(String piece, int offset, BreakIterator breaks, List<Token> tokens) {
    if (english && !piece.isEmpty() && clitic.matcher(piece).matches()) {
      tokens.add(new Token(piece, offset));
      return;
    }
    breaks.setText(piece);
    int start = 0;
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      addWord(piece.substring(start, end), offset + start, tokens);
      start = end;
    }
  }

  private void addWord(String word, int offset, List<Token> tokens) {
    int cut = 0;
    if (english && word.length() > 2) {
      Matcher ending = clitic.matcher(word);
      cut = ending.find(word.length() - 3) ? ending.start() : 0;
    }
    if (cut > 0) {
      tokens.add(new Token(word.substring(0, cut), offset));
    }
    tokens.add(new Token(word.substring(cut), offset + cut));
  }
}
