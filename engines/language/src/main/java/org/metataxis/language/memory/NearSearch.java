package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2FloatOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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
  private final Int2FloatOpenHashMap shared = new Int2FloatOpenHashMap();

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
    for (int unit : best(shared.keySet().iterator(), COMPARED, this::promise)) {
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

  private double promise(int unit) {
    return shared.get(unit) / Math.sqrt(Math.max(words.length, index.length(unit)));
  }

  private static int[] best(PrimitiveIterator.OfInt units, int most, IntToDoubleFunction value) {
    IntArrayList best = new IntArrayList(most + 1);
    DoubleArrayList values = new DoubleArrayList(most + 1);
    while (units.hasNext()) {
      int unit = units.nextInt();
      double own = value.applyAsDouble(unit);
      int at = best.size();
      while (at > 0
          && (own > values.getDouble(at - 1)
              || (own == values.getDouble(at - 1) && unit > best.getInt(at - 1)))) {
        at--;
      }
      if (at < most) {
        best.add(at, unit);
        values.add(at, own);
        best.size(Math.min(most, best.size()));
        values.size(best.size());
      }
    }
    return best.toIntArray();
  }
}
