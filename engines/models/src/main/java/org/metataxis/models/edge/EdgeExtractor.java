package org.metataxis.models.edge;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.DependencyTree;

/** Section 3: finds the acceptable edges of a pair, and induces their transfer rules. */
record EdgeExtractor(EdgeTransfer.Settings settings) implements RuleExtractor {
  private static final int UNALIGNED_REACH = 2;

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    settings.phrases().extract(pair, sink);
    DependencyTree tree = pair.source().tree();
    RuleDraft draft = new RuleDraft(pair);
    for (int dependent = 0; dependent < tree.size(); dependent++) {
      if (dependent == tree.root()) {
        continue;
      }
      // Section 3.2: both spans must be consistent, and then they cannot overlap.
      Span nodeSpan = pair.consistentProjection(tree.head(dependent), tree.head(dependent) + 1);
      Span subtreeSpan = pair.consistentProjection(tree.start(dependent), tree.end(dependent));
      if (nodeSpan != null && subtreeSpan != null) {
        for (SourceEdge edge : SourceEdge.instances(pair.source(), dependent, settings.backOff())) {
          induce(pair, edge, nodeSpan, subtreeSpan, draft, sink);
        }
      }
    }
  }

  /** Each of the m ways to extend the two spans over unaligned words counts 1/m. */
  private void induce(
      AlignedPair pair,
      SourceEdge edge,
      Span head,
      Span dependent,
      RuleDraft draft,
      RuleSink sink) {
    boolean left = dependent.start() < head.start();
    boolean adjacent =
        IntStream.range(
                Math.min(head.end(), dependent.end()), Math.max(head.start(), dependent.start()))
            .allMatch(between -> pair.sourcesOf(between).length == 0);
    boolean namesHead = settings.targetHeads() && !edge.headAsTag();
    List<Span[]> variants = new ArrayList<>();
    for (Span wideHead : pair.extensions(head, namesHead ? UNALIGNED_REACH : 0)) {
      for (Span wide : pair.extensions(dependent, UNALIGNED_REACH)) {
        if (left ? wide.end() <= wideHead.start() : wideHead.end() <= wide.start()) {
          variants.add(new Span[] {wideHead, wide});
        }
      }
    }
    draft.clear();
    for (int symbol : edge.symbols()) {
      if (SymbolRole.of(symbol).isWord()) {
        draft.sourceWord(SymbolRole.of(symbol), edge.dependent());
      } else {
        draft.sourceSymbol(symbol);
      }
    }
    List<RuleDraft.Hole> holes =
        edge.dependentIsVariable()
            ? List.of(new RuleDraft.Hole(1 - edge.headVariable(), dependent))
            : List.of();
    for (Span[] variant : variants) {
      draft.clearTarget();
      if (left) {
        draft.targetAround(variant[1], holes).targetVariable(edge.headVariable());
      } else {
        draft.targetVariable(edge.headVariable()).targetAround(variant[1], holes);
      }
      IntList words =
          namesHead
              ? IntArrayList.wrap(pair.target().words())
                  .subList(variant[0].start(), variant[0].end())
              : IntList.of();
      new TargetEdge(left, adjacent, words).writeTo(draft);
      sink.add(EdgeTransfer.RULES, draft, 1.0 / variants.size());
    }
  }
}
