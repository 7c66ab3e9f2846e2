package org.metataxis.models.hiero;

import java.util.Arrays;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.result.StepKind;

/**
 * Matches rules with gaps against every span of a chart, by growing source sides symbol by symbol.
 * Spans are taken from right to left, so a gap's node is known, except for a gap at the very start:
 * those are tried last, from the shortest up.
 */
final class GapMatcher {
  private static final int MAX_GAPS = 2;

  private final Grammar grammar;
  private final RuleLookup rules;
  private final int[] words;
  private final SpanChart chart;
  private final GapLabels labels;
  private final int[] symbols;
  private final Node[] tails = new Node[MAX_GAPS];
  private int start;
  private int limit;

  GapMatcher(Grammar grammar, RuleLookup rules, int[] words, SpanChart chart, GapLabels labels) {
    this.grammar = grammar;
    this.rules = rules;
    this.words = words;
    this.chart = chart;
    this.labels = labels;
    this.symbols = new int[grammar.sourceSymbols()];
  }

  void run() {
    for (start = words.length - 1; start >= 0; start--) {
      limit = Math.min(words.length, start + grammar.maxSpan());
      addWord(start, 0, 0);
      addGap(start, 0, 0);
    }
  }

  private void addWord(int position, int length, int gaps) {
    if (position == limit || length == symbols.length || words[position] == Vocabulary.UNKNOWN) {
      return;
    }
    symbols[length] = SymbolRole.WORD.symbol(words[position]);
    RuleList found = gaps == 0 ? null : rules.find(symbols, length + 1);
    if (found != null) {
      chart.open(start, position + 1).add(StepKind.LEXICALIZED, found, Arrays.copyOf(tails, gaps));
    }
    addGap(position + 1, length + 1, gaps);
    addWord(position + 1, length + 1, gaps);
  }

  private void addGap(int position, int length, int gaps) {
    if (position == limit || length == symbols.length || gaps == MAX_GAPS) {
      return;
    }
    symbols[length] = GapLabels.NONE;
    RuleList found = null;
    for (int end = position + 1; end <= limit; end++) {
      Node filler = chart.find(position, end);
      int label = filler == null ? GapLabels.NONE : labels.of(position, end);
      if (filler != null && label != GapLabels.NONE) {
        if (label != symbols[length]) {
          symbols[length] = label;
          found = length == 0 ? null : rules.find(symbols, length + 1);
        }
        tails[gaps] = filler;
        if (found != null) {
          chart.open(start, end).add(StepKind.LEXICALIZED, found, Arrays.copyOf(tails, gaps + 1));
        }
        addWord(end, length + 1, gaps + 1);
      }
    }
  }
}
