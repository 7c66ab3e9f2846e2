package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.unit.KeyPlacement;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;

/**
 * Translates the messages of one file. Each offers the same units whatever comes back. A message
 * whose translation would not keep its arguments, tags and branches gets none, and a warning.
 */
public final class MessageTranslator {

  private final Rewriting rewriting;
  private final PluralCategories categories;
  private final @Nullable PluralCategories planned;
  private final KeyPlacement keyPlacement;

  /** That of the message at hand, if it is in a catalog. */
  private @Nullable MessageHistory history;

  /** Prepares for the language that a file is written in. */
  public MessageTranslator(Rewriting rewriting) {
    this(rewriting, List.of());
  }

  /**
   * The same for a catalog that has some translations, whose access keys show how to write ours.
   */
  public MessageTranslator(Rewriting rewriting, List<String> translations) {
    this.rewriting = rewriting;
    TargetHabits habits = rewriting.habits();
    categories = PluralCategories.of(rewriting.language());
    planned = habits.isKnown() ? PluralCategories.of(habits.language()) : null;
    KeyTally keys = new KeyTally();
    translations.forEach(keys::add);
    keyPlacement = keys.usual().or(habits.keys()).or(KeyPlacement.of(rewriting.language()));
  }

  /** Returns the plural categories of the target language. */
  public PluralCategories categories() {
    return categories;
  }

  /** Says what is known of the message that is translated next. */
  public void enter(MessageHistory message) {
    history = message;
  }

  /** Translates a message. */
  public Optional<String> translate(String text, MessageSyntax known) {
    Optional<String> whole = rewriting.wholeMessage(text);
    if (whole.isPresent()) {
      return whole;
    }
    Optional<String> written = inOnePiece(text, known);
    MessageFields fields = MessageFields.of(text);
    if (fields.hasFrame()) {
      // A memory knows the whole message, so that comes first.
      Optional<String> byField = byField(fields, known);
      written = written.filter(fields::fits).or(() -> byField);
    }
    return warnIfEmpty(written, text);
  }

  private Optional<String> inOnePiece(String text, MessageSyntax known) {
    Message message = Message.read(text, known);
    return translate(message.parts(), message.syntax())
        .flatMap(parts -> write(message, parts, text));
  }

  private Optional<String> byField(MessageFields fields, MessageSyntax known) {
    return all(fields.pieces().stream()
            .map(one -> one.isText() ? inOnePiece(one.data(), known) : Optional.of(one.data()))
            .toList())
        .map(texts -> String.join("", texts));
  }

  /** What has not changed keeps its spelling, even where that is not the one we would choose. */
  private Optional<String> write(Message source, List<Part> translation, String text) {
    return translation.equals(source.parts())
            && (source.key() == null || keyPlacement == KeyPlacement.LETTER)
        ? Optional.of(text)
        : source.write(translation, keyPlacement);
  }

  /**
   * Translates a message that has a plural.
   *
   * @param forms for each form to write, the numbers below {@link PluralCategories#NUMBERS} that
   *     take it
   */
  public Optional<List<String>> translate(
      String singular, String plural, List<List<Integer>> forms, MessageSyntax known) {
    Optional<List<String>> whole =
        all(Stream.of(singular, plural).map(rewriting::wholeMessage).toList());
    if (whole.isPresent()) {
      return whole.map(
          both ->
              forms.stream()
                  .map(numbers -> both.get(CountedMessage.isSingular(numbers) ? 0 : 1))
                  .toList());
    }
    MessageSyntax syntax = known.settledFor(singular + "\n" + plural);
    Message one = Message.readSettled(singular, syntax);
    Message other = Message.readSettled(plural, syntax);
    PluralTranslations translations =
        new PluralTranslations(
            one.parts(), other.parts(), planned, parts -> translate(parts, syntax));
    List<Optional<String>> written =
        forms.stream()
            .map(
                numbers ->
                    translations
                        .forNumbers(numbers)
                        .flatMap(parts -> other.write(parts, keyPlacement)))
            .toList();
    return warnIfEmpty(all(written), plural);
  }

