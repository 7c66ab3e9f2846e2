package org.metataxis.models.tensor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A layer of long short-term memory (Hochreiter and Schmidhuber 1997). Each row of its input names
 * the row before it, so sequences may share their beginnings. All rows at one depth are computed in
 * one product.
 *
 * @param input maps a row of input to the four gates
 * @param recurrent maps the output of the row before to them
 */
public record Lstm(Parameter input, Parameter recurrent, Parameter bias) {
  /** Stands for the row before the first of a sequence. */
  public static final int START = -1;

  private static final int GATES = 4;
  private static final int ADMIT = 0;
  private static final int KEEP = 1;
  private static final int SHOW = 2;
  private static final int PROPOSAL = 3;

  /** Where the squashing function reaches 1. */
  private static final float LIMIT = 3;

  /** Returns a layer of zeros. */
  public static Lstm of(int inputs, int outputs) {
    return new Lstm(
        Parameter.linear(inputs, GATES * outputs),
        Parameter.linear(outputs, GATES * outputs),
        Parameter.table(1, GATES * outputs));
  }

  /** Returns the weights. */
  public List<Parameter> parameters() {
    return List.of(input, recurrent, bias);
  }

  /**
   * Has the layer keep most of its memory at first, or it would never learn that distant rows
   * matter (Jozefowicz et al. 2015).
   */
  public void favourKeeping() {
    bias.change(
        0,
        values ->
            Arrays.fill(values, KEEP * recurrent.size(), (KEEP + 1) * recurrent.size(), 0.8f));
  }

  /** Returns the output of each row, given the row before each. */
  public Tensor apply(Tape tape, Tensor inputs, int[] before) {
    Run run = new Run(tape, tape.times(inputs, input), before);
    run.forward();
    tape.onBackward(run::backward);
    return run.outputs;
  }

  private static int[][] byDepth(int[] before) {
    int[] depths = new int[before.length];
    List<IntArrayList> levels = new ArrayList<>();
    IntArrayList path = new IntArrayList();
    for (int row = 0; row < before.length; row++) {
      int known = row;
      for (; known != START && depths[known] == 0; known = before[known]) {
        path.push(known);
      }
      for (int depth = known == START ? 0 : depths[known]; !path.isEmpty(); depth++) {
        if (depth == levels.size()) {
          levels.add(new IntArrayList());
        }
        levels.get(depth).add(path.topInt());
        depths[path.popInt()] = depth + 1;
      }
    }
    return levels.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** A rational function with the shape of tanh, which unlike that is vectorized. */
  private static float[] squash(float[] clamped, float scale, float shift) {
    float[] result = new float[clamped.length];
    for (int i = 0; i < result.length; i++) {
      float x = clamped[i];
      result[i] = shift + scale * x * (27 + x * x) / (27 + 9 * x * x);
    }
    return result;
  }

  private static void multiplyBySlope(float[] clamped, float scale, float[] gradient) {
    for (int i = 0; i < gradient.length; i++) {
      float square = clamped[i] * clamped[i];
      float root = (9 - square) / (9 + 3 * square);
      gradient[i] *= scale * root * root;
    }
  }

  private static float[] clamp(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.min(LIMIT, Math.max(-LIMIT, row[i]));
    }
    return row;
  }

  private static float[] product(float[] left, float[] right) {
    float[] result = left.clone();
    RowMath.multiply(right, result);
    return result;
  }

  /** What a row hands on to the next. */
  public record State(float[] output, float[] memory) {}

  /** Computes one row, given the sums of its gates, which it uses up. */
  public static State advance(float[] sums, @Nullable State before) {
    Cell cell = cell(sums, before == null ? null : before.memory);
    return new State(cell.output(), cell.memory);
  }

  private static Cell cell(float[] sums, float @Nullable [] memoryBefore) {
    int width = sums.length / GATES;
    float[][] parts = new float[GATES][];
    float[][] gates = new float[GATES][];
    clamp(sums);
    for (int gate = 0; gate < GATES; gate++) {
      parts[gate] = Arrays.copyOfRange(sums, gate * width, (gate + 1) * width);
      gates[gate] = gate == PROPOSAL ? squash(parts[gate], 1, 0) : squash(parts[gate], 0.5f, 0.5f);
    }
    float[] memory = product(gates[ADMIT], gates[PROPOSAL]);
    if (memoryBefore != null) {
      RowMath.addProduct(gates[KEEP], memoryBefore, memory);
    }
    float[] clamped = clamp(memory.clone());
    return new Cell(parts, gates, memory, clamped, squash(clamped, 1, 0));
  }

