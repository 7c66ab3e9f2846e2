package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metataxis.core.engine.Exporter;
import org.metataxis.core.engine.Model;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * Times whole commands beside Moses2's phrase-based decoder, on dev and test together. They take
 * turns, so that a slow minute of the machine hits all alike.
 *
 * @param moses2 the path of its program
 */
record Rates(Systems systems, String moses2) {
  private static final int TURNS = 3;
  private static final int POP_LIMIT = 200;
  private static final String MOSES = "Moses2, phrase-based";

  /** The lines that a decoder wrote, and the time that it took without loading. */
  private record Timed(List<String> lines, double seconds) {}

  @FunctionalInterface
  private interface Contender {
    Timed run() throws IOException, InterruptedException;
  }

  List<String> rows() throws IOException, InterruptedException {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    contenders.put(MOSES, moses());
    contenders.put("`dep2str`, `--beam fast`", ours("dep2str", "fast"));
    contenders.put("`dep2str`, `--effort quick`", ours("dep2str-quick", "default"));
    contenders.put("`dep2str`", ours("dep2str", "default"));
    Map<String, List<Timed>> runs = new LinkedHashMap<>();
    for (int turn = 0; turn < TURNS; turn++) {
      for (Map.Entry<String, Contender> one : contenders.entrySet()) {
        runs.computeIfAbsent(one.getKey(), name -> new ArrayList<>()).add(one.getValue().run());
      }
    }
    List<String> rows = Page.table("system | test BLEU | sentences/s | times Moses2's rate");
    double ofMoses = rate(runs.getOrDefault(MOSES, List.of()));
    int firstOfTest = systems.talks().references("dev").size();
    for (Map.Entry<String, List<Timed>> one : runs.entrySet()) {
      List<String> lines = one.getValue().get(0).lines;
      double bleu = systems.talks().bleu(lines.subList(firstOfTest, lines.size()), "test").score();
      double rate = rate(one.getValue());
      rows.add(Page.row("%s | %.2f | %.0f | %.2f", one.getKey(), bleu, rate, rate / ofMoses));
    }
    return rows;
  }

  private static double rate(List<Timed> runs) {
    return Clock.median(runs.stream().mapToDouble(run -> run.lines.size() / run.seconds).toArray());
  }

  private Contender moses() throws IOException {
    List<AnalyzedSentence> sentences =
        Stream.of("dev", "test").map(systems.talks()::sources).flatMap(List::stream).toList();
    Path export = systems.work().resolve("phrases.export");
    try (Model hiero = systems.load("hiero-peer")) {
      new Exporter(hiero, Progress.SILENT).write(export, sentences);
      Peer peer = new Moses2(moses2, export, hiero.manifest().weights()).phraseBased(POP_LIMIT);
      return () -> {
        Decoded decoded = peer.decode(sentences.subList(0, 1), sentences);
        return new Timed(
            decoded.outputs().stream().map(Decoded.Output::tokens).toList(), decoded.seconds());
      };
    }
  }

  private Contender ours(String system, String preset) throws IOException {
    Path input = systems.work().resolve("dev-and-test.conllu");
    Files.writeString(
        input,
        Files.readString(systems.talks().file("dev.zh.conllu"))
            + Files.readString(systems.talks().file("test.zh.conllu")));
    Path model = systems.directory(system);
    Path out = systems.work().resolve("dev-and-test.out");
    return () -> {
      double seconds =
          Launcher.reportedSeconds(
              Launcher.command(
                  "translate", model, input, "--beam", preset, "--threads=1", "--format=tokens"),
              out);
      return new Timed(Files.readAllLines(out), seconds);
    };
  }
}
