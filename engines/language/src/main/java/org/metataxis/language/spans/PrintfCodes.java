package org.metataxis.language.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The conversions of printf, whose arguments go by their order unless they are numbered. */
public final class PrintfCodes {
  private static final String WIDTH = "(?:\\d{1,3}|\\*(?:\\d{1,2}\\$)?)";

  /**
   * A code of C, Java, Python or Objective-C. The flag that is a space is left out, since prose has
   * "5% of", and so is a suffix to a number, as in "10%ige".
   */
  static final String CODE =
      "%%|(?!(?<=\\d)%[a-z]{2})%(?:[1-9]\\d?\\$|\\(\\w{1,40}\\))?[-+#0',]{0,4}"
          + WIDTH
          + "?(?:\\."
          + WIDTH
          + "?)?"
          + "(?:hh|ll|I64|[hlLjzt])?(?:[diouxXeEfFgGaAcsSpnmbrqv@]|<PRI\\w{2,8}>)";

  private static final Pattern ANY = Pattern.compile(CODE);
  private static final Pattern NUMBERING = Pattern.compile("(?<=[%*])(\\d+)\\$");

  private PrintfCodes() {}

  /** Returns the codes of a text. */
  public static List<Protection> in(String text) {
    return ANY.matcher(text)
        .results()
        .map(code -> new Protection(code.start(), code.end(), SpanKind.PRINTF))
        .toList();
  }

  /** Tells whether a text is one code. */
  public static boolean isCode(String text) {
    return ANY.matcher(text).matches();
  }

  /** Returns how many arguments a code takes by their order: one, and one for each star. */
  public static int arguments(String code) {
    return code.matches("%[%mn]|%(\\(|<(?!PRI)).*|.*[$\\[].*")
        ? 0
        : 1 + (int) code.chars().filter(c -> c == '*').count();
  }

  /** Returns how many arguments the codes of a text take by their order. */
  public static int argumentsIn(String text) {
    return text.indexOf('%') < 0
        ? 0
        : ANY.matcher(text).results().mapToInt(code -> arguments(code.group())).sum();
  }

  /** Numbers a code that comes after so many arguments. Stars take theirs first. */
  public static String numbered(String code, int before) {
    if (arguments(code) == 0) {
      return code;
    }
    StringBuilder numbered = new StringBuilder("%" + (before + arguments(code)) + "$");
    int next = before;
    for (char c : code.substring(1).toCharArray()) {
      numbered.append(c).append(c == '*' ? ++next + "$" : "");
    }
    return numbered.toString();
  }

  /**
   * Makes the translated sentences of one message agree. A message may not mix numbered and plain
   * codes, so if translation has numbered those of one sentence, all get the message's numbers.
   */
  public static List<String> agree(List<String> sources, List<String> translations) {
    IntPredicate wasNumbered = i -> argumentsIn(sources.get(i)) > argumentsIn(translations.get(i));
    if (IntStream.range(0, sources.size()).noneMatch(wasNumbered)) {
      return translations;
    }
    List<String> agreed = new ArrayList<>();
    int before = 0;
    for (int i = 0; i < sources.size(); i++) {
      agreed.add(renumbered(translations.get(i), before));
      before += argumentsIn(sources.get(i));
    }
    return agreed;
  }

  private static String renumbered(String sentence, int offset) {
    StringBuilder result = new StringBuilder();
    int before = offset;
    Matcher code = ANY.matcher(sentence);
    while (code.find()) {
      String shifted =
          NUMBERING
              .matcher(code.group())
              .replaceAll(number -> (Integer.parseInt(number.group(1)) + offset) + "\\$");
      code.appendReplacement(result, Matcher.quoteReplacement(numbered(shifted, before)));
      before += arguments(code.group());
    }
    return code.appendTail(result).toString();
  }
}
