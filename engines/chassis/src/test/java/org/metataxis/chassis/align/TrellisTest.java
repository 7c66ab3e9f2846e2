package org.metataxis.chassis.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metataxis.chassis.align.Jumps.KINDS;
import static org.metataxis.chassis.align.Jumps.STAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrellisTest {
  private static final int NULL = -1;

  private final Random random = new Random(1);
  private final Trellis trellis = new Trellis();
  private final Jumps jumps = new Jumps();
  private int[] given = {};

  /** Per emitted word, its probability from NULL and then from each given word. */
  private double[][] emissions = {};

  @BeforeEach
  void giveEachContextItsOwnJumps() {
    Jumps.Counts counts = new Jumps.Counts();
    for (int k = 0; k < 20 * KINDS; k++) {
      counts.add(k / KINDS, k % KINDS, random.nextInt(1000), 1000);
    }
    jumps.update(counts);
  }

  @Test
  void forwardBackwardEqualsTheSumOverAllAlignments() {
    for (int trial = 0; trial < 80; trial++) {
      fill(1 + random.nextInt(9), 1 + random.nextInt(4), 1);
      trellis.runHmm(jumps);
      double[][] mass = new double[emissions.length][given.length + 1];
      double total = 0;
      for (int[] origins : allAlignments()) {
        double probability = probability(origins);
        total += probability;
        for (int j = 0; j < origins.length; j++) {
          mass[j][origins[j] + 1] += probability;
        }
      }
      for (int j = 0; j < emissions.length; j++) {
        for (int i = 0; i < given.length; i++) {
          assertThat(trellis.posterior(i, j)).isCloseTo(mass[j][i + 1] / total, within(1e-12));
        }
      }
    }
  }

  @Test
  void expectedJumpsEqualTheSumOverAllAlignments() {
    fill(8, 4, 1);
    List<int[]> alignments = allAlignments();
    double total = alignments.stream().mapToDouble(this::probability).sum();
    double[] expected = new double[20 * KINDS];
    for (int[] origins : alignments) {
      double posterior = probability(origins) / total;
      int from = -1;
      for (int to : path(origins)) {
        expected[context(from) * KINDS + kind(to - from)] += posterior;
        from = to;
      }
    }
    Jumps.Counts counts = new Jumps.Counts();
    trellis.runHmm(jumps);
    trellis.countJumps(counts);
    for (int k = 0; k < expected.length; k++) {
      assertThat(counts.taken(k / KINDS, k % KINDS)).isCloseTo(expected[k], within(1e-6));
    }
  }

  @Test
  void model1SharesEachWordByItsEmissions() {
    fill(5, 1, 1);
    trellis.runModel1();
    double[] joint = emissions[0].clone();
    Arrays.setAll(
        joint, k -> joint[k] * (k == 0 ? Trellis.NULL_PRIOR : (1 - Trellis.NULL_PRIOR) / 5));
    for (int i = 0; i < 5; i++) {
      assertThat(trellis.posterior(i, 0))
          .isCloseTo(joint[i + 1] / Arrays.stream(joint).sum(), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"1000, 1000", "2000, 1", "1, 2000"})
  void longPairsOfUnlikelyWordsDoNotUnderflow(int givenLength, int emittedLength) {
    fill(givenLength, emittedLength, 1e-12);
    trellis.runHmm(jumps);
    for (int j = 0; j < emittedLength; j++) {
      double linked = 0;
      for (int i = 0; i < givenLength; i++) {
        linked += trellis.posterior(i, j);
      }
      assertThat(linked).isStrictlyBetween(0.0, 1 + 1e-9);
    }
  }

  private void fill(int givenLength, int emittedLength, double scale) {
    given = random.ints(givenLength, 0, 19).toArray();
    emissions = new double[emittedLength][];
    trellis.reset(given, emittedLength);
    for (int j = 0; j < emittedLength; j++) {
      emissions[j] = random.doubles(givenLength + 1, 0, scale).toArray();
      trellis.emitFromNull(j, emissions[j][0]);
      for (int i = 0; i < givenLength; i++) {
        trellis.emit(i, j, emissions[j][i + 1]);
      }
    }
  }

  private List<int[]> allAlignments() {
    int choices = given.length + 1;
    List<int[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(choices, emissions.length); code++) {
      int[] origins = new int[emissions.length];
      for (int j = 0, rest = code; j < origins.length; j++, rest /= choices) {
        origins[j] = rest % choices - 1;
      }
      all.add(origins);
    }
    return all;
  }

  /** The positions that an alignment visits, the end of the sentence last. */
  private int[] path(int[] origins) {
    return IntStream.concat(
            Arrays.stream(origins).filter(i -> i != NULL), IntStream.of(given.length))
        .toArray();
  }

  private double probability(int[] origins) {
    double probability = 1;
    for (int j = 0; j < origins.length; j++) {
      double prior = origins[j] == NULL ? Trellis.NULL_PRIOR : 1 - Trellis.NULL_PRIOR;
      probability *= prior * emissions[j][origins[j] + 1];
    }
    int from = -1;
    for (int to : path(origins)) {
      double sum = 0;
      for (int other = 0; other <= given.length; other++) {
        sum += weight(from, other);
      }
      probability *= weight(from, to) / sum;
      from = to;
    }
    return probability;
  }

  private double weight(int from, int to) {
    int kind = kind(to - from);
    return jumps.weight(context(from), kind)
        * Math.pow(Jumps.DECAY, Math.abs(to - from - (kind - STAY)));
  }

  private int context(int position) {
    return position < 0 ? Jumps.START : Jumps.context(given[position]);
  }

  private static int kind(int distance) {
    return Math.max(0, Math.min(KINDS - 1, distance + STAY));
  }
}
