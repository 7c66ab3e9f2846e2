package org.metataxis.parser.attach;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;

/** The weights during training, with what their average needs. Reading is safe between updates. */
final class GrowingWeights implements MoveScorer {
  private static final int SLOT = 1 + Move.COLUMNS;

  /**
   * The most features that the trained parser keeps, the strongest first. Every three take 32
   * bytes.
   */
  private static final int MOST_FEATURES = 500_000;

  /** For each slot a feature and its weights, with linear probing. */
  private int[] cells = new int[SLOT << 12];

  /**
   * For each weight, the sum of its updates, each multiplied by the time at which it was made. The
   * averaged weight follows from this.
   */
  private float[] history = new float[cells.length];

  private int size;

  private int find(int key) {
    int at = key * SLOT & (cells.length - 1);
    while (cells[at] != key && cells[at] != 0) {
      at = (at + SLOT) & (cells.length - 1);
    }
    return at;
  }

  @Override
  public void score(Clues clues, int[] sums) {
    // Touching every slot first lets the processor wait for all its cache misses at once.
    int taken = 0;
    for (int i = 0; i < clues.size(); i++) {
      taken |= cells[clues.key(i) * SLOT & (cells.length - 1)];
    }
    Arrays.fill(sums, 0);
    for (int i = 0; taken != 0 && i < clues.size(); i++) {
      int at = find(clues.key(i));
      sums[0] += cells[at + 1];
      sums[1] += cells[at + 2];
      sums[2] += cells[at + 3];
    }
  }

  void update(int key, int column, int change, long time) {
    int at = find(key);
    cells[at + 1 + column] += change;
    history[at + 1 + column] += (float) (change * time);
    if (cells[at] == 0) {
      cells[at] = key;
      if (++size > cells.length / SLOT / 2) {
        grow();
      }
    }
  }

  private void grow() {
    int[] oldCells = cells;
    float[] oldHistory = history;
    cells = new int[2 * oldCells.length];
    history = new float[cells.length];
    for (int from = 0; from < oldCells.length; from += SLOT) {
      if (oldCells[from] != 0) {
        int to = find(oldCells[from]);
        System.arraycopy(oldCells, from, cells, to, SLOT);
        System.arraycopy(oldHistory, from, history, to, SLOT);
      }
    }
  }

  MoveWeights average(long time) {
    IntUnaryOperator mean = at -> Math.round(Classifier.UNIT * (cells[at] - history[at] / time));
    long[] weakestLast =
        IntStream.range(0, cells.length / SLOT)
            .map(slot -> slot * SLOT)
            .filter(at -> cells[at] != 0)
            .mapToLong(
                at ->
                    (long) -IntStream.range(at + 1, at + SLOT).map(mean).map(Math::abs).sum()
                            << Integer.SIZE
                        | at)
            .sorted()
            .limit(MOST_FEATURES)
            .toArray();
    MoveWeights weights = MoveWeights.withRoomFor(weakestLast.length * 2 / 3);
    for (long entry : weakestLast) {
      int at = (int) entry;
      weights.put(
          cells[at], mean.applyAsInt(at + 1), mean.applyAsInt(at + 2), mean.applyAsInt(at + 3));
    }
    return weights;
  }
}
