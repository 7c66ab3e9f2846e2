package org.metataxis.core.extract;

import java.util.List;
import org.metataxis.core.corpus.AlignedPair;
import org.metataxis.core.result.Span;

/**
 * Extracts bilingual phrases (Och and Ney 2004; Koehn et al. 2003).
 *
 * @param table the table to put them in
 * @param maxLength the most words on the source side
 * @param everyWord whether to learn from single words that form no phrase as well, so that a word
 *     seen in training always has a translation: nothing if it is unaligned, else its linked words
 */
public record PhrasePairs(int table, int maxLength, boolean everyWord) implements RuleExtractor {
  /** The target side may be this much longer than the longest source side. */
  private static final int TARGET_SLACK = 3;

  /** How many unaligned words a phrase may take in on each side. */
  private static final int UNALIGNED_REACH = 2;

  /** What a word that forms no phrase counts for. */
  private static final double LOOSE_COUNT = 0.1;

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    extract(pair, TargetSyntax.NONE, sink);
  }

  /** Extracts the phrases that a target syntax admits, with their structure. */
  public void extract(AlignedPair pair, TargetSyntax syntax, RuleSink sink) {
    RuleDraft draft = new RuleDraft(pair);
    int size = pair.source().size();
    for (int start = 0; start < size; start++) {
      for (int end = start + 1; end <= Math.min(size, start + maxLength); end++) {
        Span tight = pair.consistentProjection(start, end);
        if (tight != null) {
          draft.clear().sourceWords(start, end);
          for (Span span : pair.extensions(tight, UNALIGNED_REACH)) {
            if (span.length() <= maxLength + TARGET_SLACK && syntax.admits(span)) {
              sink.add(table, translatedAs(span, syntax, draft), 1);
            }
          }
        } else if (everyWord && end == start + 1 && pair.alignment().size() > 0) {
          addLooseWord(pair, start, syntax, draft, sink);
        }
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
