package org.metataxis.core.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.search.Weights;
import org.metataxis.chassis.tune.CandidatePool;
import org.metataxis.chassis.tune.Optimizer;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.decode.SentenceDecoder;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;
import org.metataxis.language.memory.KnownPair;

/**
 * Weighs some features against the score that all others give. The other weights stay: they have to
 * find good lists by themselves, and a second fit of them all follows the development set too
 * closely.
 */
record PartialTuning(
    LoadedModel model, Optimizer optimizer, long seed, Workers workers, Progress progress) {
  /** One run of an optimizer depends on the order of its sentences, so several are averaged. */
  private static final int RUNS = 4;

  /** In BLEU. So much is lost in the noise of a development set. */
  private static final double HARMLESS_LOSS = 0.1;

  private static final double FACTOR_STEP = 0.5;

  /** A masked sentence, what it may learn from, and the tokens of its references. */
  record Case(AnalyzedSentence source, List<KnownPair> examples, List<List<String>> references) {}

  /**
   * What to tune, and how.
   *
   * @param start the features, with the weights to start from
   * @param listLength 1 for the list that rescoring asks for
   * @param trust how far to go from the start to the optimum. Weights that change the lists must
   *     not go all the way
   * @param mostFactor features that mend what BLEU hardly sees get up to so many times their tuned
   *     weights, as far as that does BLEU no harm
   */
  record Plan(
      String name, Map<String, Double> start, int listLength, double trust, double mostFactor) {}

  /** Returns some weights with those of the plan's features tuned. */
  TuningRounds.Tuned tune(Plan plan, List<Case> cases, Map<String, Double> given) {
    List<String> names = List.copyOf(new TreeMap<>(plan.start).keySet());
    Map<String, Double> weights = new LinkedHashMap<>(given);
    names.forEach(name -> weights.put(name, 0.0));
    Weights others = new Weights(weights);
    weights.putAll(plan.start);
    double[] start =
        DoubleStream.concat(DoubleStream.of(1), names.stream().mapToDouble(weights::get)).toArray();

    CandidatePool pool = new CandidatePool(cases.stream().map(Case::references).toList());

    progress.begin("Tuning, with " + plan.name, cases.size());
    addLists(
        plan,
        cases,
        new Weights(weights),
        features ->
            DoubleStream.concat(
                    DoubleStream.of(others.dot(features)),
                    names.stream().mapToDouble(name -> features[others.index(name)]))
                .toArray(),
        pool);
    double[] optimum = averaged(pool, start);
    double[] mean =
        strengthened(
            IntStream.range(0, start.length)
                .mapToDouble(i -> start[i] + plan.trust * (optimum[i] - start[i]))
                .toArray(),
            plan.mostFactor,
            pool::bleu);
    for (int i = 0; i < names.size(); i++) {
      weights.put(names.get(i), Math.rint(mean[i + 1] * 1e6) / 1e6);
    }
    return new TuningRounds.Tuned(weights, pool.bleu(mean));
  }

  /** Multiplies all weights but the first by the largest factor that keeps the BLEU. */
  static double[] strengthened(double[] tuned, double mostFactor, ToDoubleFunction<double[]> bleu) {
    double least = bleu.applyAsDouble(tuned) - HARMLESS_LOSS;
    for (double factor = mostFactor; factor > 1; factor -= FACTOR_STEP) {
      double[] stronger = tuned.clone();
      for (int i = 1; i < stronger.length; i++) {
        stronger[i] *= factor;
      }
      if (bleu.applyAsDouble(stronger) >= least) {
        return stronger;
      }
    }
    return tuned;
  }

  private double[] averaged(CandidatePool pool, double[] start) {
    double[] mean = new double[start.length];
    for (int run = 0; run < RUNS; run++) {
      double[] found = optimizer.optimize(pool, start, seed + run);
      double[] usable = found[0] > 0 ? found : start;
      Arrays.setAll(mean, i -> mean[i] + usable[i] / usable[0] / RUNS);
    }
    return mean;
  }

  private void addLists(
      Plan plan,
      List<Case> cases,
      Weights weights,
      UnaryOperator<double[]> reduction,
      CandidatePool pool) {
    workers.forEach(
        cases.size(),
        () -> new SentenceDecoder(model, weights, Preset.DEFAULT),
        (decoder, i) -> {
          decoder
              .candidates(
                  cases.get(i).source,
                  cases.get(i).examples,
                  SearchRequest.of(Preset.DEFAULT, plan.listLength))
              .forEach(one -> pool.add(i, one.tokens(), reduction.apply(one.features())));
          progress.advance(1);
        });
  }
}
