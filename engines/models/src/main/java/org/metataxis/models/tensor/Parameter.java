package org.metataxis.models.tensor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.BinaryWriter;

/** A matrix of weights. Threads may share it between two updates. */
public final class Parameter {
  private static final float LEVELS = Byte.MAX_VALUE;

  private final float[][] rows;
  private final int columns;

  private final boolean isFactor;

  /** Saves training from copying the factor of a product out of the heap at each use. */
  private @Nullable FloatBuffer nativeCopy;

  private Parameter(int size, int columns, boolean isFactor) {
    this.rows = new float[size][columns];
    this.columns = columns;
    this.isFactor = isFactor;
  }

  static FloatBuffer allocate(int values) {
    return ByteBuffer.allocateDirect(values * Float.BYTES)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  /** Returns zeros that map rows of one length to rows of another. */
  public static Parameter linear(int inputs, int outputs) {
    return new Parameter(inputs, outputs, true);
  }

  /** Returns zeros of which single rows are looked up. */
  public static Parameter table(int size, int columns) {
    return new Parameter(size, columns, false);
  }

  void prepareForTraining() {
    if (isFactor) {
      nativeCopy = allocate(size() * columns);
      for (int row = 0; row < size(); row++) {
        nativeCopy.put(row * columns, rows[row]);
      }
    }
  }

  /** Returns the weights for one computation, with a gradient of its own. */
  Tensor tensor() {
    return new Tensor(rows, columns, nativeCopy);
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns the length of a row. */
  public int columns() {
    return columns;
  }

  /** Changes a row in place. */
  public void change(int row, Consumer<float[]> change) {
    change.accept(rows[row]);
    if (nativeCopy != null) {
      nativeCopy.put(row * columns, rows[row]);
    }
  }

  /** Draws the weights evenly, so that a product keeps about the size of its input. */
  public void randomize(SplittableRandom random) {
    double range = Math.sqrt(isFactor ? 6.0 / (size() + columns) : 3.0 / columns);
    for (int row = 0; row < size(); row++) {
      change(
          row,
          values -> {
            for (int i = 0; i < columns; i++) {
              values[i] = (float) random.nextDouble(-range, range);
            }
          });
    }
  }

  /** Writes each row as a scale and a byte for each weight. */
  public void writeRounded(BinaryWriter out) {
    byte[] bytes = new byte[columns];
    for (float[] row : rows) {
      float largest = Float.MIN_NORMAL * LEVELS;
      for (float value : row) {
        largest = Math.max(largest, Math.abs(value));
      }
      for (int i = 0; i < columns; i++) {
        bytes[i] = (byte) Math.round(row[i] * LEVELS / largest);
      }
      out.putFloat(largest / LEVELS);
      out.putBytes(bytes, columns);
    }
  }

  /** Reads what {@link #writeRounded} wrote. */
  public void readRounded(ByteBuffer in) {
    for (int row = 0; row < size(); row++) {
      float scale = in.getFloat();
      change(
          row,
          values -> {
            for (int i = 0; i < columns; i++) {
              values[i] = scale * in.get();
            }
          });
    }
  }
}
