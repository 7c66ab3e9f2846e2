package org.metataxis.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.search.Weights;

/** Runs the user's Moses2 on an exported {@code hiero} model. */
record Moses2(String program, Path export, Map<String, Double> weights) {
  Peer chart(int popLimit) {
    // Moses counts the sentence marks as words, and glues the first part on as well.
    double excess = 2 * weight(Weights.WORDS) + weight(Glue.FEATURE);
    return new Peer(
        List.of(
            program,
            "-f",
            "moses.ini",
            "-threads",
            "1",
            "-output-hypo-score",
            "true",
            "-cube-pruning-pop-limit",
            Integer.toString(popLimit)),
        export,
        line -> {
          String[] fields = (line + " ").split(" ", 2);
          return new Decoded.Output(Peer.plain(fields[1]), Double.parseDouble(fields[0]) - excess);
        });
  }

  private double weight(String feature) {
    return Objects.requireNonNull(weights.get(feature));
  }
}
