package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.spans.SpanKind;

/**
 * The translations of a message with a plural. Where a singular and a plural are too few for the
 * target language, it is also translated with a number of each category in place of its argument.
 */
final class PluralTranslations {
  private final CountedMessage source;
  private final PluralCategories planned;
  private final Optional<List<Part>> singular;
  private final Optional<List<Part>> countedSingular;
  private final Optional<List<Part>> plural;
  private final Map<String, List<Part>> byCategory = new HashMap<>();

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
    this.planned = planned == null ? PluralCategories.of("en") : planned;
    singular = translator.apply(one);
    plural = one.equals(other) ? singular : translator.apply(other);
    boolean recurs = planned == null || planned.numbers("one").size() > 1;
    countedSingular =
        source.hasNumberlessSingular()
            ? (recurs ? translator.apply(source.countedSingular()) : plural)
            : singular;
    for (String category :
        this.planned.needsNumbers() ? this.planned.ofCounts() : List.<String>of()) {
      List<Integer> numbers = this.planned.numbers(category);
      source
          .sample(numbers)
          .flatMap(n -> translator.apply(source.with(n, CountedMessage.isSingular(numbers))))
          .ifPresent(parts -> byCategory.put(category, withoutSample(parts)));
    }
  }

  private List<Part> withoutSample(List<Part> parts) {
    Part.Argument count = source.count().orElseThrow();
    List<Part> restored = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Argument number && number.kind() == SpanKind.NUMBER) {
        restored.add(new Part.Argument(number.written(), count.shown(), count.kind()));
      } else if (part instanceof Part.Branches inner) {
        restored.add(
            inner.with(
                inner.branches().stream()
                    .map(one -> one.with(withoutSample(one.body())))
                    .toList()));
      } else {
        restored.add(part);
      }
    }
    return restored;
  }

  /** Returns the translation for a form that these numbers take. */
  Optional<List<Part>> forNumbers(List<Integer> numbers) {
    boolean isSingular = CountedMessage.isSingular(numbers);
    if (numbers.equals(List.of(1)) && source.hasNumberlessSingular()) {
      return singular;
    }
    int typical = isSingular ? 1 : numbers.stream().filter(n -> n > 1).findFirst().orElse(0);
    return Optional.ofNullable(numbers.isEmpty() ? null : byCategory.get(planned.of(typical)))
        .or(() -> isSingular ? countedSingular : plural);
  }
}
