package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.search.Weights;

/** Runs the user's Moses2 on an exported {@code hiero} model. */
record Moses2(String program, Path export, Map<String, Double> weights) {
  private static final double DISTORTION_PER_LM = 0.3;

  Peer chart(int popLimit) {
    // Moses counts the sentence marks as words, and glues the first part on as well.
    return peer("moses.ini", popLimit, 2 * weight(Weights.WORDS) + weight(Glue.FEATURE));
  }

  /** Returns the phrase-based decoder on the phrase table alone, with reordering by distance. */
  Peer phraseBased(int popLimit) throws IOException {
    try (Stream<String> rules = Files.lines(export.resolve("phrase.rules"))) {
      Files.write(
          export.resolve("plain.rules"),
          rules.map(rule -> rule.replace("[X] |||", "|||")).toList());
    }
    List<String> chart = Files.readAllLines(export.resolve("moses.ini"));
    Function<String, String> setting =
        start -> chart.stream().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    Files.write(
        export.resolve("phrase.ini"),
        List.of(
            "[input-factors]",
            "0",
            "[search-algorithm]",
            "1",
            "[mapping]",
            "0 T 0",
            "[distortion-limit]",
            "6",
            "[feature]",
            "UnknownWordPenalty",
            "WordPenalty",
            "PhrasePenalty",
            "Distortion",
            setting
                .apply("PhraseDictionaryMemory name=phrase")
                .replace("phrase.rules", "plain.rules"),
            setting.apply("KENLM"),
            "[weight]",
            "UnknownWordPenalty0= 1",
            setting.apply("WordPenalty0="),
            "PhrasePenalty0= " + weight(Glue.FEATURE),
            "Distortion0= " + DISTORTION_PER_LM * weight(Weights.LM),
            setting.apply("phrase="),
            setting.apply("lm=")));
    return peer("phrase.ini", popLimit, 0);
  }

  private double weight(String feature) {
    return Objects.requireNonNull(weights.get(feature));
  }

  private Peer peer(String settings, int popLimit, double excess) {
    return new Peer(
        List.of(
            program,
            "-f",
            settings,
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
}
