package org.metataxis.models.tensor;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.threads.Workers;

/**
 * Updates weights by AdamW (Loshchilov and Hutter 2019). Rows without a gradient are left alone.
 */
public final class Adam {
  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.98f;
  private static final float EPSILON = 1e-4f;
  private static final float WEIGHT_DECAY = 0.1f;

  private final List<Parameter> parameters;
  private final float[][][] means;
  private final float[][][] squares;

  /** Starts with no memory of gradients. */
  public Adam(List<Parameter> parameters) {
    this.parameters = parameters;
    parameters.forEach(Parameter::prepareForTraining);
    means = zeros();
    squares = zeros();
  }

  private float[][][] zeros() {
    return parameters.stream()
        .map(one -> new float[one.size()][one.columns()])
        .toArray(float[][][]::new);
  }

  /** Takes one step against the summed gradients of some computations, in their order. */
  public void update(List<Tape> tapes, float rate, Workers workers) {
    List<List<Tensor>> gradients =
        parameters.stream().map(one -> tapes.stream().map(tape -> tape.of(one)).toList()).toList();
    workers.forEach(parameters.size(), index -> update(index, gradients.get(index), rate));
  }

  private void update(int index, List<Tensor> parts, float rate) {
    Parameter parameter = parameters.get(index);
    for (int row = 0; row < parameter.size(); row++) {
      float[] sum = null;
      for (Tensor part : parts) {
        if (!part.hasGradient(row)) {
          continue;
        }
        if (sum == null) {
          sum = part.gradient(row);
        } else {
          RowMath.add(part.gradient(row), sum);
        }
      }
      if (sum != null) {
        float[] mean = means[index][row];
        float[] square = squares[index][row];
        remember(sum, mean, square);
        parameter.change(row, weights -> move(weights, mean, square, rate));
      }
    }
  }

  /** The tiny terms keep the values from decaying into subnormal ones, which are slow. */
  private static void remember(float[] gradient, float[] mean, float[] square) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] = MEAN_DECAY * mean[i] + (1 - MEAN_DECAY) * gradient[i] + 1e-20f;
    }
    for (int i = 0; i < square.length; i++) {
      square[i] =
          SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * gradient[i] * gradient[i] + 1e-20f;
    }
  }

  private static void move(float[] weights, float[] mean, float[] square, float rate) {
    float kept = 1 - rate * WEIGHT_DECAY;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = kept * weights[i] - rate * mean[i] / ((float) Math.sqrt(square[i]) + EPSILON);
    }
  }

  /** Writes the weights and all that the next step depends on, exactly. */
  public void save(BinaryWriter out) {
    forEachRow(
        row -> {
          for (float value : row) {
            out.putFloat(value);
          }
        });
  }

  /** Reads what {@link #save} wrote. */
  public void restore(FloatBuffer in) {
    forEachRow(in::get);
  }

  private void forEachRow(Consumer<float[]> action) {
    for (int index = 0; index < parameters.size(); index++) {
      for (int row = 0; row < means[index].length; row++) {
        parameters.get(index).change(row, action);
        action.accept(means[index][row]);
        action.accept(squares[index][row]);
      }
    }
  }
}
