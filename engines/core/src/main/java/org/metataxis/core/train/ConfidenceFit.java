package org.metataxis.core.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.search.Weights;
import org.metataxis.chassis.tune.LogisticFit;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.decode.SentenceDecoder;
import org.metataxis.core.directory.TuningResult;
import org.metataxis.core.metrics.Chrf;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;

/** Fits the confidence to a model's own held-out text, as the expected chrF over 100. */
record ConfidenceFit(LoadedModel model, HeldOutText text, Workers workers, Progress progress) {
  /** Fewer sentences say too little, and the model keeps the formula of those without a fit. */
  private static final int FEWEST_SENTENCES = 100;

  /** There are fifty clues, and one reference judges a sentence only roughly. */
  private static final double PENALTY = 60;

  /** Returns the weight of each clue, for the presets that differ in their features. */
  Map<String, Map<String, Double>> of(TuningResult tuned) {
    Analysis analysis = Analysis.ofWords(model.text().source());
    List<Segment> sources = text.sources().stream().map(analysis::apply).toList();
    int[] usable =
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).sentence().size() > 0)
            .toArray();
    Map<String, Map<String, Double>> fits = new LinkedHashMap<>();
    if (usable.length >= FEWEST_SENTENCES) {
      progress.begin("Fitting the confidence", 2L * usable.length);
      for (Preset preset : List.of(Preset.DEFAULT, Preset.FAST)) {
        SentenceDecoder.Judged[] judged = new SentenceDecoder.Judged[usable.length];
        workers.forEach(
            usable.length,
            () -> new SentenceDecoder(model, new Weights(tuned.weightsOf(preset.label())), preset),
            (decoder, i) -> {
              judged[i] = decoder.judge(sources.get(usable[i]), preset);
              progress.advance(1);
            });
        fits.put(preset.label(), fit(judged, usable));
      }
    }
    return fits;
  }

  private Map<String, Double> fit(SentenceDecoder.Judged[] judged, int[] sentences) {
    Chrf chrf = new Chrf(false);
    List<String> names =
        Arrays.stream(judged).flatMap(one -> one.clues().keySet().stream()).distinct().toList();
    double[][] inputs = new double[judged.length][];
    double[] targets = new double[judged.length];
    for (int i = 0; i < judged.length; i++) {
      Map<String, Double> clues = judged[i].clues();
      inputs[i] = names.stream().mapToDouble(name -> clues.getOrDefault(name, 0.0)).toArray();
      List<String> references =
          text.references().get(sentences[i]).stream().map(Segment::text).toList();
      targets[i] = chrf.score(chrf.statistics(judged[i].text(), references)) / 100;
    }
    double[] weights = LogisticFit.weights(inputs, targets, PENALTY);
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        named.put(names.get(i), Math.rint(weights[i] * 1e6) / 1e6);
      }
    }
    return named;
  }
}
