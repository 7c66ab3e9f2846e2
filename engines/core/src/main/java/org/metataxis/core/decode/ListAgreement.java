package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;

/**
 * How far a list agrees with each of its translations: the share of a translation's pairs of
 * neighbouring words that one drawn from the list by its score would have too. Where many
 * translations are about as good, any one of them is less likely to be right.
 */
final class ListAgreement {
  /** Scores are divided by this, so that the runners-up have a say. */
  private static final double TEMPERATURE = 1.5;

  private final Long2DoubleOpenHashMap shares = new Long2DoubleOpenHashMap();

  /** Takes a list, best first. */
  ListAgreement(List<RankedDerivation> list) {
    double[] weights =
        list.stream()
            .mapToDouble(one -> StrictMath.exp((one.score() - list.get(0).score()) / TEMPERATURE))
            .toArray();
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < weights.length; i++) {
      for (long pair : pairs(list.get(i))) {
        shares.addTo(pair, weights[i] / total);
      }
    }
  }

  double with(RankedDerivation translation) {
    return pairs(translation).longStream().mapToDouble(shares::get).average().orElse(1);
  }

  private static LongSet pairs(RankedDerivation translation) {
    LongSet pairs = new LongOpenHashSet();
    long before = Vocabulary.BEGIN;
    for (int word : translation.derivation().words()) {
      pairs.add(before << Integer.SIZE | word);
      before = word;
    }
    return pairs;
  }
}
