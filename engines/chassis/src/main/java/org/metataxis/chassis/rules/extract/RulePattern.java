package org.metataxis.chassis.rules.extract;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.RuleText;
import org.metataxis.chassis.search.Rule;

/**
 * A rule's words and variables, without its tags and brackets.
 *
 * @param source a word's id or a variable for each symbol
 * @param target the same, with a variable as in a {@link Rule}
 */
record RulePattern(List<Symbol> source, int[] target) {
  private static final String ARROW = "→";
  private static final Pattern OPENING = Pattern.compile("^(?:[^\\s(\\[{]+\\((?=.))+");
  private static final Pattern VARIABLE = Pattern.compile("([(\\[{]?)x\\d{1,2}(?::(.+?))?[)\\]}]*");

  /**
   * A word or a variable.
   *
   * @param word the word, or the one that a variable must hold; else {@link Vocabulary#UNKNOWN}
   * @param longest the most words that it covers
   */
  record Symbol(boolean isVariable, int word, int longest) {}

  /** Reads what {@link RuleText} writes, unless it names a word that the corpus lacks. */
  static Optional<RulePattern> parse(String rule, Vocabularies vocabularies) {
    List<String> tokens = List.of(rule.strip().split(" +", -1));
    int arrow = tokens.subList(1, tokens.size()).indexOf(ARROW) + 1;
    List<Symbol> source =
        tokens.subList(0, arrow).stream()
            .filter(token -> !isRelation(token, vocabularies))
            .map(token -> symbol(token, vocabularies.source()))
            .toList();
    long variables = source.stream().filter(Symbol::isVariable).count();
    int[] target =
        tokens.stream()
            .skip(arrow + 1L)
            .mapToInt(token -> targetSymbol(token, variables, vocabularies.target()))
            .toArray();
    boolean known =
        source.stream().allMatch(symbol -> symbol.isVariable || symbol.word != Vocabulary.UNKNOWN)
            && IntStream.of(target).allMatch(symbol -> symbol != Vocabulary.UNKNOWN);
    return known && !source.isEmpty()
        ? Optional.of(new RulePattern(source, target))
        : Optional.empty();
  }

  private static boolean isRelation(String token, Vocabularies vocabularies) {
    return token.startsWith(":")
        && vocabularies.labels().id(token.substring(1)) != Vocabulary.UNKNOWN;
  }

  private static Symbol symbol(String token, Vocabulary words) {
    String bare = OPENING.matcher(token).replaceFirst("");
    Matcher variable = VARIABLE.matcher(bare);
    if (variable.matches()) {
      return new Symbol(
          true,
          words.id(Objects.requireNonNullElse(variable.group(2), "")),
          variable.group(1).equals("(") ? 1 : Integer.MAX_VALUE);
    }
    if (words.id(token) != Vocabulary.UNKNOWN) {
      return new Symbol(false, words.id(token), 1);
    }
    String word =
        bare.length() > 2 && bare.startsWith("(") ? bare.substring(1, bare.length() - 1) : bare;
    while (words.id(word) == Vocabulary.UNKNOWN && word.endsWith(")")) {
      word = word.substring(0, word.length() - 1);
    }
    return new Symbol(false, words.id(word), 1);
  }

  private static int targetSymbol(String token, long variables, Vocabulary words) {
    int number = token.matches("x\\d{1,2}") ? Integer.parseInt(token.substring(1)) : 0;
    return 0 < number && number <= variables ? Rule.variable(number - 1) : words.id(token);
  }
}
