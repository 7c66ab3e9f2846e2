package org.metataxis.chassis.model;

import com.ibm.icu.text.Transliterator;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.CorpusScripts;
import org.metataxis.chassis.corpus.Literals;
import org.metataxis.chassis.corpus.NumberReaders;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.text.LanguageCode;

/**
 * Makes rules for a word that no table translates: from another of its forms, from its parts, or,
 * for a name in a foreign script, from its sound. Safe to share among threads.
 */
public final class UnknownWordGuesser {

  /** The tags of names in the Chinese, Penn, STTS and Universal sets. */
  private static final Set<String> NAME_TAGS = Set.of("NR", "NNP", "NNPS", "NE", "PROPN");

  private static final Set<String> CAPITAL_NOUNS = Set.of("de", "lb");

  /** Chinese puts this between the parts of a foreign name. */
  private static final String NAME_DOT = "·";

  private static final int TRANSLATIONS_OF_A_PART = 4;

  private final Vocabulary sourceWords;
  private final CorpusScripts scripts;
  private final NumberReaders numbers;
  private final boolean capitalsMarkNames;
  private @Nullable WordParts forms;
  private @Nullable Transliterator toLatin;

  /** Prepares to guess among a model's words. */
  public UnknownWordGuesser(Vocabularies words, String sourceLanguage, NumberReaders numbers) {
    this.numbers = numbers;
    sourceWords = words.source();
    scripts = CorpusScripts.of(words);
    capitalsMarkNames = !CAPITAL_NOUNS.contains(LanguageCode.primary(sourceLanguage));
  }

  /**
   * Tells a name by its tag, or by a capital that the language would not give another word there.
   */
  boolean isName(String written, String tag, boolean first) {
    return NAME_TAGS.contains(tag)
        || written.contains(NAME_DOT)
        || written
            .codePoints()
            .skip(capitalsMarkNames && !first ? 0 : 1)
            .anyMatch(Character::isUpperCase);
  }

  /** Returns the tokens of a number such as 630万, as the target writes its value. */
  List<String> number(String word) {
    return Character.isDigit(word.charAt(0))
            && !Literals.isNumber(word)
            && numbers.source().isScaled(word)
        ? numbers.source().values(List.of(word), false).stream()
            .flatMap(value -> numbers.target().write(value).stream())
            .toList()
        : List.of();
  }

  /**
   * Returns the words of a name in Latin letters, if the target needs that and they can be found.
   */
  List<String> sounds(String name) {
    String[] parts = name.split(NAME_DOT, -1);
    List<String> latin = Arrays.stream(parts).flatMap(part -> sound(part).stream()).toList();
    return latin.size() == parts.length ? latin : List.of();
  }

  private synchronized Optional<String> sound(String word) {
    if (!scripts.isForeign(word) || scripts.target() != Character.UnicodeScript.LATIN) {
      return Optional.empty();
    }
    if (toLatin == null) {
      toLatin =
          Transliterator.getInstance(
              scripts.source() == Character.UnicodeScript.HAN ? "Han-Latin" : "Any-Latin");
    }
    String latin =
        Normalizer.normalize(toLatin.transliterate(word), Normalizer.Form.NFD)
            .replaceAll("[\\p{M}\\p{Lm} ']", "");
    return latin.matches("[a-zA-Z]+")
        ? Optional.of(Character.toUpperCase(latin.charAt(0)) + latin.substring(1))
        : Optional.empty();
  }

  /** Returns rules that translate a word as the known words that it is related to. */
  List<Rule> rules(String word, RuleLookup phrases) {
    boolean plain =
        CorpusScripts.of(word) == scripts.source()
            && word.codePoints().allMatch(Character::isLetter);
    boolean ideographs =
        word.codePoints().anyMatch(Character::isIdeographic)
            && word.codePoints().allMatch(Character::isLetterOrDigit);
    if ((!plain && !ideographs) || hasScaledNumber(word)) {
      return List.of();
    }
    Function<String, List<Rule>> translations =
        part -> translations(phrases.find(SymbolRole.WORD.symbol(sourceWords.id(part))));
    Predicate<String> isKnown = part -> !translations.apply(part).isEmpty();
    List<String> parts =
        word.length() >= WordParts.SHORTEST_STEM ? forms().otherForm(word, isKnown) : List.of();
    List<List<Rule>> choices =
        (parts.isEmpty() ? WordParts.split(word, isKnown) : parts)
            .stream().map(translations).toList();
    // The best of all parts, and each variation of one part.
    List<Rule> rules = new ArrayList<>();
    for (int varied = 0; varied < choices.size(); varied++) {
      for (int rank = varied == 0 ? 0 : 1; rank < choices.get(varied).size(); rank++) {
        List<Rule> chosen = new ArrayList<>(choices.stream().map(all -> all.get(0)).toList());
        chosen.set(varied, choices.get(varied).get(rank));
        rules.add(joined(chosen));
      }
    }
    return rules;
  }

  /** The parts of a number such as 17万7千 would lose its value. */
  private boolean hasScaledNumber(String word) {
    return IntStream.range(1, word.length())
        .anyMatch(
            at ->
                Character.isDigit(word.charAt(at - 1))
                    && numbers.source().isScale(word.substring(at, at + 1)));
  }

  private synchronized WordParts forms() {
    if (forms == null) {
      forms = new WordParts(sourceWords);
    }
    return forms;
  }

  private static List<Rule> translations(@Nullable RuleList rules) {
    return rules == null
        ? List.of()
        : IntStream.range(0, rules.size())
            .mapToObj(rules::get)
            .filter(rule -> rule.links().length > 0)
            .limit(TRANSLATIONS_OF_A_PART)
            .toList();
  }

  private static Rule joined(List<Rule> parts) {
    int[] target = parts.stream().flatMapToInt(part -> Arrays.stream(part.target())).toArray();
    return new Rule(
        new int[] {SymbolRole.WORD.symbol()},
        target,
        IntStream.range(0, Math.min(target.length, Rule.MAX_SYMBOLS))
            .map(word -> Rule.link(0, word))
            .toArray(),
        IntArrays.EMPTY_ARRAY,
        parts.stream().map(Rule::features).reduce(Features.NONE, Features::plus),
        List.of());
  }
}
