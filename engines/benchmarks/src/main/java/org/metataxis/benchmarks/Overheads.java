package org.metataxis.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.uima.Translator;

/** Measures what threads gain and what the CAS costs, with {@code dep2str}. */
record Overheads(Systems systems) {
  private static final int REPEATS = 5;
  private static final int SENTENCES_PER_DOCUMENT = 50;

  List<String> rows() throws Exception {
    Path directory = systems.directory("dep2str");
    Model model = Model.load(directory);
    List<AnalyzedSentence> test = systems.talks().sources("test");
    double[] speedUps = new double[REPEATS];
    double[] casCosts = new double[REPEATS];

    systems.decode(model, SearchOptions.defaults(), "dev");
    secondsInCas(directory, systems.talks().sources("dev"));
    for (int i = 0; i < REPEATS; i++) {
      Decoded two = onThreads(2, model, test);
      Decoded one = onThreads(1, model, test);
      if (!two.outputs().equals(one.outputs())) {
        throw new IllegalStateException("Two threads translate otherwise than one");
      }
      speedUps[i] = one.seconds() / two.seconds();
      casCosts[i] = 100 * (secondsInCas(directory, test) / one.seconds() - 1);
    }

    List<String> rows = Page.table("measure | median | least | most");
    rows.add(Page.spread("speed of two threads over one, with identical output", "%.2f", speedUps));
    rows.add(Page.spread("time of `Translator` beyond the bare decoder's, %", "%.0f", casCosts));

    return rows;
  }

  private static Decoded onThreads(int threads, Model model, List<AnalyzedSentence> sources) {
    Decoded.Output[] outputs = new Decoded.Output[sources.size()];
    Clock clock = Clock.start();
    new Workers(threads)
        .forEach(
            sources.size(),
            () -> model.decoder(SearchOptions.defaults()),
            (decoder, i) -> {
              TranslatedSentence best = decoder.translate(sources.get(i)).get(0);
              outputs[i] = new Decoded.Output(best.tokens(), best.score());
            });
    return new Decoded(List.of(outputs), clock.seconds());
  }

  private static double secondsInCas(Path model, List<AnalyzedSentence> sources) throws Exception {
    AnalysisEngine translator =
        AnalysisEngineFactory.createEngine(
            Translator.class, Translator.PARAM_MODEL_LOCATION, model.toString());
    JCas cas = translator.newJCas();
    double seconds = 0;
    for (int first = 0; first < sources.size(); first += SENTENCES_PER_DOCUMENT) {
      cas.reset();
      LayerWriter.write(
          cas,
          "talk",
          "zh",
          sources.subList(first, Math.min(sources.size(), first + SENTENCES_PER_DOCUMENT)));
      Clock clock = Clock.start();
      translator.process(cas);
      seconds += clock.seconds();
    }
    translator.destroy();
    return seconds;
  }
}
