package org.metataxis.models.tensor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * One computation, on one thread. Each operation notes how to pass the gradient back, and {@link
 * #backward} does that in reverse order.
 */
public final class Tape {
  private static final int MASKS = 64;

  private final Algebra algebra;
  private final Deque<Runnable> backwardSteps = new ArrayDeque<>();
  private final Map<Parameter, Tensor> weights = new HashMap<>();
  private final SplittableRandom random;
  private final float dropout;

  /** Starts a computation that scores, and so drops nothing. */
  public Tape(Algebra algebra) {
    this(algebra, 0, 0);
  }

  /** Starts one that trains, in which {@link #drop} zeroes a share of the values. */
  public Tape(Algebra algebra, float dropout, long seed) {
    this.algebra = algebra;
    this.dropout = dropout;
    this.random = new SplittableRandom(seed);
  }

  Algebra algebra() {
    return algebra;
  }

  /** Returns weights as a part of this computation. */
  public Tensor of(Parameter parameter) {
    return weights.computeIfAbsent(parameter, Parameter::tensor);
  }

  /** Notes how an operation passes the gradient of its result on to its inputs. */
  public void onBackward(Runnable step) {
    backwardSteps.push(step);
  }

  /** Computes all gradients. */
  public void backward() {
    while (!backwardSteps.isEmpty()) {
      backwardSteps.pop().run();
    }
  }

  /** Returns each row times a matrix. */
  public Tensor times(Tensor rows, Parameter matrix) {
    Tensor factor = of(matrix);
    Tensor result =
        new Tensor(algebra.multiply(rows, factor, Algebra.Transposed.NEITHER), factor.columns());
    onBackward(
        () -> {
          Tensor back = result.gradients();
          rows.absorb(algebra.multiply(back, factor, Algebra.Transposed.RIGHT));
          factor.absorb(algebra.multiply(rows, back, Algebra.Transposed.LEFT));
        });
    return result;
  }

  /** Returns the dot product of each row with each of some others. */
  public Tensor dots(Tensor rows, Tensor others) {
    Tensor result =
        new Tensor(algebra.multiply(rows, others, Algebra.Transposed.RIGHT), others.size());
    onBackward(
        () -> {
          Tensor back = result.gradients();
          rows.absorb(algebra.multiply(back, others, Algebra.Transposed.NEITHER));
          others.absorb(algebra.multiply(back, rows, Algebra.Transposed.LEFT));
        });
    return result;
  }

  /** Returns some rows, each as often as it is named. */
  public Tensor select(Tensor from, int[] indices) {
    float[][] rows = new float[indices.length][];
    Arrays.setAll(rows, i -> from.row(indices[i]));
    Tensor result = new Tensor(rows, from.columns());
    onBackward(
        () -> {
          for (int i = 0; i < indices.length; i++) {
            RowMath.add(result.gradient(i), from.gradient(indices[i]));
          }
        });
    return result;
  }

  /** Returns for each group of rows their sum, over the square root of their number. */
  public Tensor pool(Tensor from, int[][] groups) {
    Tensor result = new Tensor(new float[groups.length][from.columns()], from.columns());
    for (int i = 0; i < groups.length; i++) {
      for (int member : groups[i]) {
        RowMath.addMultiple(share(groups[i]), from.row(member), result.row(i));
      }
    }
    onBackward(
        () -> {
          for (int i = 0; i < groups.length; i++) {
            for (int member : groups[i]) {
              RowMath.addMultiple(share(groups[i]), result.gradient(i), from.gradient(member));
            }
          }
        });
    return result;
  }

  private static float share(int[] group) {
    return (float) (1 / Math.sqrt(group.length));
  }

  /** Returns the sum of two tensors. The second may be a single row, which is added to all. */
  public Tensor plus(Tensor left, Tensor right) {
    IntUnaryOperator partner = row -> right.size() == 1 ? 0 : row;
    Tensor result = copy(left);
    for (int i = 0; i < result.size(); i++) {
      RowMath.add(right.row(partner.applyAsInt(i)), result.row(i));
    }
    onBackward(
        () -> {
          for (int i = 0; i < result.size(); i++) {
            RowMath.add(result.gradient(i), left.gradient(i));
            RowMath.add(result.gradient(i), right.gradient(partner.applyAsInt(i)));
          }
        });
    return result;
  }

  /** Returns a tensor times a number. */
  public Tensor scale(float factor, Tensor input) {
    Tensor result = copy(input);
    for (int i = 0; i < result.size(); i++) {
      RowMath.scale(factor, result.row(i));
    }
    onBackward(
        () -> {
          for (int i = 0; i < result.size(); i++) {
            RowMath.addMultiple(factor, result.gradient(i), input.gradient(i));
          }
        });
    return result;
  }

  /** Returns the rows of several tensors joined end to end. */
  public Tensor concat(Tensor... parts) {
    int columns = Arrays.stream(parts).mapToInt(Tensor::columns).sum();
    Tensor result = new Tensor(new float[parts[0].size()][columns], columns);
    int at = 0;
    for (Tensor part : parts) {
      int start = at;
      for (int i = 0; i < part.size(); i++) {
        System.arraycopy(part.row(i), 0, result.row(i), start, part.columns());
      }
      onBackward(
          () -> {
            float[][] back = new float[part.size()][];
            Arrays.setAll(
                back, i -> Arrays.copyOfRange(result.gradient(i), start, start + part.columns()));
            part.absorb(back);
          });
      at += part.columns();
    }
    return result;
  }

  /** Returns a tensor with its negative values set to 0. */
  public Tensor rectify(Tensor input) {
    Tensor result = copy(input);
    for (int i = 0; i < result.size(); i++) {
      RowMath.rectify(result.row(i));
    }
    onBackward(
        () -> {
          for (int i = 0; i < result.size(); i++) {
            passWherePositive(result.row(i), result.gradient(i), input.gradient(i));
          }
        });
    return result;
  }

  /** A quotient that is 1 or 0 stands for the comparison, which would not be vectorized. */
  private static void passWherePositive(float[] values, float[] gradient, float[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += gradient[j] * (values[j] / (values[j] + Float.MIN_NORMAL));
    }
  }

  /** Applies dropout. The rows draw their masks from a few, since random numbers are costly. */
  public Tensor drop(Tensor input) {
    if (dropout == 0) {
      return input;
    }
    float[][] masks = new float[MASKS][input.columns()];
    for (float[] mask : masks) {
      for (int j = 0; j < mask.length; j++) {
        mask[j] = random.nextDouble() < dropout ? 0 : 1 / (1 - dropout);
      }
    }
    int[] drawn = random.ints(input.size(), 0, MASKS).toArray();
    Tensor result = copy(input);
    for (int i = 0; i < drawn.length; i++) {
      RowMath.multiply(masks[drawn[i]], result.row(i));
    }
    onBackward(
        () -> {
          for (int i = 0; i < drawn.length; i++) {
            RowMath.addProduct(masks[drawn[i]], result.gradient(i), input.gradient(i));
          }
        });
    return result;
  }

  private static Tensor copy(Tensor input) {
    float[][] rows = new float[input.size()][];
    Arrays.setAll(rows, i -> input.row(i).clone());
    return new Tensor(rows, input.columns());
  }
}