  private <T> Optional<T> warnIfEmpty(Optional<T> translation, String source) {
    if (translation.isEmpty()) {
      rewriting.warnUntranslated(source, "no translation keeps its words, arguments and tags");
    }
    return translation;
  }

  private Optional<List<Part>> translate(List<Part> parts, MessageSyntax syntax) {
    Hoisting hoisting = Hoisting.of(parts).orElse(null);
    if (hoisting == null) {
      if (history != null) {
        rewriting.enterMessage(history.contextOf(parts, rewriting.habits().language()));
      }
      return new Variant(parts, syntax).translate(rewriting);
    }
    if (hoisting.isPossible()) {
      return translate(hoisting.hoisted(), syntax).map(hoisting::lowered);
    }
    List<Optional<List<Part>>> pieces = new ArrayList<>();
    for (Part part : parts) {
      pieces.add(
          part instanceof Part.Branches choice
              ? translate(choice, syntax).map(List::of)
              : translate(List.of(part), syntax));
    }
    return all(pieces).map(Parts::joined);
  }

  private Optional<Part.Branches> translate(Part.Branches choice, MessageSyntax syntax) {
    Function<List<Part>, Optional<List<Part>>> translator = body -> translate(body, syntax);
    Map<String, Part.Branch> given = new HashMap<>();
    choice.branches().forEach(branch -> given.putIfAbsent(branch.selector(), branch));
    Part.Branch other = choice.kind().counts() ? given.get("other") : null;
    List<Optional<Part.Branch>> branches = new ArrayList<>();
    for (Part.Branch branch : choice.branches()) {
      if (other == null || branch.selector().matches("=.*|zero")) {
        branches.add(translator.apply(branch.body()).map(branch::with));
      }
    }
    if (other != null) {
      branches.addAll(byCategory(choice.kind(), given, other, translator));
    } else if (choice.endsInPlural()) {
      lastWithNumber(choice.branches(), translator)
          .ifPresent(last -> branches.set(branches.size() - 1, Optional.of(last)));
    }
    return all(branches).map(choice::with);
  }

  /** Returns a branch for each category of the target language, but for a "zero" that is given. */
  private List<Optional<Part.Branch>> byCategory(
      Part.Branching kind,
      Map<String, Part.Branch> given,
      Part.Branch other,
      Function<List<Part>, Optional<List<Part>>> translator) {
    boolean ordinal = kind == Part.Branching.ORDINAL;
    Part.Branch one = ordinal ? other : given.getOrDefault("one", given.getOrDefault("=1", other));
    PluralTranslations translations =
        new PluralTranslations(one.body(), other.body(), ordinal ? null : planned, translator);
    PluralCategories wanted =
        ordinal ? PluralCategories.ofOrdinals(rewriting.language()) : categories;
    return wanted.names().stream()
        .filter(category -> !category.equals("zero") || !given.containsKey(category))
        .map(
            category ->
                translations
                    .forNumbers(wanted.numbers(category))
                    .map(body -> new Part.Branch(other.lead().replace("other", category), body)))
        .toList();
  }

  private Optional<Part.Branch> lastWithNumber(
      List<Part.Branch> branches, Function<List<Part>, Optional<List<Part>>> translator) {
    Part.Branch last = branches.get(branches.size() - 1);
    return planned == null
        ? Optional.empty()
        : new CountedMessage(branches.get(branches.size() - 2).body(), last.body())
            .translateWithNumber(
                planned.numbers(planned.usual()), planned.ofCounts().size(), translator)
            .map(last::with);
  }

  private static <T> Optional<List<T>> all(List<Optional<T>> results) {
    return results.stream().allMatch(Optional::isPresent)
        ? Optional.of(results.stream().map(Optional::orElseThrow).toList())
        : Optional.empty();
  }
}
