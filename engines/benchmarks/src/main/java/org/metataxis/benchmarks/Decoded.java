package org.metataxis.benchmarks;

import java.util.List;
import java.util.stream.IntStream;

/** What a decoder made of a text, and how long it took. */
record Decoded(List<Output> outputs, double seconds) {
  /** Decoders add in single precision, and print a few digits. */
  private static final double TOLERANCE = 0.005;

  /** A best translation and its model score. */
  record Output(String tokens, double score) {}

  double speed() {
    return outputs.size() / seconds;
  }

  /** Returns the percentage of sentences on which another decoder found a better score. */
  double beatenBy(Decoded other) {
    return 100.0
        * IntStream.range(0, outputs.size())
            .filter(i -> other.outputs.get(i).score > outputs.get(i).score + TOLERANCE)
            .count()
        / outputs.size();
  }
}
