package org.metataxis.models.dep2str;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.core.result.Span;

/**
 * Rule induction as in section 4.3: the target side is the members' spans in their order. A word
 * outside them is left out, unless it is unaligned and a lexicalized member extends over it.
 */
final class SpanInduction implements Induction {
  /**
   * Caps the blow-up from unaligned words: spans reach less far until the variants are this few.
   */
  private static final int MAX_VARIANTS = 16;

  private static final int MAX_REACH = 3;

  private final AlignedPair pair;
  private final Function<Member, @Nullable Span> places;
  private final RuleDraft draft;
  private final RuleSink sink;
  private final int table;

  /** How many words of a gap between two spans go to the one before it, and to the one after. */
  private record Extension(int before, int after) {}

  /**
   * Creates an induction in which {@code places} gives null for a member that is not acceptable.
   */
  SpanInduction(
      AlignedPair pair, Function<Member, @Nullable Span> places, RuleSink sink, int table) {
    this.pair = pair;
    this.places = places;
    this.draft = new RuleDraft(pair);
    this.sink = sink;
    this.table = table;
  }

  private record Placed(int member, Span span) {}

  @Override
  public void induce(Relation relation) {
    List<Placed> order = new ArrayList<>();
    for (int i = 0; i < relation.size(); i++) {
      Span span = places.apply(relation.members()[i]);
      if (span == null) {
        return;
      }
      order.add(new Placed(i, span));
    }
    order.sort(Comparator.comparingInt(placed -> placed.span.start()));
    for (int i = 1; i < order.size(); i++) {
      if (order.get(i - 1).span.end() > order.get(i).span.start()) {
        return;
      }
    }
    for (int instance = 0; instance < Relation.INSTANCES; instance++) {
      if (relation.hasInstance(instance)) {
        Induction.writeSource(relation, instance, pair.source(), draft);
        addVariants(order, Induction.variables(relation, instance));
      }
    }
  }

  /** Section 4.3.3: each of the m ways to extend the spans counts 1/m. */
  private void addVariants(List<Placed> order, int[] variables) {
    List<List<Extension>> gaps = new ArrayList<>();
    long variants = Long.MAX_VALUE;
    for (int reach = MAX_REACH; variants > MAX_VARIANTS; reach--) {
      gaps.clear();
      variants = 1;
      for (int gap = 0; gap <= order.size(); gap++) {
        gaps.add(extensions(order, variables, gap, reach));
        variants = Math.min(Integer.MAX_VALUE, variants * gaps.get(gap).size());
      }
    }
    for (int variant = 0; variant < variants; variant++) {
      Extension[] chosen = new Extension[gaps.size()];
      for (int gap = 0, rest = variant; gap < chosen.length; rest /= gaps.get(gap++).size()) {
        chosen[gap] = gaps.get(gap).get(rest % gaps.get(gap).size());
      }
      draft.clearTarget();
      for (int i = 0; i < order.size(); i++) {
        Placed placed = order.get(i);
        if (variables[placed.member] >= 0) {
          draft.targetVariable(variables[placed.member]);
        } else {
          draft.targetWords(
              placed.span.start() - chosen[i].after, placed.span.end() + chosen[i + 1].before);
        }
      }
      sink.add(table, draft, 1.0 / variants);
    }
  }

  /** Returns the ways to share out the gap before a span that give different strings. */
  private List<Extension> extensions(List<Placed> order, int[] variables, int gap, int reach) {
    Placed left = gap == 0 ? null : order.get(gap - 1);
    Placed right = gap == order.size() ? null : order.get(gap);
    int width =
        (right == null ? pair.target().size() : right.span.start())
            - (left == null ? 0 : left.span.end());
    int mostBefore =
        left == null || variables[left.member] >= 0
            ? 0
            : pair.withUnaligned(left.span, reach).end() - left.span.end();
    int mostAfter =
        right == null || variables[right.member] >= 0
            ? 0
            : right.span.start() - pair.withUnaligned(right.span, reach).start();
    List<Extension> extensions = new ArrayList<>();
    for (int before = 0; before <= mostBefore; before++) {
      for (int after = 0; after <= mostAfter && before + after < width; after++) {
        extensions.add(new Extension(before, after));
      }
    }
    if (mostBefore + mostAfter >= width) {
      extensions.add(new Extension(mostBefore, width - mostBefore));
    }
    return extensions;
  }
}
