package org.metataxis.chassis.align;

import static org.metataxis.chassis.align.Jumps.DECAY;
import static org.metataxis.chassis.align.Jumps.KINDS;
import static org.metataxis.chassis.align.Jumps.STAY;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Link posteriors in one direction, where each emitted word comes from one given word or from NULL.
 * One thread reuses a trellis for pair after pair: {@link #reset}, set the emissions, run a model,
 * and read the posteriors.
 *
 * <p>The HMM begins before the first given word and ends with a jump past the last. NULL keeps the
 * position it came from (Och and Ney 2003). Time and space are linear in the number of cells.
 */
final class Trellis {
  /** The chance that a word comes from NULL, before looking at it. */
  static final double NULL_PRIOR = 0.25;

  /** The column of the first given word. The start is just left of it, and then a zero margin. */
  private static final int FIRST = 4;

  private int[] given = {};
  private int steps;
  private int end;
  private int width;

  /** A row per emitted word: first its emission probabilities, then its posteriors. */
  private double[] cells = {};

  private double[] nulls = {};

  /** Row j is the distribution of the position after j words. */
  private double[] forward = {};

  /** Row j is the part of the next row of {@code forward} in which word j is not from NULL. */
  private double[] linked = {};

  private double[] scales = {};
  private double[] transitions = {};
  private double[] normalizers = {};
  private double[] taken = {};
  private double[] backward = {};
  private double[] arrivals = {};
  private double[] far = {};

  /** Makes room for a pair. */
  void reset(int[] givenTerms, int emittedLength) {
    given = givenTerms;
    steps = emittedLength;
    end = FIRST + given.length;
    width = end + FIRST + 1;
    cells = room(cells, steps * width);
    linked = room(linked, steps * width);
    forward = room(forward, (steps + 1) * width);
    nulls = room(nulls, steps);
    scales = room(scales, steps);
    transitions = room(transitions, width * KINDS);
    taken = room(taken, width * KINDS);
    normalizers = room(normalizers, width);
    backward = room(backward, width);
    arrivals = room(arrivals, width);
    far = room(far, width);
  }

  private static double[] room(double[] array, int length) {
    return DoubleArrays.grow(array, length, 0);
  }

  /** Sets the probability of emitted word j from given word i. */
  void emit(int i, int j, double probability) {
    cells[j * width + FIRST + i] = probability;
  }

  /** Sets the probability of emitted word j from NULL. */
  void emitFromNull(int j, double probability) {
    nulls[j] = NULL_PRIOR / (1 - NULL_PRIOR) * probability;
  }

  /** Returns the posterior that emitted word j comes from given word i. */
  double posterior(int i, int j) {
    return cells[j * width + FIRST + i];
  }

  /** Computes posteriors under IBM Model 1 (Brown et al. 1993), which ignores word order. */
  void runModel1() {
    for (int j = 0; j < steps; j++) {
      int row = j * width;
      double sum = nulls[j] * given.length;
      for (int i = FIRST; i < end; i++) {
        sum += cells[row + i];
      }
      double scale = 1 / sum;
      for (int i = FIRST; i < end; i++) {
        cells[row + i] *= scale;
      }
    }
  }

  /** Computes posteriors under the HMM, by forward-backward with each step rescaled. */
  void runHmm(Jumps jumps) {
    setTransitions(jumps);
    Arrays.fill(forward, 0, (steps + 1) * width, 0);
    forward[FIRST - 1] = 1;
    for (int j = 0; j < steps; j++) {
      stepForward(j);
    }
    Arrays.fill(taken, 0, width * KINDS, 0);
    Arrays.fill(backward, 0, width, 0);
    Arrays.fill(arrivals, 0, width, 0);
    double ending = 0;
    for (int i = FIRST - 1; i < end; i++) {
      ending += forward[steps * width + i] * toEnd(i);
    }
    arrivals[end] = 1 / ending;
    stepBackward(steps, 0);
    arrivals[end] = 0;
    for (int j = steps - 1; j >= 0; j--) {
      int row = j * width;
      double scale = scales[j];
      for (int i = FIRST; i < end; i++) {
        double future = backward[i] * scale;
        arrivals[i] = cells[row + i] * future;
        cells[row + i] = linked[row + i] * future;
      }
      stepBackward(j, nulls[j] * scale);
    }
  }

  /** Adds the jumps expected by the last run of the HMM. */
  void countJumps(Jumps.Counts counts) {
    for (int i = FIRST - 1; i < end; i++) {
      double departures = 0;
      for (int kind = 0; kind < KINDS; kind++) {
        departures += taken[i * KINDS + kind];
      }
      for (int kind = 0; kind < KINDS; kind++) {
        double offered = departures * reach(i, kind) * normalizers[i];
        counts.add(context(i), kind, taken[i * KINDS + kind], offered);
      }
    }
  }

  private int context(int column) {
    return column < FIRST ? Jumps.START : Jumps.context(given[column - FIRST]);
  }

  /** Counts the places that a kind of jump can land on, each by its decay. */
  private double reach(int column, int kind) {
    int nearest = column + kind - STAY;
    if (nearest < FIRST || nearest > end) {
      return 0;
    }
    if (kind > 0 && kind < KINDS - 1) {
      return 1;
    }
    int places = kind == 0 ? nearest - FIRST + 1 : end - nearest + 1;
    return (1 - decay(places)) / (1 - DECAY);
  }

  /** Raises the decay to a power, with the same bits on every platform. */
  private static double decay(int times) {
    double result = 1;
    double square = DECAY;
    for (int rest = times; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return result;
  }

  private double toEnd(int column) {
    int kind = Math.min(end - column + STAY, KINDS - 1);
    return transitions[column * KINDS + kind] * decay(end - column + STAY - kind);
  }

  private void setTransitions(Jumps jumps) {
    Arrays.fill(transitions, 0, width * KINDS, 0);
    for (int i = FIRST - 1; i < end; i++) {
      double sum = 0;
      for (int kind = 0; kind < KINDS; kind++) {
        sum += jumps.weight(context(i), kind) * reach(i, kind);
      }
      normalizers[i] = 1 / sum;
      for (int kind = 0; kind < KINDS; kind++) {
        transitions[i * KINDS + kind] = jumps.weight(context(i), kind) * normalizers[i];
      }
    }
  }

  private void stepForward(int j) {
    int row = j * width;
    double fromRight = 0;
    for (int i = end - 1; i >= FIRST; i--) {
      fromRight = fromRight * DECAY + flow(row, i, -3);
      far[i] = fromRight;
    }
    double fromLeft = 0;
    double sum = nulls[j];
    for (int i = FIRST; i < end; i++) {
      fromLeft = fromLeft * DECAY + flow(row, i, 4);
      double near =
          flow(row, i, -2)
              + flow(row, i, -1)
              + flow(row, i, 0)
              + flow(row, i, 1)
              + flow(row, i, 2)
              + flow(row, i, 3);
      linked[row + i] = (near + far[i] + fromLeft) * cells[row + i];
      sum += linked[row + i];
    }
    double scale = 1 / sum;
    double stay = nulls[j];
    scales[j] = scale;
    linked[row + FIRST - 1] = 0;
    for (int i = FIRST - 1; i < end; i++) {
      forward[row + width + i] = (linked[row + i] + forward[row + i] * stay) * scale;
    }
  }

  /** Returns the forward mass that enters a column by a jump of some distance. */
  private double flow(int row, int column, int distance) {
    int from = column - distance;
    return forward[row + from] * transitions[from * KINDS + STAY + distance];
  }

  /**
   * Moves {@code backward} to before word j, given the worth of {@code arrivals} at each column.
   */
  private void stepBackward(int j, double stay) {
    double toRight = 0;
    for (int i = end - 1; i >= FIRST - 1; i--) {
      toRight = toRight * DECAY + arrivals[i + 4];
      far[i] = toRight;
    }
    double toLeft = 0;
    for (int i = FIRST - 1; i < end; i++) {
      toLeft = toLeft * DECAY + arrivals[i - 3];
      double here = forward[j * width + i];
      int at = i * KINDS;
      double sum = leave(at, here, toLeft) + leave(at + KINDS - 1, here, far[i]);
      for (int kind = 1; kind < KINDS - 1; kind++) {
        sum += leave(at + kind, here, arrivals[i + kind - STAY]);
      }
      backward[i] = backward[i] * stay + sum;
    }
  }

  /** Returns the backward mass of one transition, and counts its use. */
  private double leave(int transition, double here, double there) {
    double mass = transitions[transition] * there;
    taken[transition] += here * mass;
    return mass;
  }
}
