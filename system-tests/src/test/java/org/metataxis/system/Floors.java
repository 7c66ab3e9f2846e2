package org.metataxis.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metataxis.base.SampleText;
import org.metataxis.cli.Run;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;

/**
 * The least BLEU of a model on the sample's held-out sentences, given their own trees. Each floor
 * is about one point below the score, which is the cost of a wrong word or two. Training and tuning
 * are deterministic, so a lower score comes from the code.
 *
 * @param model the model's name
 * @param byDefault the floor of the model as the demo trains it
 * @param alone its floor with exact tables, a wide search and none of the shared features
 * @param wideBeam the beam of that search
 * @param alsoOff the model's own options that are then off
 */
record Floors(String model, double byDefault, double alone, int wideBeam, List<String> alsoOff) {
  static List<Floors> table() {
    return List.of(
        new Floors("dep2str", 87.5, 83.8, 40, List.of("gapped-rules")),
        new Floors("cons2str", 84.5, 83.0, 200, List.of()),
        new Floors("consdep2str", 86.5, 85.7, 40, List.of("gapped-rules")),
        new Floors("depbtg", 86.0, 86.0, 200, List.of("best-operation")),
        new Floors("edge", 68.4, 70.5, 200, List.of()),
        new Floors("hiero", 86.1, 87.8, 200, List.of()),
        new Floors("mebtg", 86.3, 84.0, 80, List.of()),
        new Floors("str2dep", 87.1, 87.1, 400, List.of("best-operation")));
  }

  /** Translates the held-out sentences, with the trees that lie in a folder. */
  static List<String> translate(Path model, Path trees) {
    return Run.of(
            "translate",
            model,
            trees.resolve("demo.zh.conllu"),
            "--source-trees",
            trees.resolve("demo.zh.penn"))
        .lines();
  }

  /** Scores a translation of the held-out sentences. */
  static double bleu(List<String> translations) throws IOException {
    List<List<String>> references =
        Files.readAllLines(SampleText.SAMPLE.resolve("demo.en.txt")).stream()
            .map(List::of)
            .toList();
    return Evaluation.of(new Bleu(Tokenization.MTEVAL_13A, false), translations, references)
        .score();
  }
}
