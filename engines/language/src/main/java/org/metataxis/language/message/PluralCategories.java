package org.metataxis.language.message;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The plural categories that CLDR gives a language. One that it does not know has those of English.
 */
public final class PluralCategories {
  /** Every category of every language, in CLDR's order. */
  public static final List<String> ALL = List.of("zero", "one", "two", "few", "many", "other");

  /** Among the numbers below this, every rule has shown its pattern. */
  public static final int NUMBERS = 200;

  private static final Pattern RELATION = Pattern.compile("(\\w)(?: % (\\d+))? (!?=) (\\S+)");

  private static final Set<String> LANGUAGES =
      Arrays.stream(PluralRules.getAvailableULocales())
          .map(ULocale::getLanguage)
          .filter(code -> !code.isEmpty())
          .collect(Collectors.toUnmodifiableSet());

  private final PluralRules rules;
  private final Map<String, List<Integer>> numbers;

  private PluralCategories(String language, PluralRules.PluralType type) {
    ULocale locale = ULocale.forLanguageTag(language.replace('_', '-'));
    boolean known = LANGUAGES.contains(locale.getLanguage());
    rules = PluralRules.forLocale(known ? locale : ULocale.ENGLISH, type);
    numbers =
        IntStream.range(0, NUMBERS)
            .boxed()
            .collect(Collectors.groupingBy(rules::select, Collectors.toUnmodifiableList()));
  }

  /** Returns the categories of amounts. */
  public static PluralCategories of(String language) {
    return new PluralCategories(language, PluralRules.PluralType.CARDINAL);
  }

  static PluralCategories ofOrdinals(String language) {
    return new PluralCategories(language, PluralRules.PluralType.ORDINAL);
  }

  /** Returns their names, in order. */
  public List<String> names() {
    return ALL.stream().filter(rules.getKeywords()::contains).toList();
  }

  /** Returns those that are not only for fractions or millions, which gettext and Qt do without. */
  public List<String> ofCounts() {
    return names().stream().filter(name -> !numbers(name).isEmpty()).toList();
  }

  /** Returns the category that most numbers are in, as 100 is in every language. */
  public String usual() {
    return of(100);
  }

  /** Returns the whole numbers of a category, as far as they are small. */
  public List<Integer> numbers(String category) {
    return numbers.getOrDefault(category, List.of());
  }

  String of(int number) {
    return rules.select(number);
  }

  /** Returns the C expression that gives the index of a number's category in {@link #ofCounts}. */
  public String expression() {
    List<String> names = ofCounts();
    StringBuilder expression = new StringBuilder();
    for (int form = 0; form < names.size() - 1; form++) {
      expression.append(condition(names.get(form))).append(" ? ").append(form).append(" : ");
    }
    return expression
        .append(names.size() - 1)
        .toString()
        .replaceFirst("^n==1 \\? 0 : 1$", "n != 1");
  }

  /** Translates a rule of Unicode TS 35, part 3, section 5.1, for whole numbers. */
  private String condition(String category) {
    Matcher rule = Pattern.compile(category + ": ([^@;]*)").matcher(rules.toString());
    List<String> alternatives = new ArrayList<>();
    for (String alternative : rule.find() ? rule.group(1).split(" or ", -1) : new String[0]) {
      List<MatchResult> relations = RELATION.matcher(alternative).results().toList();
      // Every operand but n and i is about fractions or exponents, and so is 0.
      if (relations.stream().allMatch(one -> isOfNumber(one) || holdsForZero(one))) {
        alternatives.add(
            relations.stream()
                .filter(PluralCategories::isOfNumber)
                .map(PluralCategories::relation)
                .collect(Collectors.joining(" && ")));
      }
    }
    return String.join(" || ", alternatives);
  }

  private static boolean isOfNumber(MatchResult relation) {
    return "ni".contains(relation.group(1));
  }

  private static boolean holdsForZero(MatchResult relation) {
    return relation.group(4).matches("0(\\D.*)?") == relation.group(3).equals("=");
  }

  private static String relation(MatchResult relation) {
    String operand = relation.group(2) == null ? "n" : "n%" + relation.group(2);
    boolean equal = relation.group(3).equals("=");
    List<String> ranges = new ArrayList<>();
    for (String range : relation.group(4).split(",", -1)) {
      String[] ends = range.split("\\.\\.", -1);
      ranges.add(
          ends.length == 1
              ? operand + (equal ? "==" : "!=") + range
              : (equal ? "%1$s>=%2$s && %1$s<=%3$s" : "(%1$s<%2$s || %1$s>%3$s)")
                  .formatted(operand, ends[0], ends[1]));
    }
    return equal && ranges.size() > 1
        ? "(" + String.join(" || ", ranges) + ")"
        : String.join(" && ", ranges);
  }
}
