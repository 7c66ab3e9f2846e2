package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.core.result.Span;

/**
 * Rule induction in the manner of hierarchical phrases: the relation must be a phrase pair, its
 * variables are cut out of it, and every other target word stays. So a rule keeps the function
 * words between its variables, and a lexicalized member may be unaligned or share its links.
 */
final class PhraseInduction implements Induction {
  private static final int UNALIGNED_REACH = 1;

  /**
   * More target words than this beyond the rule's own members are a sign of a loose translation.
   */
  private static final int MAX_EXTRA_WORDS = 4;

  private final AlignedPair pair;
  private final RuleDraft draft;
  private final RuleSink sink;
  private final int table;

  /** A rule around a core fits every core of its head, but counts once for the pair. */
  private final LongOpenHashSet seen = new LongOpenHashSet();

  PhraseInduction(AlignedPair pair, RuleSink sink, int table) {
    this.pair = pair;
    this.draft = new RuleDraft(pair);
    this.sink = sink;
    this.table = table;
  }

  @Override
  public void induce(Relation relation) {
    Span whole = pair.consistentProjection(relation.start(), relation.end());
    if (whole == null) {
      return;
    }
    @Nullable Span[] spans = new Span[relation.size()];
    for (int i = 0; i < spans.length; i++) {
      spans[i] =
          pair.consistentProjection(relation.members()[i].start(), relation.members()[i].end());
    }
    List<Span> variants = pair.extensions(whole, UNALIGNED_REACH);
    for (int instance = 0; instance < Relation.INSTANCES; instance++) {
      List<RuleDraft.Hole> holes =
          relation.hasInstance(instance) ? holes(relation, instance, spans) : null;
      if (holes != null
          && wordsLeft(whole, holes) <= 2 * (relation.size() - holes.size()) + MAX_EXTRA_WORDS) {
        Induction.writeSource(relation, instance, pair.source(), draft);
        for (Span variant : variants) {
          if (seen.add(draft.clearTarget().targetAround(variant, holes).hash())) {
            sink.add(table, draft, 1);
          }
        }
      }
    }
  }

  /** Returns the variables' spans in target order, or null if one of them is no phrase pair. */
  private static @Nullable List<RuleDraft.Hole> holes(
      Relation relation, int instance, @Nullable Span[] spans) {
    List<RuleDraft.Hole> holes = new ArrayList<>(spans.length);
    for (int i = 0; i < spans.length; i++) {
      if (relation.members()[i].role(instance).isVariable()) {
        Span span = spans[i];
        if (span == null) {
          return null;
        }
        holes.add(new RuleDraft.Hole(holes.size(), span));
      }
    }
    holes.sort(null);
    return holes;
  }

  private static int wordsLeft(Span whole, List<RuleDraft.Hole> holes) {
    int words = whole.length();
    for (RuleDraft.Hole hole : holes) {
      words -= hole.span().length();
    }
    return words;
  }
}
