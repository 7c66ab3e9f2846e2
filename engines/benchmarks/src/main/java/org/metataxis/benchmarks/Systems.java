package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;

/** The systems of {@code systems.txt} in a work folder, each trained and tuned on first use. */
record Systems(Talks talks, Path work) {
  Path directory(String name) throws IOException {
    SystemSpec system =
        SystemSpec.all().stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("systems.txt has no " + name));
    Experiment experiment = new Experiment(system, talks, work);
    if (!experiment.isDone()) {
      if (system.from() != null) {
        directory(system.from());
      }
      for (String lender : system.lenders().values()) {
        directory(lender);
      }
      experiment.run();
    }
    return experiment.model();
  }

  Model load(String name) throws IOException {
    return Model.load(directory(name));
  }

  /** Translates a split on one thread, with a new decoder. */
  Decoded decode(Model model, SearchOptions options, String split) {
    List<AnalyzedSentence> sources = talks.sources(split);
    Decoder decoder = model.decoder(options);
    List<Decoded.Output> outputs = new ArrayList<>();
    Clock clock = Clock.start();
    for (AnalyzedSentence source : sources) {
      TranslatedSentence best = decoder.translate(source).get(0);
      outputs.add(new Decoded.Output(best.tokens(), best.score()));
    }
    return new Decoded(outputs, clock.seconds());
  }

  double bleu(Decoded decoded, String split) throws IOException {
    return talks
        .bleu(decoded.outputs().stream().map(Decoded.Output::tokens).toList(), split)
        .score();
  }
}
