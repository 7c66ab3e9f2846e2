package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2FloatMap;
import it.unimi.dsi.fastutil.ints.Int2FloatMaps;
import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the known sentences that are most like a given one. It takes a bounded time whatever their
 * number, since it follows the rarest words alone, and compares only those that share most of them.
 */
public final class NearSearch {
  private static final int MOST_POSTINGS = 4000;
  private static final int MOST_OF_ONE_WORD = 1000;
  private static final int COMPARED = 12;

  private final UnitIndex index;
  private final int[] words;
  private final Int2FloatOpenHashMap shared = new Int2FloatOpenHashMap(MOST_POSTINGS);

  /** Starts from those words of a sentence that pass a test. */
  public NearSearch(UnitIndex index, int[] words, IntPredicate followed) {
    this.index = index;
    this.words = words;
    int[] rarestFirst =
        Arrays.stream(words).filter(word -> word != 0 && followed.test(word)).distinct().toArray();
    IntArrays.stableSort(rarestFirst, (a, b) -> Integer.compare(index.count(a), index.count(b)));
    int left = MOST_POSTINGS;
    for (int word : rarestFirst) {
      int count = index.count(word);
      if (Math.min(count, MOST_OF_ONE_WORD) > left) {
        break;
      }
      float weight = (float) StrictMath.log(1 + (double) index.size() / Math.max(1, count));
      for (int rank = Math.max(0, count - MOST_OF_ONE_WORD); rank < count; rank++, left--) {
        shared.addTo(index.unit(word, rank), weight);
      }
    }
  }

  /**
   * Returns at most so many sentences of at least some {@link Overlap#closeness}, the closest and
   * latest first.
   */
  public int[] nearest(int most, double leastCloseness) {
    Int2DoubleOpenHashMap closeness = new Int2DoubleOpenHashMap();
    for (int unit : mostPromising()) {
      closeness.put(unit, Overlap.of(words, index.words(unit)).closeness());
    }
    return Arrays.stream(best(closeness.keySet().iterator(), most, closeness::get))
        .filter(unit -> closeness.get(unit) >= leastCloseness)
        .toArray();
  }

  /**
   * Returns at most so many sentences that have a word: those that share most else for their
   * length, and then the latest.
   */
  public int[] having(int word, int most) {
    int count = index.count(word);
    return best(
        IntStream.range(Math.max(0, count - MOST_OF_ONE_WORD), count)
            .map(rank -> index.unit(word, rank))
            .iterator(),
        most,
        unit -> shared.get(unit) / (words.length + index.length(unit)));
  }

  /** Most sentences share too little to be worth looking up their length. */
  private int[] mostPromising() {
    BestUnits best = new BestUnits(COMPARED);
    double leastDivisor = Math.sqrt(words.length);
    for (Int2FloatMap.Entry entry : Int2FloatMaps.fastIterable(shared)) {
      if (best.mayTake(entry.getFloatValue() / leastDivisor)) {
        int unit = entry.getIntKey();
        best.offer(
            unit, entry.getFloatValue() / Math.sqrt(Math.max(words.length, index.length(unit))));
      }
    }
    return best.units();
  }

  private static int[] best(PrimitiveIterator.OfInt units, int most, IntToDoubleFunction value) {
    BestUnits best = new BestUnits(most);
    units.forEachRemaining((int unit) -> best.offer(unit, value.applyAsDouble(unit)));
    return best.units();
  }
}
