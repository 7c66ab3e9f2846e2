package org.metataxis.models.tensor;

/** Multiplies matrices. An instance serves one thread. */
public interface Algebra {
  /** Which factor of a product counts with its rows and columns exchanged. */
  enum Transposed {
    NEITHER,
    LEFT,
    RIGHT
  }

  /** Returns the rows of a product. */
  float[][] multiply(Tensor left, Tensor right, Transposed transposed);

  /** Returns OpenBLAS if it loads here, and else plain Java. */
  static Algebra fastest() {
    try {
      return new BlasAlgebra();
    } catch (LinkageError e) {
      return new JavaAlgebra();
    }
  }
}
