package org.metataxis.language.message;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plurals as Symfony, Laravel and Vue write them: {@code One row|Many rows}. Polyglot has four bars
 * in place of one.
 */
final class Bars {
  private static final int MOST = 8;
  private static final int STEM = 3;
  private static final String SELECTOR =
      "(?:\\{\\d+(?:,\\s*\\d+)*}|[\\[\\]]\\s*-?(?:\\d+|\\*|Inf)\\s*,\\s*\\+?(?:\\d+|\\*|Inf)\\s*[\\[\\]])";
  private static final Pattern LEAD = Pattern.compile("\\|*\\s*(" + SELECTOR + "\\s*)?");
  private static final Pattern INTERVAL = Pattern.compile("\\|\\s*(?!\\{)" + SELECTOR);
  private static final Pattern BAR = Pattern.compile("(?<!\\|)(?=\\|)");
  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}+");

  private Bars() {}

  /** Tells them from the bars of a title or of a command's usage: they say nearly the same. */
  static boolean partAlternatives(String message) {
    if (message.indexOf('|') < 0
        || message.contains("\n")
        || message.replace("||||", "|").contains("||")) {
      return false;
    }
    List<String> bodies = split(message).stream().map(one -> one.substring(leadEnd(one))).toList();
    if (bodies.size() < 2 || bodies.size() > MOST || !bodies.stream().allMatch(Bars::isWhole)) {
      return false;
    }
    Set<String> shared = stems(bodies.get(bodies.size() - 1));
    shared.retainAll(stems(bodies.get(bodies.size() - 2)));
    return !shared.isEmpty() || INTERVAL.matcher(message).find();
  }

  /** Returns the alternatives, each with the bar before it. */
  static List<String> split(String message) {
    return List.of(BAR.split(message));
  }

  /** Returns where the text of an alternative starts. */
  static int leadEnd(String alternative) {
    Matcher lead = LEAD.matcher(alternative);
    return lead.lookingAt() ? lead.end() : 0;
  }

  private static boolean isWhole(String body) {
    return !body.startsWith("-")
        && Stream.of("{}", "[]", "()")
            .allMatch(pair -> count(body, pair.charAt(0)) == count(body, pair.charAt(1)));
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  private static Set<String> stems(String body) {
    return NO_LETTER
        .splitAsStream(body.toLowerCase(Locale.ROOT))
        .filter(word -> word.length() >= STEM)
        .map(word -> word.substring(0, STEM))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
