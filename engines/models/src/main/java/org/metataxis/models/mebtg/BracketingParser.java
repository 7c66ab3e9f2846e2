package org.metataxis.models.mebtg;

import java.util.List;
import java.util.function.Function;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.core.result.StepKind;

/**
 * Merges neighbouring spans in either order, as CKY does. Spans longer than a limit are built only
 * from the start of the sentence and only straight, which keeps long sentences linear.
 */
final class BracketingParser implements ForestBuilder {
  static final String INVERTED = "inverted";

  private final RuleLookup phrases;
  private final int phraseLength;
  private final int maxSpan;
  private final OrderModel order;
  private final List<Rule> straight;
  private final List<Rule> inverted;

  BracketingParser(
      DecodingContext context,
      int phraseLength,
      int maxSpan,
      OrderModel order,
      Function<Rule, List<Rule>> variants) {
    this.phrases = context.tables().get(0);
    this.phraseLength = phraseLength;
    this.maxSpan = maxSpan;
    this.order = order;
    int[] gaps = {SymbolRole.GAP.symbol(), SymbolRole.GAP.symbol()};
    this.straight = variants.apply(Rule.inSourceOrder(gaps, Features.NONE));
    this.inverted =
        variants.apply(
            Rule.ordering(
                gaps,
                new int[] {Rule.variable(1), Rule.variable(0)},
                context.weights().count(INVERTED)));
  }

  @Override
  public Node build(SourceSentence sentence) {
    SpanChart chart = new SpanChart(sentence, phrases, phraseLength);
    order.startSentence(sentence.encoded().words());
    for (int length = 2; length <= chart.size(); length++) {
      int lastStart = length <= maxSpan ? chart.size() - length : 0;
      for (int start = 0; start <= lastStart; start++) {
        addMerges(chart, start, start + length);
      }
    }
    return Glue.whole(chart.get(0, chart.size()));
  }

  private void addMerges(SpanChart chart, int start, int end) {
    Node node = chart.open(start, end);
    for (int split = Math.max(start + 1, end - maxSpan); split < end; split++) {
      Node[] tails = {chart.get(start, split), chart.get(split, end)};
      Features[] costs = order.onEdges(start, split, end);
      for (Rule rule : straight) {
        node.add(StepKind.GLUE, rule, costs[OrderFeatures.STRAIGHT], tails);
      }
      for (Rule rule : end - start <= maxSpan ? inverted : List.<Rule>of()) {
        node.add(StepKind.GLUE, rule, costs[OrderFeatures.INVERTED], tails);
      }
    }
  }

  @Override
  public List<Scorer> scorers() {
    return order.scorers();
  }
}
