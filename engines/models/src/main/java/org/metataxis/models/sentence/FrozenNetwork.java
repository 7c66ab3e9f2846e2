package org.metataxis.models.sentence;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.metataxis.models.tensor.Algebra;
import org.metataxis.models.tensor.JavaAlgebra;
import org.metataxis.models.tensor.RowMath;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * A trained network, with the products that do not depend on the sentence. Its weights must not
 * change any more. Safe to share among threads.
 */
final class FrozenNetwork {
  private final SentenceNetwork weights;
  private final Algebra algebra = new JavaAlgebra();

  /** All that the decoder's state is multiplied by, side by side, since long rows are quicker. */
  private final Tensor fromState;

  private final Tensor pieces;
  private final Tensor frequentAsColumns;
  private final Tensor pieceToGates;
  private final AtomicReferenceArray<float @Nullable []> gatesOfPiece;

  /** What a state of the decoder adds to the steps that follow it. */
  record Context(float[] gates, float[] hidden, float[] query, float[] habit) {}

  FrozenNetwork(SentenceNetwork weights) {
    this.weights = weights;
    Tape tape = newTape();
    fromState =
        tape.concat(
            tape.of(weights.decoder.recurrent()),
            tape.of(weights.stateToHidden),
            tape.of(weights.pointer.queries()),
            tape.of(weights.pointer.habits()));
    pieces = tape.of(weights.pieces);
    frequentAsColumns =
        tape.select(pieces, Shortlist.forScoring(new SentenceBatch(), pieces.size()).pieces())
            .transposed();
    pieceToGates = tape.of(weights.decoder.input());
    gatesOfPiece = new AtomicReferenceArray<>(pieces.size());
  }

  SentenceNetwork weights() {
    return weights;
  }

  Tape newTape() {
    return new Tape(algebra);
  }

  /** Returns the rows of a shortlist's pieces as columns. It starts with the frequent ones. */
  Tensor asColumns(int[] shortlist) {
    float[][] rows = new float[pieces.columns()][];
    Arrays.setAll(rows, row -> Arrays.copyOf(frequentAsColumns.row(row), shortlist.length));
    for (int column = frequentAsColumns.columns(); column < shortlist.length; column++) {
      float[] piece = pieces.row(shortlist[column]);
      for (int row = 0; row < rows.length; row++) {
        rows[row][column] = piece[row];
      }
    }
    return new Tensor(rows, shortlist.length);
  }

  /** Returns what a piece adds to the decoder's gates, not a copy. */
  float[] gatesOf(int piece) {
    float[] gates = gatesOfPiece.get(piece);
    if (gates == null) {
      float[] input = pieces.row(piece).clone();
      RowMath.scale(SentenceNetwork.EMBEDDING_SCALE, input);
      gates = times(new float[][] {input}, pieceToGates)[0];
      gatesOfPiece.set(piece, gates);
    }
    return gates;
  }

  Context[] contextsOf(float[][] states) {
    int gates = weights.decoder.recurrent().columns();
    int hidden = gates + weights.stateToHidden.columns();
    int query = hidden + weights.pointer.queries().columns();
    Context[] contexts = new Context[states.length];
    float[][] products = times(states, fromState);
    for (int i = 0; i < contexts.length; i++) {
      float[] all = products[i];
      contexts[i] =
          new Context(
              Arrays.copyOf(all, gates),
              Arrays.copyOfRange(all, gates, hidden),
              Arrays.copyOfRange(all, hidden, query),
              Arrays.copyOfRange(all, query, all.length));
    }
    return contexts;
  }

  float[][] times(float[][] rows, Tensor matrix) {
    return algebra.multiply(new Tensor(rows, matrix.size()), matrix, Algebra.Transposed.NEITHER);
  }
}
