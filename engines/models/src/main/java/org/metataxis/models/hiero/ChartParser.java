package org.metataxis.models.hiero;

import java.util.Arrays;
import java.util.List;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Glue;
import org.metataxis.core.model.SourceSentence;
import org.metataxis.core.model.SpanChart;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.rules.Role;
import org.metataxis.core.rules.RuleLookup;
import org.metataxis.core.search.Features;
import org.metataxis.core.search.Node;
import org.metataxis.core.search.RuleList;
import org.metataxis.core.store.Vocabulary;

/** Matches hierarchical rules against every span of a sentence, and glues the results together. */
final class ChartParser implements ForestBuilder {
  private static final int MAX_GAPS = 2;

  private final Grammar grammar;
  private final RuleLookup rules;
  private final RuleLookup phrases;
  private final Glue glue;

  ChartParser(Grammar grammar, List<RuleLookup> tables, Glue glue) {
    this.grammar = grammar;
    this.rules = tables.get(Grammar.RULES);
    this.phrases = tables.get(tables.size() - 1);
    this.glue = glue;
  }

  @Override
  public Node build(SourceSentence sentence) {
    SpanChart chart =
        new SpanChart(
            sentence,
            phrases,
            grammar.isChiangs() ? grammar.sourceSymbols() : grammar.phraseLength());
    Matching matching = new Matching(sentence.encoded().words(), chart);
    for (int start = chart.size() - 1; start >= 0; start--) {
      matching.from(start);
    }
    return glue.chain(chart, part -> Features.NONE);
  }

  /**
   * Grows source sides symbol by symbol. Spans are taken from right to left, so a gap's node is
   * known, except for a gap at the very start: those are tried last, from the shortest up.
   */
  private final class Matching {
    private final int[] words;
    private final SpanChart chart;
    private final int[] symbols = new int[grammar.sourceSymbols()];
    private final Node[] tails = new Node[MAX_GAPS];
    private int start;
    private int limit;

    Matching(int[] words, SpanChart chart) {
      this.words = words;
      this.chart = chart;
    }

    void from(int first) {
      start = first;
      limit = Math.min(words.length, start + grammar.maxSpan());
      addWord(start, 0, 0);
      addGap(start, 0, 0);
    }

    private void addWord(int position, int length, int gaps) {
      if (position == limit || length == symbols.length || words[position] == Vocabulary.UNKNOWN) {
        return;
      }
      symbols[length] = Role.WORD.symbol(words[position]);
      RuleList found = gaps == 0 ? null : rules.find(symbols, length + 1);
      if (found != null) {
        chart
            .open(start, position + 1)
            .add(StepKind.LEXICALIZED, found, Arrays.copyOf(tails, gaps));
      }
      addGap(position + 1, length + 1, gaps);
      addWord(position + 1, length + 1, gaps);
    }

    private void addGap(int position, int length, int gaps) {
      if (position == limit || length == symbols.length || gaps == MAX_GAPS) {
        return;
      }
      symbols[length] = Role.GAP.symbol();
      RuleList found = length == 0 ? null : rules.find(symbols, length + 1);
      for (int end = position + 1; end <= limit; end++) {
        Node filler = chart.find(position, end);
        if (filler != null) {
          tails[gaps] = filler;
          if (found != null) {
            chart.open(start, end).add(StepKind.LEXICALIZED, found, Arrays.copyOf(tails, gaps + 1));
          }
          addWord(end, length + 1, gaps + 1);
        }
      }
    }
  }
}
