package org.metataxis.core.result;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a translation can be trusted.
 *
 * @param confidence from 0 to 1; see {@link TranslatedSentence#confidence}
 * @param doubts the reasons to check it, in the order of the source
 * @param match the known sentence that it was made from, if any
 */
public record Assessment(double confidence, List<Doubt> doubts, @Nullable NearMatch match) {
  /** Judges a translation that was made from no near match. */
  public Assessment(double confidence, List<Doubt> doubts) {
    this(confidence, doubts, null);
  }

  /** Copies the doubts. */
  public Assessment {
    doubts = List.copyOf(doubts);
  }

  /**
   * Judges by the kinds of step alone: the confidence is the share of the source that is in no
   * doubt.
   */
  static Assessment of(Step derivation) {
    List<Doubt> doubts =
        derivation.preorder().stream()
            .flatMap(step -> step.doubt().stream())
            .sorted(Comparator.comparingInt(doubt -> doubt.source().start()))
            .toList();
    double doubted = doubts.stream().mapToInt(doubt -> doubt.source().length()).sum();
    return new Assessment(1 - doubted / Math.max(1, derivation.source().length()), doubts);
  }
}
