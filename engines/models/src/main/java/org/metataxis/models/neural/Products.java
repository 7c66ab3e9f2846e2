package org.metataxis.models.neural;

import org.metataxis.core.work.Progress;

/** Multiplies matrices that are stored row by row. An array may be longer than its matrix. */
interface Products {
  /** Which factor is stored with its rows and columns exchanged. */
  enum Transposed {
    NEITHER,
    LEFT,
    RIGHT
  }

  /** The sizes of a product: the left factor has {@code rows} by {@code inner} values. */
  record Sizes(int rows, int inner, int columns) {}

  /** Overwrites the result with the product. */
  void multiply(float[] left, float[] right, Transposed transposed, Sizes sizes, float[] result);

  /** Returns OpenBLAS if it loads here, and else plain Java, with a warning. */
  static Products fastest(Progress progress) {
    try {
      return new BlasProducts();
    } catch (LinkageError e) {
      progress.warn(
          "OpenBLAS does not load here ("
              + e
              + "), so the neural model trains several times as slowly");
      return new JavaProducts();
    }
  }
}
