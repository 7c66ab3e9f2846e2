package org.metataxis.models.forms;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.RankedRules;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;

/** Puts the rules for other forms among the stored rules of a single word, by their promise. */
record FormRules(IntFunction<IntStream> forms, Features cost) implements FeatureScorer.RuleSource {
  /** How many of a word's best rules lend their features to other forms. */
  private static final int LENDERS = 2;

  private static final int MOST_CACHED = 1 << 14;

  @Override
  public void startSentence(SourceSentence sentence) {}

  @Override
  public RuleLookup beside(RuleLookup stored) {
    Map<Integer, RuleList> cache = new HashMap<>();
    return (symbols, length) -> {
      RuleList rules = stored.find(symbols, length);
      if (rules == null || length != 1 || !SymbolRole.of(symbols[0]).isWord()) {
        return rules;
      }
      if (cache.size() == MOST_CACHED) {
        cache.clear();
      }
      return cache.computeIfAbsent(symbols[0], word -> withForms(rules));
    };
  }

  private RuleList withForms(RuleList stored) {
    List<RankedRules.Entry> offers = new ArrayList<>();
    IntSet written = new IntOpenHashSet();
    for (int rank = 0; rank < stored.size(); rank++) {
      offers.add(new RankedRules.Entry(stored.get(rank), stored.promise(rank)));
      if (stored.get(rank).target().length == 1) {
        written.add(stored.get(rank).target()[0]);
      }
    }
    for (RankedRules.Entry lender :
        List.copyOf(offers.subList(0, Math.min(LENDERS, offers.size())))) {
      Rule rule = lender.rule();
      if (rule.target().length == 1) {
        forms
            .apply(rule.target()[0])
            .filter(written::add)
            .forEach(
                form ->
                    offers.add(
                        new RankedRules.Entry(
                            new Rule(
                                rule.source(),
                                new int[] {form},
                                rule.links(),
                                rule.structure(),
                                rule.features().plus(cost),
                                List.of()),
                            lender.promise() + cost.score())));
      }
    }
    return new RankedRules(offers);
  }
}
