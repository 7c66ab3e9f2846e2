package org.metataxis.models.neural;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.metataxis.models.tensor.RowMath;

/**
 * A matrix that is being trained, by AdaGrad (Duchi et al. 2011). Only touched rows are updated.
 */
final class TrainableMatrix {
  /** Keeps the first small gradients of a row from making large steps. */
  private static final float FIRST_SQUARES = 0.1f;

  final float[] values;
  private final float[] gradient;
  private final float[] squares;
  private final int width;
  private final float rate;
  private final BitSet touched = new BitSet();

  /** Starts with random values up to a bound. */
  TrainableMatrix(int rows, int width, float bound, float rate, SplittableRandom random) {
    this.width = width;
    this.rate = rate;
    values = new float[rows * width];
    gradient = new float[values.length];
    squares = new float[values.length];
    Arrays.fill(squares, FIRST_SQUARES);
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (bound * (2 * random.nextDouble() - 1));
    }
  }

  /** Copies some rows, one after another. */
  void gather(int[] rows, int count, float[] into) {
    for (int i = 0; i < count; i++) {
      System.arraycopy(values, rows[i] * width, into, i * width, width);
    }
  }

  /** Adds the gradient of rows that were gathered. */
  void scatter(int[] rows, int count, float[] from) {
    for (int i = 0; i < count; i++) {
      touched.set(rows[i]);
      int to = rows[i] * width;
      for (int column = 0; column < width; column++) {
        gradient[to + column] += from[i * width + column];
      }
    }
  }

  /** Adds the gradient of all rows. */
  void add(float[] whole) {
    RowMath.add(whole, gradient);
    touched.set(0, values.length / width);
  }

  /** Descends, at a share of the layer's rate. */
  void update(float share) {
    float step = rate * share;
    for (int row = touched.nextSetBit(0); row >= 0; ) {
      int end = touched.nextClearBit(row);
      descend(row * width, end * width, step);
      row = touched.nextSetBit(end);
    }
    touched.clear();
  }

  private void descend(int from, int to, float step) {
    for (int i = from; i < to; i++) {
      squares[i] += gradient[i] * gradient[i];
      values[i] -= step * gradient[i] / (float) Math.sqrt(squares[i]);
    }
    Arrays.fill(gradient, from, to, 0);
  }
}
