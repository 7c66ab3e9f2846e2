package org.metataxis.files.gettext;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.language.message.PluralCategories;

/**
 * A catalog's rule for plurals.
 *
 * @param rule the value of the header's Plural-Forms
 */
public record PluralForms(String rule) {
  private static final Pattern COUNT = Pattern.compile("\\bnplurals\\s*=\\s*([1-9])\\s*;");
  private static final Pattern EXPRESSION = Pattern.compile("\\bplural\\s*=([^;]*)");

  /** Returns the rule that has the categories which CLDR gives the whole numbers of a language. */
  public static PluralForms of(String language) {
    PluralCategories categories = PluralCategories.of(language);
    return new PluralForms(
        "nplurals=" + categories.ofCounts().size() + "; plural=(" + categories.expression() + ");");
  }

  /** Returns the index of a number's form, or nothing if the rule is not sound. */
  public OptionalInt formOf(int number) {
    Matcher expression = EXPRESSION.matcher(rule);
    return PluralRule.formOf(expression.find() ? expression.group(1) : "", number);
  }

  /** Returns the small numbers that take each form. A template's rule has no forms. */
  public List<List<Integer>> numbers() {
    Matcher count = COUNT.matcher(rule);
    if (!count.find() || formOf(1).isEmpty()) {
      return List.of();
    }
    int[] forms =
        IntStream.range(0, PluralCategories.NUMBERS).map(n -> formOf(n).orElse(-1)).toArray();
    return IntStream.range(0, Integer.parseInt(count.group(1)))
        .mapToObj(
            form -> IntStream.range(0, forms.length).filter(n -> forms[n] == form).boxed().toList())
        .toList();
  }
}
