package org.metataxis.models.tensor;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A matrix in a computation, with the gradient of the loss with respect to it. */
public final class Tensor {
  /** In values. */
  private static final int CACHE_LINE = 16;

  private final float[][] rows;
  private final int columns;

  /**
   * A row is absent until something is added to it, so a large table costs only the rows in use.
   */
  private final float[][] gradient;

  private final @Nullable FloatBuffer nativeCopy;
  private @Nullable Tensor transposed;

  /** Wraps rows of one length, without copying them. */
  public Tensor(float[][] rows, int columns) {
    this(rows, columns, null);
  }

  Tensor(float[][] rows, int columns, @Nullable FloatBuffer nativeCopy) {
    this.rows = rows;
    this.columns = columns;
    this.nativeCopy = nativeCopy;
    this.gradient = new float[rows.length][];
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns the length of a row. */
  public int columns() {
    return columns;
  }

  /** Returns a row, not a copy. */
  public float[] row(int index) {
    return rows[index];
  }

  /**
   * Returns a copy with its rows and columns exchanged. It is made once, so the values must not
   * change afterwards.
   */
  public Tensor transposed() {
    if (transposed == null) {
      float[][] turned = new float[columns][size()];
      for (int first = 0; first < size(); first += CACHE_LINE) {
        int end = Math.min(size(), first + CACHE_LINE);
        for (int column = 0; column < columns; column++) {
          for (int row = first; row < end; row++) {
            turned[column][row] = rows[row][column];
          }
        }
      }
      transposed = new Tensor(turned, size());
    }
    return transposed;
  }

  /** Returns a row of the gradient, to read or to add to. */
  public float[] gradient(int index) {
    if (gradient[index] == null) {
      gradient[index] = new float[columns];
    }
    return gradient[index];
  }

  /** Tells whether anything has reached a row of the gradient. */
  boolean hasGradient(int index) {
    return gradient[index] != null;
  }

  /** Returns the whole gradient, as the factor of a product. */
  Tensor gradients() {
    float[][] all = new float[size()][];
    Arrays.setAll(all, this::gradient);
    return new Tensor(all, columns);
  }

  /** Adds to the gradient. The rows may become its own. */
  void absorb(float[][] more) {
    for (int i = 0; i < more.length; i++) {
      if (gradient[i] == null) {
        gradient[i] = more[i];
      } else {
        RowMath.add(more[i], gradient[i]);
      }
    }
  }

  /** Returns the same values outside the heap, if they are kept there. */
  @Nullable FloatBuffer nativeCopy() {
    return nativeCopy;
  }
}
