package org.metataxis.models.hiero;

import java.util.List;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;

/** Matches hierarchical rules against every span of a sentence, and glues the results together. */
final class ChartParser implements ForestBuilder {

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
    new GapMatcher(grammar, rules, sentence.encoded().words(), chart, GapLabels.ANY).run();
    return glue.chain(chart, part -> Features.NONE);
  }
}
