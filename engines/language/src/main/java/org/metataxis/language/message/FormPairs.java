package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The pairs to train on that lie in the plural forms and the branches of a translated message. */
public final class FormPairs {
  private FormPairs() {}

  /** A sentence and its translation. */
  public record FormPair(String source, String target) {}

  /**
   * Returns a plural form with a number of its kind on both sides, as it will be asked for.
   *
   * @param numbers those that take the form
   * @param forms how many the language has
   */
  public static Optional<FormPair> numbered(
      String singular, String plural, String form, List<Integer> numbers, int forms) {
    MessageSyntax syntax = MessageSyntax.UNKNOWN.settledFor(singular + "\n" + plural);
    return numbered(
        Message.readSettled(singular, syntax).parts(),
        Message.readSettled(plural, syntax).parts(),
        Message.readSettled(form, syntax).parts(),
        numbers,
        forms);
  }

  private static Optional<FormPair> numbered(
      List<Part> singular, List<Part> plural, List<Part> form, List<Integer> numbers, int forms) {
    CountedMessage source = new CountedMessage(singular, plural);
    Optional<Integer> sample = source.sample(numbers, forms);
    // Which of two like codes is the number shows only where both sides have them in one order.
    if (sample.isEmpty() || !arguments(plural).equals(arguments(form))) {
      return Optional.empty();
    }
    List<Part> target = new ArrayList<>(form);
    int at =
        IntStream.range(0, form.size())
            .filter(i -> form.get(i) instanceof Part.Argument)
            .toArray()[source.argumentsBeforeCount()];
    target.set(at, ((Part.Argument) form.get(at)).showing(sample.get()));
    return Optional.of(
        new FormPair(
            Parts.plain(source.with(sample.get(), CountedMessage.isSingular(numbers))),
            Parts.plain(target)));
  }

  private static List<Part> arguments(List<Part> parts) {
    return parts.stream().filter(Part.Argument.class::isInstance).toList();
  }

  /**
   * Returns the sentences of the branches that two messages share, but for the last, and those with
   * numbers.
   */
  public static List<FormPair> ofBranches(String source, String target, String language) {
    Optional<Part.Branches> from = hoisted(source);
    Optional<Part.Branches> to = from.flatMap(found -> hoisted(target));
    if (from.isEmpty() || to.isEmpty() || from.get().kind() != to.get().kind()) {
      return List.of();
    }
    Map<String, List<Part>> given = new HashMap<>();
    from.get().branches().forEach(branch -> given.putIfAbsent(branch.selector(), branch.body()));
    List<Part> other = from.get().kind() == Part.Branching.PLURAL ? given.get("other") : null;
    PluralCategories categories = PluralCategories.of(language);
    List<FormPair> pairs = new ArrayList<>();
    List<Part.Branch> branches = to.get().branches();
    for (int i = 0; i < branches.size(); i++) {
      Part.Branch branch = branches.get(i);
      List<Part> own = given.get(branch.selector());
      if (own != null
          && i < branches.size() - 1
          && (i == 0 || to.get().kind() != Part.Branching.BARS)) {
        pairs.add(new FormPair(Parts.plain(own), Parts.plain(branch.body())));
      }
      if (other != null) {
        numbered(
                given.getOrDefault("one", other),
                other,
                branch.body(),
                categories.numbers(branch.selector()),
                categories.ofCounts().size())
            .ifPresent(pairs::add);
      }
    }
    if (from.get().endsInPlural()) {
      List<Part.Branch> own = from.get().branches();
      numbered(
              own.get(own.size() - 2).body(),
              own.get(own.size() - 1).body(),
              branches.get(branches.size() - 1).body(),
              categories.numbers(categories.usual()),
              categories.ofCounts().size())
          .ifPresent(pairs::add);
    }
    return pairs;
  }

  private static Optional<Part.Branches> hoisted(String message) {
    return message.indexOf('{') < 0 && message.indexOf('|') < 0
        ? Optional.empty()
        : Hoisting.of(Message.read(message, MessageSyntax.UNKNOWN).parts()).map(Hoisting::hoisted);
  }
}
