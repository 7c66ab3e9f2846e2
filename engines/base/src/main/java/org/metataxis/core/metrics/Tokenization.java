package org.metataxis.core.metrics;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.core.text.BadInputException;

/** The standard ways to split a line for BLEU, which make scores comparable between systems. */
public enum Tokenization {
  /** The rules of NIST's mteval-v13a, as used at WMT. */
  MTEVAL_13A("13a"),
  /** Every Chinese character is a token; other text is split at punctuation as in 13a. */
  CHINESE("zh"),
  /** Splits at white space only. */
  NONE("none"),
  /** Every character but white space is a token, which suits any script without spaces. */
  CHARACTERS("char");

  private static final String SPACE = "[\\p{IsWhite_Space}\\x1c-\\x1f]";
  private static final Pattern SPACES = Pattern.compile(SPACE + "+");
  private static final Pattern SYMBOL = Pattern.compile("[\\p{Punct}&&[^-'.,]]");
  private static final Pattern STOP_AFTER_NON_DIGIT = Pattern.compile("(\\D)([.,])");
  private static final Pattern STOP_BEFORE_NON_DIGIT = Pattern.compile("([.,])(\\D)");
  private static final Pattern DASH_AFTER_DIGIT = Pattern.compile("(?<=\\d)-");

  // These are the characters that sacreBLEU splits off in effect: general punctuation and symbols
  // are among them, ideographs beyond the Basic Multilingual Plane are not.
  private static final Pattern CHINESE_CHARACTER =
      Pattern.compile(
          "[\\u2001-\\u2a6d\\u2e80-\\u2fdf\\u2ff0-\\u303f\\u3100-\\u312f\\u31a0-\\u31ef"
              + "\\u3200-\\u4db5\\u4e00-\\u9fbb\\uf900-\\ufa2d\\ufa30-\\ufa6a\\ufa70-\\ufad9"
              + "\\ufe10-\\ufe1f\\ufe30-\\ufe4f\\uff00-\\uffef]");

  private final String label;

  Tokenization(String label) {
    this.label = label;
  }

  /** Returns the tokenizer with this label. */
  public static Tokenization named(String label) {
    for (Tokenization tokenization : values()) {
      if (tokenization.label.equalsIgnoreCase(label)) {
        return tokenization;
      }
    }
    throw new BadInputException("unknown tokenizer '" + label + "'; use 13a, zh, char or none");
  }

  /** Returns the customary name: 13a, zh, char or none. */
  public String label() {
    return label;
  }

  /** Splits a line into tokens. */
  public List<String> tokenize(String line) {
    return words(
        switch (this) {
          case MTEVAL_13A -> spacePunctuation(" " + withoutMarkup(line) + " ");
          case CHINESE -> spacePunctuation(spaceChinese(String.join(" ", words(line))));
          case NONE -> line;
          case CHARACTERS ->
              line.codePoints().mapToObj(Character::toString).collect(Collectors.joining(" "));
        });
  }

  private static List<String> words(String line) {
    return SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }

  private static String withoutMarkup(String line) {
    return line.replace("<skipped>", "")
        .replace("-\n", "")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }

  private static String spaceChinese(String line) {
    return CHINESE_CHARACTER.matcher(line).replaceAll(" $0 ");
  }

  private static String spacePunctuation(String line) {
    String spaced = SYMBOL.matcher(line).replaceAll(" $0 ");
    spaced = STOP_AFTER_NON_DIGIT.matcher(spaced).replaceAll("$1 $2 ");
    spaced = STOP_BEFORE_NON_DIGIT.matcher(spaced).replaceAll(" $1 $2");
    return DASH_AFTER_DIGIT.matcher(spaced).replaceAll(" - ");
  }
}
