package org.metataxis.language.writing.spacing;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Scripts;

/**
 * Joins tokens into text. It decides only where spaces go, so every token appears unchanged. Safe
 * to share among threads.
 */
public final class Detokenizer {
  private static final Set<String> CLITICS =
      Set.of("'s", "n't", "'re", "'ve", "'ll", "'d", "'m", "'t");
  private static final Set<String> FUSED = Set.of("can not", "gon na", "wan na", "got ta");
  private static final Set<String> LOW_QUOTES = Set.of("de", "cs", "sk", "sl", "bg", "is", "lt");
  private static final Set<String> ELIDING = Set.of("fr", "it", "ca");
  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  private final String language;
  private final boolean english;

  /**
   * Joined tokens.
   *
   * @param text the text
   * @param starts each token's offset in it, in UTF-16 units as in a CAS
   */
  public record Joined(String text, IntList starts) {}

  private Detokenizer(String language) {
    this.language = language;
    this.english = language.equals("en");
  }

  /** Returns a detokenizer for a code such as {@code en} or {@code zh-TW}. Any code is accepted. */
  public static Detokenizer forLanguage(String language) {
    return new Detokenizer(LanguageCode.primary(language));
  }

  /** Joins the tokens of one sentence. */
  public Joined join(List<String> tokens) {
    int[] clings = new int[tokens.size()];
    Arrays.setAll(clings, i -> clings(tokens, i));
    pairQuotes(tokens, "\"", clings);
    pairQuotes(tokens, "'", clings);
    StringBuilder text = new StringBuilder();
    int[] starts = new int[tokens.size()];
    for (int i = 0; i < starts.length; i++) {
      String token = tokens.get(i);
      if (!text.isEmpty()
          && !token.isEmpty()
          && (clings[i - 1] & RIGHT) == 0
          && (clings[i] & LEFT) == 0
          && !(Scripts.isJoinedByDetokenizer(text.codePointBefore(text.length()))
              && Scripts.isJoinedByDetokenizer(token.codePointAt(0)))) {
        text.append(' ');
      }
      starts[i] = text.length();
      text.append(token);
    }
    return new Joined(text.toString(), new IntImmutableList(starts));
  }

  /** Returns the sides on which a token takes no space. */
  private int clings(List<String> tokens, int i) {
    String token = tokens.get(i);
    if (token.isEmpty()) {
      return 0;
    }
    String before = i > 0 ? tokens.get(i - 1) : "";
    String after = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
    if (english && token.length() <= 3 && continuesWord(before, token)) {
      return LEFT;
    }
    char last = token.charAt(token.length() - 1);
    if (token.length() > 1 && (last == '\'' || last == '’') && ELIDING.contains(language)) {
      return RIGHT;
    }
    if (Character.getType(last) == Character.CURRENCY_SYMBOL) {
      return english && startsWithDigit(after) ? RIGHT : 0;
    }
    return switch (token) {
      case "-", "/" -> isWord(before) && isWord(after) ? LEFT | RIGHT : 0;
      case "#" -> isWord(after) ? RIGHT : 0;
      case "``", "`" -> RIGHT;
      case "''" -> LEFT;
      default -> token.length() == 1 ? mark(last) : isRunOfStops(token) ? mark(last) : 0;
    };
  }

  private static boolean continuesWord(String before, String token) {
    String lower = token.toLowerCase(Locale.ROOT).replace('’', '\'');
    return CLITICS.contains(lower)
        || (before.length() == 3 && FUSED.contains(before.toLowerCase(Locale.ROOT) + " " + lower));
  }

  private static boolean isRunOfStops(String token) {
    return !isWord(token) && token.chars().allMatch(c -> ".?!…".indexOf(c) >= 0);
  }

  private int mark(char c) {
    if (language.equals("fr") && "?!:;%«»".indexOf(c) >= 0) {
      return 0;
    }
    if ((c >= 0x3001 && c <= 0x301f && !Character.isLetterOrDigit(c))
        || "，！？：；（）".indexOf(c) >= 0) {
      return LEFT | RIGHT;
    }
    boolean reversed = LOW_QUOTES.contains(language);
    return switch (c) {
      case '“', '‘', '«' -> reversed ? LEFT : RIGHT;
      case '»' -> reversed ? RIGHT : LEFT;
      case '(', '[', '{', '¿', '¡', '„', '‚' -> RIGHT;
      default -> ".,;:?!%)]}”’…،؛؟।".indexOf(c) >= 0 ? LEFT : 0;
    };
  }

  /** Straight quotes open and close in turn, unless their place shows otherwise. */
  private void pairQuotes(List<String> tokens, String quote, int[] clings) {
    boolean open = false;
    int last = tokens.lastIndexOf(quote);
    for (int i = 0; i <= last; i++) {
      if (tokens.get(i).equals(quote)) {
        boolean nothingFollows =
            i + 1 == clings.length
                || tokens.get(i + 1).equals(quote)
                || (i > 0 && clings[i + 1] == LEFT);
        boolean possessive =
            english && quote.equals("'") && i > 0 && tokens.get(i - 1).endsWith("s");
        open = !open && !nothingFollows && !possessive;
        clings[i] = open ? RIGHT : LEFT;
      }
    }
  }

  private static boolean isWord(String token) {
    return !token.isEmpty() && Character.isLetterOrDigit(token.codePointAt(0));
  }

  private static boolean startsWithDigit(String token) {
    return !token.isEmpty() && Character.isDigit(token.charAt(0));
  }
}
