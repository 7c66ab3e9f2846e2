package org.metataxis.chassis.rules.extract;

import java.util.List;
import java.util.function.Function;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.core.result.Span;

/**
 * Extracts bilingual phrases (Och and Ney 2004; Koehn et al. 2003).
 *
 * @param table the table to put them in
 * @param maxLength the most words on the source side
 * @param everyWord whether to learn from single words that form no phrase as well, so that a word
 *     seen in training always has a translation: nothing if it is unaligned, else its linked words
 * @param syntax says which targets a pair admits, and gives their structure
 */
public record PhrasePairs(
    int table, int maxLength, boolean everyWord, Function<AlignedPair, TargetSyntax> syntax)
    implements RuleExtractor {
  /** The target side may be this much longer than the longest source side. */
  private static final int TARGET_SLACK = 3;

  /** How many unaligned words a phrase may take in on each side. */
  private static final int UNALIGNED_REACH = 2;

  /** What a word that forms no phrase counts for. */
  private static final double LOOSE_COUNT = 0.1;

  /** Creates an extractor of phrases whose targets are strings. */
  public PhrasePairs(int table, int maxLength, boolean everyWord) {
    this(table, maxLength, everyWord, pair -> TargetSyntax.NONE);
  }

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    TargetSyntax targets = syntax.apply(pair);
    RuleDraft draft = new RuleDraft(pair);
    int size = pair.source().size();
    for (int start = 0; start < size; start++) {
      for (int end = start + 1; end <= Math.min(size, start + maxLength); end++) {
        Span tight = pair.consistentProjection(start, end);
        if (tight != null) {
          addPhrase(pair, tight, targets, draft.clear().sourceWords(start, end), sink);
        } else if (everyWord && end == start + 1 && pair.alignment().size() > 0) {
          addLooseWord(pair, start, targets, draft, sink);
        }
      }
    }
  }

  /** Extracts the phrases of one source span alone. */
  void extract(AlignedPair pair, int start, int end, RuleSink sink) {
    Span tight = pair.consistentProjection(start, end);
    if (tight != null) {
      addPhrase(pair, tight, syntax.apply(pair), new RuleDraft(pair).sourceWords(start, end), sink);
    }
  }

  private void addPhrase(
      AlignedPair pair, Span tight, TargetSyntax targets, RuleDraft draft, RuleSink sink) {
    for (Span span : pair.extensions(tight, UNALIGNED_REACH)) {
      if (span.length() <= maxLength + TARGET_SLACK && targets.admits(span)) {
        sink.add(table, translatedAs(span, targets, draft), 1);
      }
    }
  }

  private void addLooseWord(
      AlignedPair pair, int word, TargetSyntax syntax, RuleDraft draft, RuleSink sink) {
    draft.clear().sourceWords(word, word + 1);
    int[] targets = pair.targetsOf(word);
    if (targets.length == 0) {
      sink.add(table, draft, LOOSE_COUNT);
    }
    for (int target : targets) {
      sink.add(
          table,
          translatedAs(new Span(target, target + 1), syntax, draft),
          LOOSE_COUNT / targets.length);
    }
  }

  private static RuleDraft translatedAs(Span span, TargetSyntax syntax, RuleDraft draft) {
    syntax.describe(span, List.of(), draft.clearTarget().targetWords(span.start(), span.end()));
    return draft;
  }
}
