package org.metataxis.files.pairing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Sums over all alignments in a corridor, forward and backward, to tell how probable each bead is.
 */
final class BeadLattice {
  private static final List<BeadShape> SHAPES = List.of(BeadShape.values());

  /** A term that is so much smaller than another, as a logarithm, adds nothing to it. */
  private static final double NEGLIGIBLE = 20;

  private final Corridor corridor;

  /** By row, the log weight of each shape at each column. */
  private final float[][] weights;

  private final double[][] forward;
  private final double[][] backward;

  /**
   * Weighs every bead.
   *
   * @param weight gives a logarithm
   */
  BeadLattice(Corridor corridor, ToDoubleFunction<Bead> weight) {
    this.corridor = corridor;
    weights = new float[corridor.rows()][];
    forward = new double[corridor.rows()][];
    backward = new double[corridor.rows()][];
    for (int row = 0; row < corridor.rows(); row++) {
      forward[row] = new double[corridor.last(row) - corridor.first(row) + 1];
      Arrays.fill(forward[row], Double.NEGATIVE_INFINITY);
      backward[row] = forward[row].clone();
      weights[row] = new float[forward[row].length * SHAPES.size()];
    }
    forward[0][0] = 0;
    visit(
        false,
        bead -> {
          weights[bead.source()][slot(bead)] = (float) weight.applyAsDouble(bead);
          add(forward[endRow(bead)], end(bead), forward[bead.source()][start(bead)] + weight(bead));
        });
    double[] lastRow = backward[corridor.rows() - 1];
    lastRow[lastRow.length - 1] = 0;
    visit(
        true,
        bead ->
            add(
                backward[bead.source()],
                start(bead),
                weight(bead) + backward[endRow(bead)][end(bead)]));
  }

  /**
   * Streams the beads with their probabilities, in the order of their starts, but for the
   * negligible ones.
   */
  void forEach(ObjDoubleConsumer<Bead> action) {
    visit(
        false,
        bead -> {
          double logarithm =
              forward[bead.source()][start(bead)]
                  + weight(bead)
                  + backward[endRow(bead)][end(bead)]
                  - backward[0][0];
          if (logarithm > -NEGLIGIBLE) {
            action.accept(bead, Math.exp(logarithm));
          }
        });
  }

  private void visit(boolean reversed, Consumer<Bead> action) {
    for (int rows = 0; rows < corridor.rows(); rows++) {
      int row = reversed ? corridor.rows() - 1 - rows : rows;
      for (int columns = 0; columns < forward[row].length; columns++) {
        int column = reversed ? corridor.last(row) - columns : corridor.first(row) + columns;
        for (BeadShape shape : SHAPES) {
          if (corridor.contains(row + shape.sources, column + shape.targets)) {
            action.accept(new Bead(row, column, shape));
          }
        }
      }
    }
  }

  private double weight(Bead bead) {
    return weights[bead.source()][slot(bead)];
  }

  private int slot(Bead bead) {
    return start(bead) * SHAPES.size() + bead.shape().index();
  }

  private int start(Bead bead) {
    return bead.target() - corridor.first(bead.source());
  }

  private static int endRow(Bead bead) {
    return bead.source() + bead.shape().sources;
  }

  private int end(Bead bead) {
    return bead.target() + bead.shape().targets - corridor.first(endRow(bead));
  }

  private static void add(double[] sums, int at, double term) {
    double larger = Math.max(sums[at], term);
    double gap = Math.min(sums[at], term) - larger;
    sums[at] = gap > -NEGLIGIBLE ? larger + Math.log(1 + Math.exp(gap)) : larger;
  }
}
