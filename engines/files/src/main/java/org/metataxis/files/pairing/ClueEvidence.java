package org.metataxis.files.pairing;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What the clues of a passage say about its translation in one document. A partner that is found
 * counts the more, the rarer it is in that document, whose passages all share one topic.
 */
final class ClueEvidence {
  /** In a document of a few words, no word is common yet. */
  private static final int UNSEEN_CLUES = 100;

  private final ClueLexicon lexicon;
  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private final double total;

  /** Prepares to look for translations among the passages of a document. */
  ClueEvidence(ClueLexicon lexicon, List<Passage> candidates) {
    this.lexicon = lexicon;
    candidates.stream()
        .flatMap(one -> one.split().stream())
        .forEach(one -> Arrays.stream(one.clues()).forEach(clue -> counts.addTo(clue, 1)));
    total = counts.values().intStream().sum() + UNSEEN_CLUES;
  }

  /**
   * Returns what gives the log of how much likelier a candidate's clues are in a translation of a
   * passage than by chance.
   */
  ToDoubleFunction<Passage> about(Passage passage) {
    double allMissing =
        Arrays.stream(passage.clues())
            .mapToDouble(clue -> Math.log1p(-lexicon.reliability(clue)))
            .sum();
    int[] telling =
        Arrays.stream(passage.clues())
            .filter(
                clue -> lexicon.reliability(clue) > 0 && counts.containsKey(lexicon.partner(clue)))
            .toArray();
    return candidate -> {
      double evidence = allMissing;
      for (int clue : telling) {
        int partner = lexicon.partner(clue);
        if (candidate.has(partner)) {
          double reliability = lexicon.reliability(clue);
          double oddsByChance = candidate.clues().length * (counts.get(partner) / total);
          evidence += Math.log((1 + reliability / oddsByChance) / (1 - reliability));
        }
      }
      return evidence;
    };
  }
}
