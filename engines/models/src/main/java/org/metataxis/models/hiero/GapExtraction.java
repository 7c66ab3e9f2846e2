package org.metataxis.models.hiero;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.chassis.rules.extract.TargetSyntax;
import org.metataxis.core.result.Span;

/**
 * Extracts the hierarchical rules of one pair (Chiang 2007, section 3.2): each initial phrase, with
 * up to two smaller ones cut out of it that are not next to each other in the source.
 *
 * <p>Chiang's phrases are tight, and each shares one count among its rules. By default a rule may
 * also begin or end with unaligned words, and counts once for each sentence pair that it occurs in.
 */
final class GapExtraction {
  /** More target words than this beyond the source symbols are a sign of a loose translation. */
  private static final int MAX_EXTRA_WORDS = 3;

  private final Grammar grammar;
  private final AlignedPair pair;
  private final GapLabels labels;
  private final RuleSink sink;
  private final TargetSyntax syntax;
  private final RuleDraft draft;
  private final LongOpenHashSet seen = new LongOpenHashSet();

  /** The phrases that can be cut out, by their first source word. */
  private final List<List<Phrase>> gapsFrom = new ArrayList<>();

  /** How many source words before each position are aligned. */
  private final int[] alignedBefore;

  private record Phrase(int start, int end, Span target) {
    int length() {
      return end - start;
    }
  }

  GapExtraction(Grammar grammar, AlignedPair pair, GapLabels labels, RuleSink sink) {
    this.labels = labels;
    this.grammar = grammar;
    this.pair = pair;
    this.sink = sink;
    this.syntax = grammar.syntax(pair, grammar.filter());
    this.draft = new RuleDraft(pair);
    this.alignedBefore = new int[pair.source().size() + 1];
  }

  void run() {
    List<Phrase> initial = new ArrayList<>();
    int size = pair.source().size();
    for (int start = 0; start < size; start++) {
      alignedBefore[start + 1] = alignedBefore[start] + (isAligned(start) ? 1 : 0);
      gapsFrom.add(new ArrayList<>());
      for (int end = start + 1; end <= Math.min(size, start + grammar.initialLength()); end++) {
        Span target = pair.consistentProjection(start, end);
        boolean tight = isAligned(start) && isAligned(end - 1);
        if (target != null && (tight || !grammar.isChiangs())) {
          List<Phrase> variants = variants(start, end, target);
          initial.addAll(variants);
          if (tight && !variants.isEmpty() && labels.of(start, end) != GapLabels.NONE) {
            gapsFrom.get(start).add(variants.get(0));
          }
        }
      }
    }
    initial.forEach(this::addRules);
  }

  private boolean isAligned(int word) {
    return pair.targetsOf(word).length > 0;
  }

  private List<Phrase> variants(int start, int end, Span target) {
    List<Phrase> variants = new ArrayList<>();
    for (Span span : pair.extensions(target, grammar.isChiangs() ? 0 : 1)) {
      if (syntax.admits(span)) {
        variants.add(new Phrase(start, end, span));
      }
    }
    return variants;
  }

  private void addRules(Phrase whole) {
    List<Phrase> inside = new ArrayList<>();
    for (int start = whole.start; start < whole.end; start++) {
      for (Phrase gap : gapsFrom.get(start)) {
        if (gap.end <= whole.end
            && gap.target.start() >= whole.target.start()
            && gap.target.end() <= whole.target.end()) {
          inside.add(gap);
        }
      }
    }
    List<List<Phrase>> rules = new ArrayList<>();
    if (grammar.isChiangs() && whole.length() <= grammar.sourceSymbols()) {
      rules.add(List.of());
    }
    for (int i = 0; i < inside.size(); i++) {
      Phrase first = inside.get(i);
      if (fits(whole, first, null)) {
        rules.add(List.of(first));
      }
      for (Phrase second : inside.subList(i + 1, inside.size())) {
        boolean apart =
            second.start > first.end
                && (first.target.end() <= second.target.start()
                    || second.target.end() <= first.target.start());
        if (apart && fits(whole, first, second)) {
          rules.add(List.of(first, second));
        }
      }
    }
    rules.forEach(gaps -> add(whole, gaps, 1.0 / rules.size()));
  }

  private boolean fits(Phrase whole, Phrase first, @Nullable Phrase second) {
    int words = whole.length() - first.length() - (second == null ? 0 : second.length());
    int symbols = words + (second == null ? 1 : 2);
    if (words == 0 || symbols > grammar.sourceSymbols()) {
      return false;
    }
    boolean anchored = aligned(whole) > aligned(first) + (second == null ? 0 : aligned(second));
    if (grammar.isChiangs()) {
      return anchored;
    }
    // A function word that only orders its neighbours, like 的, often has no link.
    int targetWords =
        whole.target.length()
            - first.target.length()
            - (second == null ? 0 : second.target.length());
    return (anchored || words == 1) && targetWords <= symbols + MAX_EXTRA_WORDS;
  }

  private int aligned(Phrase phrase) {
    return alignedBefore[phrase.end] - alignedBefore[phrase.start];
  }

  private void add(Phrase whole, List<Phrase> gaps, double share) {
    draft.clear();
    List<RuleDraft.Hole> holes = new ArrayList<>(2);
    int next = whole.start;
    for (Phrase gap : gaps) {
      draft.sourceWords(next, gap.start).sourceSymbol(labels.of(gap.start, gap.end));
      holes.add(new RuleDraft.Hole(holes.size(), gap.target));
      next = gap.end;
    }
    holes.sort(null);
    draft.sourceWords(next, whole.end).targetAround(whole.target, holes);
    if (grammar.isChiangs() || seen.add(draft.hash())) {
      syntax.describe(whole.target, holes, draft);
      sink.add(Grammar.RULES, draft, grammar.isChiangs() ? share : 1);
    }
  }
}