  /** What one row computed, kept for the gradient. The sums are those before squashing. */
  private record Cell(
      float[][] sums, float[][] gates, float[] memory, float[] clamped, float[] squashed) {
    float[] output() {
      return product(gates[SHOW], squashed);
    }
  }

  private final class Run {
    private final Algebra algebra;
    private final Tensor sums;
    private final Tensor weights;
    private final Tensor offsets;
    private final int[] before;
    private final int[][] levels;
    private final int width = recurrent.size();
    private final Cell[] cells;
    private final float[][] rows;
    private final Tensor outputs;

    Run(Tape tape, Tensor sums, int[] before) {
      this.algebra = tape.algebra();
      this.sums = sums;
      this.weights = tape.of(recurrent);
      this.offsets = tape.of(bias);
      this.before = before;
      this.levels = byDepth(before);
      this.cells = new Cell[before.length];
      this.rows = new float[before.length][];
      this.outputs = new Tensor(rows, width);
    }

    void forward() {
      for (int depth = 0; depth < levels.length; depth++) {
        int[] level = levels[depth];
        float[][] carried =
            depth == 0
                ? new float[level.length][GATES * width]
                : algebra.multiply(
                    gather(level, row -> rows[before[row]], width),
                    weights,
                    Algebra.Transposed.NEITHER);
        for (int i = 0; i < level.length; i++) {
          RowMath.add(sums.row(level[i]), carried[i]);
          RowMath.add(offsets.row(0), carried[i]);
          int row = level[i];
          cells[row] = cell(carried[i], before[row] == START ? null : cells[before[row]].memory);
          rows[row] = cells[row].output();
        }
      }
    }

    void backward() {
      float[][] memoryGradients = new float[before.length][width];
      for (int depth = levels.length - 1; depth >= 0; depth--) {
        int[] level = levels[depth];
        for (int row : level) {
          differentiate(row, memoryGradients);
        }
        if (depth > 0) {
          float[][] back =
              algebra.multiply(
                  gather(level, sums::gradient, GATES * width), weights, Algebra.Transposed.RIGHT);
          for (int i = 0; i < level.length; i++) {
            RowMath.add(back[i], outputs.gradient(before[level[i]]));
          }
        }
      }
      int[] later = IntStream.range(0, before.length).filter(row -> before[row] != START).toArray();
      weights.absorb(
          algebra.multiply(
              gather(later, row -> rows[before[row]], width),
              gather(later, sums::gradient, GATES * width),
              Algebra.Transposed.LEFT));
    }

    private void differentiate(int row, float[][] memoryGradients) {
      Cell cell = cells[row];
      float[] memory = product(outputs.gradient(row), cell.gates[SHOW]);
      multiplyBySlope(cell.clamped, 1, memory);
      RowMath.add(memoryGradients[row], memory);
      float[][] gates = new float[GATES][];
      gates[ADMIT] = product(memory, cell.gates[PROPOSAL]);
      gates[KEEP] =
          before[row] == START ? new float[width] : product(memory, cells[before[row]].memory);
      gates[SHOW] = product(outputs.gradient(row), cell.squashed);
      gates[PROPOSAL] = product(memory, cell.gates[ADMIT]);
      for (int gate = 0; gate < GATES; gate++) {
        multiplyBySlope(cell.sums[gate], gate == PROPOSAL ? 1 : 0.5f, gates[gate]);
        System.arraycopy(gates[gate], 0, sums.gradient(row), gate * width, width);
      }
      RowMath.add(sums.gradient(row), offsets.gradient(0));
      if (before[row] != START) {
        RowMath.addProduct(memory, cell.gates[KEEP], memoryGradients[before[row]]);
      }
    }

    private Tensor gather(int[] indices, IntFunction<float[]> row, int columns) {
      return new Tensor(Arrays.stream(indices).mapToObj(row).toArray(float[][]::new), columns);
    }
  }
}
