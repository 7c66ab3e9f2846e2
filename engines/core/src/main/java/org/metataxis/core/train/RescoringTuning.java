package org.metataxis.core.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.search.Weights;
import org.metataxis.chassis.tune.CandidatePool;
import org.metataxis.chassis.tune.Optimizer;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.decode.SentenceDecoder;
import org.metataxis.core.work.Progress;

/**
 * Weighs the slow features against the score of search, on the lists that the tuned search gives.
 * The other weights stay: they have to find good lists by themselves, and a second fit of them all
 * follows the development set too closely.
 */
record RescoringTuning(Optimizer optimizer, long seed, Workers workers, Progress progress) {
  /** One run of an optimizer depends on the order of its sentences, so several are averaged. */
  private static final int RUNS = 4;

  TuningRounds.Tuned tune(TuningRounds.Task task, TuningRounds.Tuned search) {
    Map<String, Double> slow = new TreeMap<>();
    task.model()
        .parts()
        .trainedSlowFeatures()
        .forEach(feature -> slow.putAll(feature.initialWeights()));
    if (slow.isEmpty()) {
      return search;
    }
    Map<String, Double> weights = new LinkedHashMap<>(search.weights());
    weights.putAll(slow);
    List<String> names = List.copyOf(slow.keySet());
    CandidatePool pool = lists(task, new Weights(weights), new Weights(search.weights()), names);
    double[] start =
        DoubleStream.concat(
                DoubleStream.of(1), slow.values().stream().mapToDouble(Double::doubleValue))
            .toArray();
    double[] mean = new double[start.length];
    for (int run = 0; run < RUNS; run++) {
      double[] found = optimizer.optimize(pool, start, seed + run);
      double[] usable = found[0] > 0 ? found : start;
      Arrays.setAll(mean, i -> mean[i] + usable[i] / usable[0] / RUNS);
    }
    for (int i = 0; i < names.size(); i++) {
      weights.put(names.get(i), Math.rint(mean[i + 1] * 1e6) / 1e6);
    }
    return new TuningRounds.Tuned(weights, pool.bleu(mean));
  }

  /** Returns lists whose features are the score of search, and then the named values. */
  private CandidatePool lists(
      TuningRounds.Task task, Weights all, Weights search, List<String> names) {
    progress.begin("Tuning, with the sentence model", task.sources().size());
    CandidatePool pool = new CandidatePool(task.references());
    workers.forEach(
        task.sources().size(),
        () -> new SentenceDecoder(task.model(), all, Preset.DEFAULT),
        (decoder, sentence) -> {
          for (SentenceDecoder.Candidate one :
              decoder.candidates(
                  task.sources().get(sentence), SearchRequest.of(Preset.DEFAULT, 1))) {
            DoubleStream own = names.stream().mapToDouble(name -> one.features()[all.index(name)]);
            pool.add(
                sentence,
                one.tokens(),
                DoubleStream.concat(DoubleStream.of(search.dot(one.features())), own).toArray());
          }
          progress.advance(1);
        });
    return pool;
  }
}
