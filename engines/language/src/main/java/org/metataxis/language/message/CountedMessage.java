package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.PieceRole;

/** The singular and the plural of a message, and the argument that is its number. */
final class CountedMessage {
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?i)%[^A-Za-z]*[hljz]*[diu]|%.*<PRI[diu].*|%\\(.*\\)[di]|%L?n|#|\\W*(n|num|\\w*count)\\b.*|.*\\bnumber\\b.*");

  private final List<Part> singular;
  private final List<Part> plural;

  /** The index of the number among the plural's tokens, or -1. */
  private final int count;

  CountedMessage(List<Part> singular, List<Part> plural) {
    this.singular = Parts.tokens(singular);
    this.plural = Parts.tokens(plural);
    count = findCount();
  }

  /** Of several numbers, it is the last before the two forms differ. */
  private int findCount() {
    int[] arguments =
        IntStream.range(0, plural.size())
            .filter(
                i -> plural.get(i) instanceof Part.Argument one && one.kind() != SpanKind.NUMBER)
            .toArray();
    int[] numbers = IntStream.of(arguments).filter(i -> isNumeric(plural.get(i))).toArray();
    int[] candidates =
        numbers.length > 0
            ? numbers
            : IntStream.of(arguments).filter(i -> precedesPlural(i) || isOnlyInPlural(i)).toArray();
    int same = 0;
    while (same < Math.min(singular.size(), plural.size())
        && singular.get(same).equals(plural.get(same))) {
      same++;
    }
    int difference = same;
    return IntStream.of(candidates)
        .filter(i -> i <= difference)
        .max()
        .orElse(candidates.length == 0 ? -1 : candidates[0]);
  }

  /** Tells whether the word after a token is one that the singular lacks. */
  private boolean precedesPlural(int index) {
    int next = index + pairsAround(index) + 2;
    return next < plural.size() && isWord(plural.get(next)) && !singular.contains(plural.get(next));
  }

  /** Counts the pairs of tags that enclose nothing but a token of the plural. */
  private int pairsAround(int index) {
    int pairs = 0;
    while (pairs < index
        && index + pairs + 1 < plural.size()
        && Parts.isTag(plural.get(index - pairs - 1), PieceRole.OPEN)
        && Parts.isTag(plural.get(index + pairs + 1), PieceRole.CLOSE)) {
      pairs++;
    }
    return pairs;
  }

  private boolean isOnlyInPlural(int index) {
    return Collections.frequency(singular, plural.get(index))
        < Collections.frequency(plural, plural.get(index));
  }

  private static boolean isNumeric(Part part) {
    return part instanceof Part.Argument argument
        && (argument.written().equals("#") || NUMERIC.matcher(argument.shown()).matches());
  }

  /** Returns the argument that is the number, if the plural shows it. */
  Optional<Part.Argument> count() {
    return count < 0 ? Optional.empty() : Optional.of((Part.Argument) plural.get(count));
  }

  boolean countsByPrintf() {
    return count().filter(one -> one.kind() == SpanKind.PRINTF).isPresent();
  }

  int argumentsBeforeCount() {
    return (int) plural.subList(0, count).stream().filter(Part.Argument.class::isInstance).count();
  }

  /** Tells whether only the plural shows the number, so that the singular suits nothing but 1. */
  boolean hasNumberlessSingular() {
    return count >= 0 && isOnlyInPlural(count);
  }

  /** Returns the singular with a number, as 21 needs it in Russian and 0 in French. */
  List<Part> countedSingular() {
    List<Part> tokens = new ArrayList<>(singular);
    if (hasNumberlessSingular()) {
      int start = count - pairsAround(count);
      int end = count + pairsAround(count) + 1;
      int missing = plural.size() - singular.size();
      if (missing == 0 && isWord(singular.get(count)) && goesOnAlike(end + 1, end + 1)) {
        tokens.set(count, plural.get(count));
      } else if (missing == end - start - 1
          && goesOnAlike(start + 2, end + 1)
          && isWord(singular.get(start))) {
        tokens.remove(start);
        tokens.addAll(start, plural.subList(start, end));
      } else if (missing == end - start + 1 && goesOnAlike(start, end + 1)) {
        tokens.addAll(start, plural.subList(start, end + 1));
      } else {
        tokens = plural;
      }
    }
    return Parts.joined(List.of(tokens));
  }

  /** Tells whether the singular and the plural have forms of one word, each at its index. */
  private boolean goesOnAlike(int inSingular, int inPlural) {
    return inSingular < singular.size()
        && inPlural < plural.size()
        && singular.get(inSingular) instanceof Part.Text one
        && plural.get(inPlural) instanceof Part.Text other
        && one.text().regionMatches(true, 0, other.text(), 0, 1);
  }

  private static boolean isWord(Part token) {
    return token instanceof Part.Text text && Character.isLetterOrDigit(text.text().codePointAt(0));
  }

  /** Tells whether a form with these numbers is a singular. */
  static boolean isSingular(List<Integer> numbers) {
    return numbers.contains(1) && numbers.size() < PluralCategories.NUMBERS;
  }

  /**
   * Returns a number to stand for a form: a small one that the text does not have. A printf code,
   * which models have seen often, gets none where a singular and a plural are forms enough.
   *
   * @param forms how many the target language has
   */
  Optional<Integer> sample(List<Integer> numbers, int forms) {
    if (count < 0 || (forms <= 2 && countsByPrintf())) {
      return Optional.empty();
    }
    String text = " " + Parts.plain(plural) + " ";
    int least = isSingular(numbers) ? 1 : 2;
    return Stream.concat(numbers.stream().filter(n -> n >= least), numbers.stream())
        .filter(n -> !text.matches("(?s).*\\D" + n + "\\D.*"))
        .findFirst();
  }

  /** Returns the message for a form, with a number in place of its argument. */
  List<Part> with(int number, boolean asSingular) {
    List<Part> tokens = new ArrayList<>(asSingular ? Parts.tokens(countedSingular()) : plural);
    Part.Argument argument = count().orElseThrow();
    int at =
        count < tokens.size() && tokens.get(count).equals(argument)
            ? count
            : tokens.indexOf(argument);
    tokens.set(at, argument.showing(number));
    return Parts.joined(List.of(tokens));
  }

  /** Translates it with a number of a form, and puts the argument back in that number's place. */
  Optional<List<Part>> translateWithNumber(
      List<Integer> numbers, int forms, Function<List<Part>, Optional<List<Part>>> translator) {
    return sample(numbers, forms)
        .flatMap(
            number ->
                translator
                    .apply(with(number, isSingular(numbers)))
                    .map(parts -> without(number, parts)));
  }

  private List<Part> without(int number, List<Part> parts) {
    Part.Argument argument = count().orElseThrow();
    List<Part> restored = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Argument numbered
          && numbered.kind() == SpanKind.NUMBER
          && numbered.shown().equals(String.valueOf(number))) {
        restored.add(new Part.Argument(numbered.written(), argument.shown(), argument.kind()));
      } else if (part instanceof Part.Branches inner) {
        restored.add(
            inner.with(
                inner.branches().stream()
                    .map(one -> one.with(without(number, one.body())))
                    .toList()));
      } else {
        restored.add(part);
      }
    }
    return restored;
  }
}
