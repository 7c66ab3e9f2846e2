package org.metataxis.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.core.consensus.Consensus;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.PairedBootstrap;
import org.metataxis.core.metrics.Ter;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.text.AnalyzedSentence;

/** Consensus over the three finished systems with the best dev BLEU. */
record ConsensusExperiment(List<Experiment> experiments, Talks talks, Path work) {
  static final String NAME = "consensus";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MEMBERS = 3;
  private static final int DEV_STRIDE = 3;
  private static final List<Double> SCALES = List.of(0.0, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0);

  private record Candidate(List<String> words, double score) {}

  private Path figuresFile() {
    return work.resolve(NAME + ".json");
  }

  /** Tells whether there are figures, and for the systems that are the best now. */
  boolean isDone() throws IOException {
    return Files.exists(figuresFile())
        && JSON.readTree(figuresFile().toFile()).path("members").equals(members());
  }

  /** Returns the dev BLEU of each member by its name, best first. */
  private ObjectNode members() throws IOException {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (Experiment experiment : experiments) {
      if (experiment.isDone() && experiment.system().table().equals("models")) {
        scores.put(experiment.system().name(), experiment.figures().path("dev").asDouble());
      }
    }
    ObjectNode members = JSON.createObjectNode();
    scores.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MEMBERS)
        .forEach(member -> members.put(member.getKey(), member.getValue()));
    return members;
  }

  void run() throws IOException {
    ObjectNode members = members();
    ObjectNode figures = JSON.createObjectNode().set("members", members);
    List<Decoder> decoders = new ArrayList<>();
    SearchOptions search = SearchOptions.defaults().withNbest(Consensus.LIST_LENGTH);
    members
        .fieldNames()
        .forEachRemaining(name -> decoders.add(Model.load(work.resolve(name)).decoder(search)));
    Consensus consensus = new Consensus(chooseScale(decoders, figures.putObject("scales")));
    System.err.println(NAME + ": " + figures);
    List<String> output =
        talks.sources("test").stream()
            .map(source -> best(consensus, lists(decoders, source)))
            .toList();
    Files.write(work.resolve(NAME + ".test"), output);
    JSON.writeValue(figuresFile().toFile(), figures.put("scale", consensus.scale()));
  }

  private double chooseScale(List<Decoder> decoders, ObjectNode scores) throws IOException {
    List<List<List<Candidate>>> sentences =
        slice(talks.sources("dev")).stream().map(source -> lists(decoders, source)).toList();
    List<List<String>> references = slice(talks.references("dev"));
    for (double scale : SCALES) {
      List<String> output =
          sentences.stream().map(lists -> best(new Consensus(scale), lists)).toList();
      scores.put(
          Double.toString(scale),
          Evaluation.of(new Bleu(Tokenization.NONE, false), output, references).score());
    }
    return Collections.max(
        SCALES, Comparator.comparingDouble(scale -> scores.path(scale.toString()).asDouble()));
  }

  private static <T> List<T> slice(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % DEV_STRIDE == 0)
        .mapToObj(all::get)
        .toList();
  }

  private static List<List<Candidate>> lists(List<Decoder> decoders, AnalyzedSentence source) {
    return decoders.stream()
        .map(
            decoder ->
                decoder.translate(source).stream()
                    .map(found -> new Candidate(found.target().words(), found.score()))
                    .toList())
        .toList();
  }

  private static String best(Consensus consensus, List<List<Candidate>> lists) {
    Candidate best = consensus.rank(lists, Candidate::words, Candidate::score).get(0).translation();
    return String.join(" ", best.words()).toLowerCase(Locale.ROOT);
  }

  /** Returns the table that sets the consensus beside its members. */
  List<String> rows() throws IOException {
    JsonNode figures = JSON.readTree(figuresFile().toFile());
    List<String> output = Files.readAllLines(work.resolve(NAME + ".test"));
    Evaluation consensus = talks.bleu(output, "test");
    List<String> rows = new ArrayList<>();
    rows.add("system | dev BLEU | test BLEU | TER | consensus gains | p, paired bootstrap");
    rows.add("---|---|---|---|---|---");
    for (Map.Entry<String, JsonNode> member : figures.path("members").properties()) {
      List<String> own = Files.readAllLines(work.resolve(member.getKey() + ".test"));
      Evaluation alone = talks.bleu(own, "test");
      PairedBootstrap bootstrap = PairedBootstrap.of(alone, consensus, Tables.BOOTSTRAP_SAMPLES, 1);
      rows.add(
          String.format(
              Locale.ROOT,
              "`%s` | %.2f | %.2f | %.1f | %+.2f | %s",
              member.getKey(),
              member.getValue().asDouble(),
              alone.score(),
              ter(own),
              bootstrap.difference(),
              Tables.p(bootstrap.pValue())));
    }
    rows.add(
        String.format(
            Locale.ROOT,
            "consensus, scale %s | | %.2f | %.1f | | ",
            figures.path("scale").asText(),
            consensus.score(),
            ter(output)));
    return rows;
  }

  private double ter(List<String> output) throws IOException {
    return Evaluation.of(new Ter(), output, talks.references("test")).score();
  }
}
