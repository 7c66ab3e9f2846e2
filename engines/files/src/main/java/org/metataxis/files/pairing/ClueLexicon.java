package org.metataxis.files.pairing;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * For each clue of one language, the clue that its translations most often have. Until pairs say
 * otherwise that is the same clue, as it is for numbers, names and tags.
 */
final class ClueLexicon {
  /** How far a clue is trusted to stay as it is, if it is as frequent in the other language. */
  private static final double TRUST_IN_SPELLING = 0.7;

  private static final double MOST_RELIABLE = 0.98;

  private final int[] partners;
  private final double[] reliabilities;

  /**
   * Learns from some pairs, which may be none.
   *
   * @param own how often each clue occurs in all text of this language
   * @param other the same for the other language
   */
  ClueLexicon(List<PassagePair> pairs, int[] own, int[] other) {
    partners = new int[own.length];
    reliabilities = new double[own.length];
    Int2ObjectMap<List<Passage>> translations = new Int2ObjectOpenHashMap<>();
    int[] targetCounts = new int[own.length];
    for (PassagePair pair : pairs) {
      for (int clue : pair.source().clues()) {
        translations.computeIfAbsent(clue, unused -> new ArrayList<>()).add(pair.target());
      }
      Arrays.stream(pair.target().clues()).forEach(clue -> targetCounts[clue]++);
    }
    for (int clue = 0; clue < own.length; clue++) {
      double trust =
          TRUST_IN_SPELLING
              * Math.min(own[clue], other[clue])
              / Math.max(1, Math.max(own[clue], other[clue]));
      learn(clue, trust, translations.getOrDefault(clue, List.of()), targetCounts, pairs.size());
    }
  }

  /**
   * Chooses by Dice's coefficient. One meeting of two different clues does not count, so that a
   * wrong pair cannot vouch for itself in the next round.
   */
  private void learn(
      int clue, double trust, List<Passage> translations, int[] targetCounts, int pairs) {
    Int2IntOpenHashMap meetings = new Int2IntOpenHashMap();
    translations.forEach(one -> Arrays.stream(one.clues()).forEach(met -> meetings.addTo(met, 1)));
    double seen = translations.size() + 1;
    int best = clue;
    double bestHits = meetings.get(clue) + trust;
    for (Int2IntMap.Entry met : Int2IntMaps.fastIterable(meetings)) {
      double hits = met.getIntValue() - 1;
      if (hits / (seen + targetCounts[met.getIntKey()]) > bestHits / (seen + targetCounts[best])) {
        best = met.getIntKey();
        bestHits = hits;
      }
    }
    double chance = targetCounts[best] / (pairs + 1.0);
    partners[clue] = best;
    // What nearly all passages have is still missed where it lacks.
    double discount = best == clue ? 0 : chance;
    reliabilities[clue] =
        Math.max(0, Math.min(MOST_RELIABLE, (bestHits / seen - discount) / (1 - discount)));
  }

  int partner(int clue) {
    return partners[clue];
  }

  /** Returns the probability that a translation has the partner because of this clue. */
  double reliability(int clue) {
    return reliabilities[clue];
  }
}
