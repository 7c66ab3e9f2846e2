package org.metataxis.chassis.model.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * The values that an option may have, and their spelling.
 *
 * @param type their class
 * @param description what a user is told to give, such as "a number from 0 to 1"
 * @param parser gives the value of a text, or nothing if the text is wrong
 * @param spelling gives the text of a value
 */
public record Domain<T>(
    Class<T> type,
    String description,
    Function<String, Optional<T>> parser,
    Function<T, String> spelling) {
  /** Returns true and false. */
  public static Domain<Boolean> flags() {
    return among(Boolean.class, List.of(true, false));
  }

  /** Returns the constants of an enum, spelled in lower case with hyphens. */
  public static <E extends Enum<E>> Domain<E> choices(Class<E> type) {
    return among(type, List.of(type.getEnumConstants()));
  }

  /** Returns a few values, spelled in the same way. */
  public static <T> Domain<T> among(Class<T> type, List<T> values) {
    Function<T, String> spelling =
        value -> String.valueOf(value).toLowerCase(Locale.ROOT).replace('_', '-');
    return new Domain<>(
        type,
        values.stream().map(spelling).collect(Collectors.joining(", ", "one of ", "")),
        text -> values.stream().filter(value -> spelling.apply(value).equals(text)).findFirst(),
        spelling);
  }

  /** Returns the whole numbers from {@code min} to {@code max}. */
  public static Domain<Integer> integers(int min, int max) {
    return new Domain<>(
        Integer.class,
        "a whole number from " + min + " to " + max,
        text ->
            number(text, min, max).filter(value -> value == Math.rint(value)).map(Double::intValue),
        String::valueOf);
  }

  /** Returns the numbers from {@code min} to {@code max}. */
  public static Domain<Double> numbers(double min, double max) {
    return new Domain<>(
        Double.class,
        "a number from " + min + " to " + max,
        text -> number(text, min, max),
        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  /** Returns all lists of labels. */
  public static Domain<LabelList> labels() {
    return new Domain<>(
        LabelList.class,
        "labels with spaces between",
        text -> Optional.of(LabelList.of(text)),
        labels -> String.join(" ", labels.names()));
  }

  /** Returns Java's regular expressions. */
  public static Domain<String> patterns() {
    return new Domain<>(String.class, "a regular expression", Domain::pattern, Function.identity());
  }

  private static Optional<String> pattern(String text) {
    try {
      return Optional.of(Pattern.compile(text).pattern());
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  private static Optional<Double> number(String text, double min, double max) {
    try {
      return Optional.of(Double.parseDouble(text)).filter(value -> value >= min && value <= max);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
