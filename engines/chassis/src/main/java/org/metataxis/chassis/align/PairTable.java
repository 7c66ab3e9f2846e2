package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;

/**
 * How often each source term is expected to link to each target term. Training by agreement gives
 * both directions the same counts, so they share this table. Readers see the last round's counts
 * while the next round's are added.
 */
final class PairTable {
  /** A pair is forgotten once it has less than this share of both its terms' links. */
  private static final double NEGLIGIBLE = 3e-4;

  /** The links credited beforehand to two terms with the same spelling. */
  private static final double TWIN_LINKS = 5;

  private final Row[] rows;
  private final int[] twins;
  private final double[] sourceTotals;
  private final double[] targetTotals;

  /** Starts from links spread evenly over each sentence pair, as Model 1's first round does. */
  PairTable(StemmedText source, StemmedText target, Workers workers) {
    rows = new Row[source.terms()];
    twins = IntStream.range(0, rows.length).map(term -> source.twin(term, target)).toArray();
    sourceTotals = new double[source.terms()];
    targetTotals = new double[target.terms()];
    int[][] targets = new int[target.size()][];
    IntArrayList[] occurrences = new IntArrayList[rows.length];
    Arrays.setAll(occurrences, term -> new IntArrayList());
    float[] weights = new float[source.size()];
    for (int pair = 0; pair < weights.length; pair++) {
      int[] sentence = source.sentence(pair);
      targets[pair] = target.sentence(pair);
      weights[pair] = 1f / Math.max(sentence.length, targets[pair].length);
      for (int term : sentence) {
        occurrences[term].add(pair);
        sourceTotals[term] += weights[pair] * targets[pair].length;
      }
      for (int term : targets[pair]) {
        targetTotals[term] += weights[pair] * sentence.length;
      }
    }
    addTwinsToTotals();
    // One row at a time, so that the many negligible pairs are never all in memory.
    workers.forEach(
        rows.length,
        () -> new double[target.terms()],
        (sums, term) -> {
          IntArrayList seen = new IntArrayList();
          for (int k = 0; k < occurrences[term].size(); k++) {
            int pair = occurrences[term].getInt(k);
            for (int other : targets[pair]) {
              if (sums[other] == 0) {
                seen.add(other);
              }
              sums[other] += weights[pair];
            }
          }
          rows[term] = newRow(term, seen, sums);
        });
  }

  /** Returns the row of a source term. */
  Row row(int sourceTerm) {
    return rows[sourceTerm];
  }

  /** Returns the expected links of each source term. */
  double[] sourceTotals() {
    return sourceTotals;
  }

  /** Returns the expected links of each target term. */
  double[] targetTotals() {
    return targetTotals;
  }

  /** Ends a round: the counts that were added become the counts that are read. */
  void update(Workers workers) {
    Arrays.fill(sourceTotals, 0);
    Arrays.fill(targetTotals, 0);
    for (int term = 0; term < rows.length; term++) {
      Row row = rows[term];
      for (int slot = 0; slot < row.added.length(); slot++) {
        if (row.target(slot) >= 0) {
          double count = FixedPoint.value(row.added.get(slot));
          sourceTotals[term] += count;
          targetTotals[row.target(slot)] += count;
        }
      }
    }
    addTwinsToTotals();
    workers.forEach(
        rows.length,
        () -> new double[targetTotals.length],
        (sums, term) -> {
          Row row = rows[term];
          IntArrayList seen = new IntArrayList();
          for (int slot = 0; slot < row.added.length(); slot++) {
            if (row.target(slot) >= 0) {
              seen.add(row.target(slot));
              sums[row.target(slot)] = FixedPoint.value(row.added.get(slot));
            }
          }
          rows[term] = newRow(term, seen, sums);
        });
  }

  private void addTwinsToTotals() {
    for (int term = 0; term < twins.length; term++) {
      if (twins[term] >= 0) {
        sourceTotals[term] += TWIN_LINKS;
        targetTotals[twins[term]] += TWIN_LINKS;
      }
    }
  }

  /** Makes a row of the counts worth keeping, and clears {@code sums}. */
  private Row newRow(int term, IntArrayList seen, double[] sums) {
    IntArrayList kept = new IntArrayList();
    for (int k = 0; k < seen.size(); k++) {
      int other = seen.getInt(k);
      if (other == twins[term]) {
        sums[other] += TWIN_LINKS;
      }
      if (sums[other] > NEGLIGIBLE * Math.min(sourceTotals[term], targetTotals[other])) {
        kept.add(other);
      } else {
        sums[other] = 0;
      }
    }
    Row row = new Row(kept.size());
    for (int k = 0; k < kept.size(); k++) {
      int other = kept.getInt(k);
      row.put(other, (float) sums[other]);
      sums[other] = 0;
    }
    return row;
  }

  /** The counts of one source term: an open-addressed map from target terms. */
  static final class Row {
    /** Per slot, the target term plus one and the count's bits, so a look-up is one cache miss. */
    private final int[] cells;

    private final AtomicLongArray added;

    private Row(int entries) {
      int slots = entries + entries * 2 / 3 + 1;
      cells = new int[2 * slots];
      added = new AtomicLongArray(slots);
    }

    /** Returns the count of a target term, which is 0 for a forgotten pair. */
    float count(int target) {
      return Float.intBitsToFloat(cells[2 * slot(target) + 1]);
    }

    /** Adds to the next round's count, unless the pair is forgotten. Any thread may call this. */
    void add(int target, double count) {
      added.addAndGet(slot(target), FixedPoint.of(count));
    }

    private void put(int target, float count) {
      int slot = slot(target);
      cells[2 * slot] = target + 1;
      cells[2 * slot + 1] = Float.floatToRawIntBits(count);
    }

    private int target(int slot) {
      return cells[2 * slot] - 1;
    }

    /** Returns the slot that holds a target term, or else an empty one. */
    private int slot(int target) {
      int slots = cells.length >> 1;
      int slot = (int) ((Integer.toUnsignedLong(target * 0x9E3779B9) * slots) >>> Integer.SIZE);
      while (target(slot) != target && target(slot) >= 0) {
        slot = slot + 1 == slots ? 0 : slot + 1;
      }
      return slot;
    }
  }
}
