package org.metataxis.chassis.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.CorpusScripts;
import org.metataxis.chassis.corpus.Literals;
import org.metataxis.chassis.corpus.NumberReaders;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.RuleFilter;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Rule;

/**
 * Keeps from search the rules that change a number, or a word that is in the target's script
 * already. Safe to share among threads.
 */
public final class NumberAndScriptFilter implements RuleFilter {
  private final Vocabularies words;
  private final boolean keepsNumbers;
  private final boolean rewritesNumbers;
  private final @Nullable CorpusScripts scripts;
  private final NumberReaders read;

  /** Reads the options {@code keep-numbers}, {@code rewrite-numbers} and {@code copy-script}. */
  public NumberAndScriptFilter(Options options, Vocabularies words, NumberReaders read) {
    this.words = words;
    this.read = read;
    keepsNumbers = options.get(CommonOptions.KEEP_NUMBERS);
    rewritesNumbers = options.get(CommonOptions.REWRITE_NUMBERS);
    scripts = options.get(CommonOptions.COPY_SCRIPT) ? CorpusScripts.of(words) : null;
  }

  @Override
  public @Nullable Predicate<int[]> forSource(int[] symbols) {
    List<String> copies = new ArrayList<>(0);
    List<String> numbers = new ArrayList<>(0);
    for (int symbol : symbols) {
      String word =
          SymbolRole.of(symbol).isWord() ? words.source().word(SymbolRole.id(symbol)) : "";
      if (keepsNumbers && isNumber(word)) {
        numbers.add(word);
      } else if (scripts != null && scripts.isWrittenAsTarget(word)) {
        copies.add(word);
      }
    }
    if (numbers.isEmpty()) {
      return copies.isEmpty() ? null : target -> repeats(copies, target);
    }
    Predicate<int[]> keeps =
        rewritesNumbers ? keepingValues(symbols, numbers) : target -> repeats(numbers, target);
    return keeps.and(target -> repeats(copies, target));
  }

  private boolean isNumber(String word) {
    return Literals.isNumber(word)
        || (rewritesNumbers
            && !word.isEmpty()
            && Character.isDigit(word.charAt(0))
            && read.source().isScaled(word));
  }

  private boolean repeats(List<String> wanted, int[] target) {
    IntArrayList rest = new IntArrayList(target);
    return wanted.stream().allMatch(word -> rest.rem(words.target().id(word)));
  }

  /** Repeating the digits is not enough where a word such as "million" changes what they mean. */
  private Predicate<int[]> keepingValues(int[] symbols, List<String> numbers) {

    List<String> source =
        Arrays.stream(symbols)
            .mapToObj(
                symbol ->
                    SymbolRole.of(symbol).isWord()
                        ? words.source().word(SymbolRole.id(symbol))
                        : "")
            .toList();
    List<BigDecimal> values = read.source().values(source, false);
    boolean plain = source.stream().noneMatch(read.source()::isScale);
    return target -> {
      List<String> written =
          Arrays.stream(target)
              .mapToObj(symbol -> Rule.isVariable(symbol) ? "" : words.target().word(symbol))
              .toList();
      boolean unscaled = plain && written.stream().noneMatch(read.target()::isScale);
      if ((unscaled || values.size() != numbers.size()) && repeats(numbers, target)) {
        return true;
      }
      return values.size() == numbers.size()
          && values.stream().allMatch(read.target().values(written, true)::remove);
    };
  }
}
