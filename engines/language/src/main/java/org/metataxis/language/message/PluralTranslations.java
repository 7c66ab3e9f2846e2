package org.metataxis.language.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The translations of a message with a plural. Beside its singular and its plural, it is translated
 * with a number of each category in place of its argument, so that the words agree with the number.
 */
final class PluralTranslations {
  private final CountedMessage source;
  private final Optional<List<Part>> singular;
  private final Optional<List<Part>> countedSingular;
  private final Optional<List<Part>> plural;

  /** The translations with a number, for each number of its category. */
  private final Map<Integer, List<Part>> byNumber = new HashMap<>();

  /**
   * Translates all that may be needed.
   *
   * @param planned the categories of the language that the file was read for; null for any
   */
  PluralTranslations(
      List<Part> one,
      List<Part> other,
      @Nullable PluralCategories planned,
      Function<List<Part>, Optional<List<Part>>> translator) {
    source = new CountedMessage(one, other);
    singular = translator.apply(one);
    plural = one.equals(other) ? singular : translator.apply(other);
    if (!source.hasNumberlessSingular()) {
      countedSingular = singular;
    } else if (planned == null || planned.numbers("one").size() > 1) {
      countedSingular = translator.apply(source.countedSingular());
    } else {
      countedSingular = plural;
    }
    List<List<Integer>> forms =
        planned == null ? List.of() : planned.ofCounts().stream().map(planned::numbers).toList();
    // Training pairs the plural as it stands with the usual form. A printf code has been seen in
    // that
    // place far more often than any one number, so it chooses the better words.
    List<Integer> asItStands =
        planned != null && source.countsByPrintf() && !one.equals(other)
            ? planned.numbers(planned.usual())
            : List.of();
    for (List<Integer> numbers : forms) {
      if (!isNumberless(numbers) && !numbers.equals(asItStands)) {
        source
            .translateWithNumber(numbers, forms.size(), translator)
            .ifPresent(parts -> numbers.forEach(number -> byNumber.put(number, parts)));
      }
    }
  }

  private boolean isNumberless(List<Integer> numbers) {
    return numbers.equals(List.of(1)) && source.hasNumberlessSingular();
  }

  /** Returns the translation for a form that these numbers take; none take that of fractions. */
  Optional<List<Part>> forNumbers(List<Integer> numbers) {
    if (isNumberless(numbers)) {
      return singular;
    }
    boolean isSingular = CountedMessage.isSingular(numbers);
    return Stream.concat(numbers.stream().filter(n -> n >= (isSingular ? 1 : 2)), numbers.stream())
        .findFirst()
        .map(byNumber::get)
        .or(() -> isSingular ? countedSingular : plural);
  }
}
