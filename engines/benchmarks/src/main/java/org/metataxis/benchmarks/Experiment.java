package org.metataxis.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.metataxis.core.directory.FileChecksum;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.DevelopmentSet;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.Tuner;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Ter;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/** Trains, tunes and tests one system. Its model, output and figures stay in the work folder. */
record Experiment(SystemSpec system, Talks talks, Path work) {
  private static final ObjectMapper JSON = new ObjectMapper();

  Path model() {
    return work.resolve(system.name());
  }

  Path output() {
    return work.resolve(system.name() + ".test");
  }

  private Path figuresFile() {
    return work.resolve(system.name() + ".json");
  }

  boolean isDone() {
    return Files.exists(figuresFile());
  }

  ObjectNode figures() throws IOException {
    return (ObjectNode) JSON.readTree(figuresFile().toFile());
  }

  void run() throws IOException {
    ObjectNode figures = JSON.createObjectNode();
    train(figures);
    if (system.untuned()) {
      save(figures);
    } else {
      tune(figures);
      test(figures);
    }
  }

  private void train(ObjectNode figures) throws IOException {
    Trainer trainer = new Trainer(system.training(), notes());
    Path alignment = talks.alignment(work, system.strict(), trainer.sourceLayers());
    Clock clock = Clock.start();
    try (PairReader pairs =
        talks.training(trainer.sourceLayers().contains(Layer.CONSTITUENTS), alignment)) {
      trainer.addAll(pairs);
    }
    trainer.train(model()).close();
    for (Map.Entry<String, String> lent : system.lenders().entrySet()) {
      SharedNetworks.copy(work.resolve(lent.getValue()).resolve(lent.getKey()), model());
    }
    figures.put("trainSeconds", clock.seconds()).put("trainCpuSeconds", clock.cpuSeconds());
  }

  private void tune(ObjectNode figures) throws IOException {
    List<List<List<String>>> references =
        talks.references("dev").stream()
            .map(lines -> List.of(List.of(lines.get(0).split(" ", -1))))
            .toList();
    Clock clock = Clock.start();
    if (system.from() != null) {
      startFrom(Manifest.read(work.resolve(system.from())).weights());
    }
    TuningOptions options =
        system.rounds() == SystemSpec.USUAL_ROUNDS
            ? TuningOptions.defaults()
            : TuningOptions.defaults().withRounds(system.rounds());
    DevelopmentSet dev = new DevelopmentSet(talks.sources("dev"), references);
    figures.put("dev", new Tuner(options, notes()).tune(model(), dev));
    figures.put("tuneSeconds", clock.seconds()).put("tuneCpuSeconds", clock.cpuSeconds());
  }

  private void startFrom(Map<String, Double> weights) throws IOException {
    Path file = model().resolve(Manifest.FILE);
    ObjectNode manifest = (ObjectNode) JSON.readTree(file.toFile());
    ObjectNode own = (ObjectNode) manifest.get("weights");
    weights.entrySet().stream()
        .filter(weight -> own.has(weight.getKey()))
        .forEach(weight -> own.put(weight.getKey(), weight.getValue()));
    JSON.writeValue(file.toFile(), manifest);
  }

  private Progress notes() {
    return new Progress() {
      @Override
      public void note(String message) {
        System.err.println(system.name() + ": " + message);
      }
    };
  }

  /** Translates and scores the test set. */
  void test(ObjectNode figures) throws IOException {
    Model model = Model.load(model());
    List<String> tokens = translate(model, "test");
    Files.write(output(), tokens);
    figures
        .put("bleu", talks.bleu(tokens, "test").score())
        .put("ter", Evaluation.of(new Ter(), tokens, talks.references("test")).score());
    Manifest manifest = model.manifest();
    figures.put("bytes", bytesOf(manifest)).put("rules", rulesOf(manifest));
    save(figures);
  }

  private void save(ObjectNode figures) throws IOException {
    JSON.writeValue(figuresFile().toFile(), figures);
    System.err.println(system.name() + ": " + figures);
  }

  private List<String> translate(Model model, String split) {
    Decoder decoder = model.decoder(SearchOptions.defaults());
    return talks.sources(split).stream()
        .map(source -> decoder.translate(source).get(0).tokens())
        .toList();
  }

  static long bytesOf(Manifest manifest) {
    return manifest.files().values().stream().mapToLong(FileChecksum::bytes).sum();
  }

  static long rulesOf(Manifest manifest) {
    return manifest.sizes().entrySet().stream()
        .filter(size -> size.getKey().endsWith(".rules"))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
