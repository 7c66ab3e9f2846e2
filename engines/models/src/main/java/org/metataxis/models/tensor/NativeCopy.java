package org.metataxis.models.tensor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * The values of a matrix outside the heap, where OpenBLAS reads them.
 *
 * @param inPanels whether they lie in panels of {@link #PANEL} columns, one after the other, and
 *     not row by row
 */
record NativeCopy(FloatBuffer values, boolean inPanels) {
  /**
   * OpenBLAS multiplies a few rows by so narrow a matrix without repacking it, five times as fast.
   */
  static final int PANEL = 64;

  static FloatBuffer allocate(int values) {
    return ByteBuffer.allocateDirect(values * Float.BYTES + PANEL)
        .alignedSlice(PANEL)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  /** Lays the same rows out as panels, in the same memory. */
  NativeCopy asPanels(float[][] rows, int columns) {
    for (int first = 0; first < columns; first += PANEL) {
      int width = Math.min(PANEL, columns - first);
      for (int row = 0; row < rows.length; row++) {
        values.put(first * rows.length + row * width, rows[row], first, width);
      }
    }
    return new NativeCopy(values, true);
  }
}
