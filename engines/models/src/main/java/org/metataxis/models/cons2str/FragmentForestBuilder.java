package org.metataxis.models.cons2str;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.result.StepKind;

/** From the words up, matches the fragments at each node against the rules. */
final class FragmentForestBuilder implements ForestBuilder {
  private final Fragments.Limits limits;
  private final int phraseLength;
  private final Vocabulary labels;
  private final DecodingContext context;
  private final TreeGlue glue;
  private final Features pseudo;

  FragmentForestBuilder(
      Fragments.Limits limits,
      int phraseLength,
      boolean glued,
      Vocabulary labels,
      DecodingContext context) {
    this.limits = limits;
    this.phraseLength = phraseLength;
    this.labels = labels;
    this.context = context;
    this.glue = new TreeGlue(glued, context.weights());
    this.pseudo = context.weights().count(TreeGlue.PSEUDO);
  }

  @Override
  public Node build(SourceSentence source) {
    SpanChart chart = new SpanChart(source, context.tables().get(Cons2Str.PHRASES), phraseLength);
    Fragments fragments = new Fragments(limits, source.encoded(), node -> true);
    Set<Node> inTree = new HashSet<>();
    TreeNode.of(source.encoded(), labels, limits.binarize())
        .bottomUp(
            constituent -> {
              Node node = chart.open(constituent.start(), constituent.end());
              inTree.add(node);
              boolean matched = false;
              for (Fragments.Fragment fragment : fragments.at(constituent)) {
                RuleList rules = context.tables().get(Cons2Str.RULES).find(fragment.symbols());
                if (rules != null) {
                  matched = true;
                  node.add(
                      fragment.length() > fragment.variables().length
                          ? StepKind.LEXICALIZED
                          : StepKind.GENERALIZED,
                      rules,
                      tails(Arrays.asList(fragment.variables()), chart));
                }
              }
              if (!matched) {
                int[] children =
                    constituent.children().stream()
                        .mapToInt(child -> SymbolRole.CATEGORY.symbol(child.label()))
                        .toArray();
                node.add(
                    StepKind.PSEUDO,
                    Rule.inSourceOrder(children, pseudo),
                    tails(constituent.children(), chart));
              }
            });
    return glue.goal(chart, inTree);
  }

  private static Node[] tails(List<TreeNode> nodes, SpanChart chart) {
    return nodes.stream().map(node -> chart.get(node.start(), node.end())).toArray(Node[]::new);
  }
}
