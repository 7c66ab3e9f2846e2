package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.engine.Manifest;

/** Runs Apache Joshua, which must be on the class path, on an exported {@code hiero} model. */
record Joshua(Path export, Manifest manifest) {
  private static final Pattern FIELDS = Pattern.compile(" \\|\\|\\| ");
  private static final Pattern UNKNOWN_WORDS = Pattern.compile("OOVPenalty=(\\S+)");
  private static final String GAP = "[X][X]";

  Peer chart(int popLimit) throws IOException {
    List<String> settings = new ArrayList<>();
    for (String table : List.of("rule", "phrase")) {
      try (Stream<String> rules = Files.lines(export.resolve(table + ".rules"))) {
        Files.write(
            export.resolve(table + ".joshua"),
            rules.map(Joshua::rule).filter(Objects::nonNull).toList());
      }
      settings.add(
          "tm = thrax -owner "
              + table
              + " -maxspan "
              + manifest.options().get("max-span")
              + " -path "
              + table
              + ".joshua");
      List<String> features =
          manifest.weights().keySet().stream()
              .filter(name -> name.startsWith(table + "."))
              .toList();
      IntStream.range(0, features.size())
          .forEach(i -> settings.add("tm_" + table + "_" + i + " " + weight(features.get(i))));
    }
    Files.write(
        export.resolve("glue.joshua"),
        List.of(
            "[GOAL] ||| <s> ||| <s> ||| 0",
            "[GOAL] ||| [GOAL,1] [X,2] ||| [GOAL,1] [X,2] ||| -1",
            "[GOAL] ||| [GOAL,1] </s> ||| [GOAL,1] </s> ||| 0"));
    settings.addAll(
        List.of(
            "tm = thrax -owner glue -maxspan -1 -path glue.joshua",
            "feature-function = LanguageModel -lm_type berkeleylm -lm_order "
                + manifest.options().get("lm-order")
                + " -lm_file words.arpa",
            "feature-function = WordPenalty -value 1",
            "feature-function = OOVPenalty",
            "tm_glue_0 " + weight(Glue.FEATURE),
            "lm_0 " + weight(Weights.LM),
            "WordPenalty " + weight(Weights.WORDS),
            "OOVPenalty 1",
            "pop-limit = " + popLimit,
            "threads = 1",
            "maxlen = 1000",
            "output-format = %c ||| %s ||| %f"));
    Files.write(export.resolve("joshua.config"), settings);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Peer(
        List.of(
            java,
            "-Xmx6g",
            "-XX:+UseParallelGC",
            "-Dfile.encoding=UTF-8",
            "-cp",
            System.getProperty("java.class.path"),
            "org.apache.joshua.decoder.JoshuaDecoder",
            "-c",
            "joshua.config"),
        export,
        this::output);
  }

  /**
   * Joshua counts the sentence marks as words, glues the first part on, and fines unknown words.
   */
  private Decoded.Output output(String line) {
    String[] fields = FIELDS.split(line, -1);
    Matcher unknown = UNKNOWN_WORDS.matcher(fields[2]);
    double excess =
        2 * weight(Weights.WORDS)
            + weight(Glue.FEATURE)
            + (unknown.find() ? Double.parseDouble(unknown.group(1)) : 0);
    return new Decoded.Output(Peer.plain(fields[1]), Double.parseDouble(fields[0]) - excess);
  }

  /** Respells a rule of Moses, whose scores become costs. Joshua has no rule with an empty side. */
  static @Nullable String rule(String moses) {
    String[] fields = FIELDS.split(moses, -1);
    String[] source = withoutLabel(fields[0]);
    String[] target = withoutLabel(fields[1]);
    int gaps = 0;
    for (int i = 0; i < source.length; i++) {
      source[i] = source[i].equals(GAP) ? "[X," + ++gaps + "]" : source[i];
    }
    for (String link : fields[3].isEmpty() ? new String[0] : fields[3].split(" ", -1)) {
      int[] ends = Arrays.stream(link.split("-", 2)).mapToInt(Integer::parseInt).toArray();
      target[ends[1]] = target[ends[1]].equals(GAP) ? source[ends[0]] : target[ends[1]];
    }
    String costs =
        Arrays.stream(fields[2].split(" "))
            .map(score -> Float.toString((float) -Math.log(Double.parseDouble(score))))
            .collect(Collectors.joining(" "));
    return target.length == 0
        ? null
        : String.join(" ||| ", "[X]", String.join(" ", source), String.join(" ", target), costs);
  }

  private static String[] withoutLabel(String side) {
    String[] symbols = side.split(" ", -1);
    return Arrays.copyOf(symbols, symbols.length - 1);
  }

  private double weight(String feature) {
    return Objects.requireNonNull(manifest.weights().get(feature));
  }
}
