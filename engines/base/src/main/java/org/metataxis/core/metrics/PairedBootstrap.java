package org.metataxis.core.metrics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.metataxis.core.text.BadInputException;

/**
 * The outcome of paired bootstrap resampling (Koehn 2004).
 *
 * @param difference the system's score minus the baseline's
 * @param low the lower end of the difference's 95% percentile interval
 * @param high the upper end of that interval
 * @param pValue the two-sided probability of so large a difference between equally good systems
 */
public record PairedBootstrap(double difference, double low, double high, double pValue) {
  private static final double TAIL = 0.025;

  /** Compares two systems on {@code samples} resamplings of the sentences; 1,000 is customary. */
  public static PairedBootstrap of(Evaluation baseline, Evaluation system, int samples, long seed) {
    baseline.requirePairedWith(system);
    if (samples < 1) {
      throw new BadInputException("the bootstrap needs at least 1 sample, not " + samples);
    }
    SplittableRandom random = new SplittableRandom(seed);
    int[] sample = new int[baseline.size()];
    double[] differences = new double[samples];
    for (int i = 0; i < samples; i++) {
      Arrays.setAll(sample, unused -> random.nextInt(sample.length));
      differences[i] = system.score(sample) - baseline.score(sample);
    }
    Arrays.sort(differences);
    double observed = system.score() - baseline.score();
    // Shifted to a mean of zero, the samples stand for the null hypothesis (Noreen 1989).
    double mean = Arrays.stream(differences).sum() / samples;
    long extreme =
        Arrays.stream(differences).filter(d -> Math.abs(d - mean) >= Math.abs(observed)).count();
    int cut = (int) (TAIL * samples);
    return new PairedBootstrap(
        observed,
        differences[cut],
        differences[samples - 1 - cut],
        (extreme + 1.0) / (samples + 1));
  }
}
