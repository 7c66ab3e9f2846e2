package org.metataxis.core.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.search.Weights;
import org.metataxis.chassis.tune.CandidatePool;
import org.metataxis.chassis.tune.Mert;
import org.metataxis.chassis.tune.Optimizer;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.decode.SentenceDecoder;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.TuningResult;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.learn.LearnedFeature;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.MaskedPair;
import org.metataxis.language.pipeline.MaskedSentence;

/**
 * Sets a model's weights for the best BLEU on held-out text. Each round translates the text, adds
 * the k-best lists to a pool, and optimizes on the pool.
 */
public final class TuningRounds {
  private static final int NBEST = 100;

  /** Tuning ends after this many rounds in a row that gain less than {@link #MIN_GAIN} BLEU. */
  private static final int PATIENCE = 2;

  private static final double MIN_GAIN = 0.03;

  /**
   * An ending or a particle is little to BLEU, so its optimum trusts the sentence model too little.
   */
  private static final double MOST_SLOW_FACTOR = 3;

  /** The fast preset starts from tuned weights, and so needs few rounds. */
  private static final int FAST_ROUNDS = 3;

  /**
   * How far the weights move towards the pool's optimum. A young pool knows few bad translations,
   * so its optimum lies too far out.
   */
  private static final double FIRST_STEP = 0.4;

  private static final double LATER_STEP = 0.7;

  /**
   * On fewer sentences one word moves BLEU by more than the last refinements are after, and they
   * would follow that noise.
   */
  private static final int FEWEST_TO_REFINE = 250;

  private final Optimizer optimizer;
  private final int rounds;
  private final long seed;
  private final Workers workers;
  private final Progress progress;

  /** Prepares to optimize the weights up to {@code rounds} times. */
  public TuningRounds(
      Optimizer optimizer, int rounds, long seed, Workers workers, Progress progress) {
    this.optimizer = optimizer;
    this.rounds = rounds;
    this.seed = seed;
    this.workers = workers;
    this.progress = progress;
  }

  /**
   * Tunes a model, and writes its weights into the manifest in one step.
   *
   * @return the BLEU of those weights on this text, over lower-case tokens
   */
  public double tune(Path directory, HeldOutText text) {
    LoadedModel model = LoadedModel.open(directory);
    try {
      return tune(model, directory, text);
    } finally {
      model.release();
    }
  }

  private double tune(LoadedModel model, Path directory, HeldOutText text) {
    Analysis from = Analysis.ofWords(model.text().source());
    Analysis to = Analysis.ofWords(model.text().target());
    List<AnalyzedSentence> sources = new ArrayList<>();
    List<List<List<String>>> folded = new ArrayList<>();
    for (int i = 0; i < text.sources().size(); i++) {
      MaskedSentence source =
          MaskedPair.side(from.apply(text.sources().get(i)), from.rules(), false);
      sources.add(source.masked());
      folded.add(
          text.references().get(i).stream()
              .map(
                  reference ->
                      new MaskedPair(
                          source, MaskedPair.side(to.apply(reference), to.rules(), false)))
              .map(
                  pair ->
                      pair.sentences(null).target().words().stream().map(Vocabulary::fold).toList())
              .toList());
    }
    Task task = new Task(model, sources, folded);
    Tuned search = optimize(task, Preset.DEFAULT, withoutLaterFeatures(model), rounds);
    PartialTuning partial = new PartialTuning(model, optimizer, seed, workers, progress);
    List<PartialTuning.Case> cases =
        IntStream.range(0, sources.size())
            .mapToObj(i -> new PartialTuning.Case(sources.get(i), List.of(), folded.get(i)))
            .toList();
    Map<String, Double> slow = new HashMap<>();
    model.parts().trainedSlowFeatures().forEach(feature -> slow.putAll(feature.initialWeights()));
    Tuned main =
        slow.isEmpty()
            ? search
            : partial.tune(
                new PartialTuning.Plan("the sentence model", slow, 1, 1, MOST_SLOW_FACTOR),
                cases,
                search.weights);
    Map<String, Map<String, Double>> presets = new LinkedHashMap<>();
    // A release that knows only format 1 would drop them when it tunes.
    if (model.manifest().format() > 1) {
      Tuned fast = optimize(task, Preset.FAST, search.weights, Math.min(rounds, FAST_ROUNDS));
      presets.put(Preset.FAST.label(), difference(fast.weights, main.weights));
      double words =
          new LengthMatch(model, workers, progress)
              .change(sources, new Weights(search.weights), Preset.BEST);
      presets.put(Preset.BEST.label(), Map.of(Weights.WORDS, words));
    }

    Map<String, Double> weights = new LinkedHashMap<>(main.weights);
    if (LearnedFeature.areAmong(model.manifest().weights().keySet())) {
      List<PartialTuning.Case> learning = PostEditing.cases(model, text, cases);
      weights.putAll(LearnedFeature.initialWeights());
      if (learning.size() >= PostEditing.FEWEST_CASES) {
        weights.putAll(partial.tune(PostEditing.PLAN, learning, weights).weights);
      }
    }
    TuningResult tuned = new TuningResult(weights, presets, Map.of());
    if (model.manifest().format() > 2) {
      tuned =
          new TuningResult(
              weights, presets, new ConfidenceFit(model, text, workers, progress).of(tuned));
    }
    if (!ManifestJson.read(Workspace.current(directory)).files().equals(model.manifest().files())) {
      throw new BadInputException(
          directory, "was trained anew during tuning, and is left as it is; tune it again");
    }
    ManifestJson.write(model.manifest().with(tuned), Workspace.current(directory));
    progress.note(
        String.format(
            Locale.ROOT, "Tuned to BLEU %.2f on %d sentences", main.bleu, sources.size()));
    return main.bleu;
  }

  /** Slow features and those of learning are tuned after search. */
  private static Map<String, Double> withoutLaterFeatures(LoadedModel model) {
    Map<String, Double> weights = new LinkedHashMap<>(model.manifest().weights());
    weights.keySet().removeAll(LearnedFeature.initialWeights().keySet());
    silenceSlowFeatures(model, weights);
    return weights;
  }

  private static void silenceSlowFeatures(LoadedModel model, Map<String, Double> weights) {

    model
        .configuration()
        .slowFeatures()
        .forEach(
            feature -> feature.initialWeights().keySet().forEach(name -> weights.put(name, 0.0)));
  }

  private static Map<String, Double> difference(Map<String, Double> to, Map<String, Double> from) {
    Map<String, Double> changes = new LinkedHashMap<>(to);
    changes.replaceAll(
        (name, weight) -> Math.rint((weight - from.getOrDefault(name, 0.0)) * 1e6) / 1e6);
    return changes;
  }

  /** A model, and the masked sentences that it is tuned on with the tokens of their references. */
  private record Task(
      LoadedModel model, List<AnalyzedSentence> sources, List<List<List<String>>> references) {}

  /** Weights, and the BLEU that they reach. */
  record Tuned(Map<String, Double> weights, double bleu) {}

  private Tuned optimize(Task task, Preset preset, Map<String, Double> start, int most) {
    String name = preset == Preset.DEFAULT ? "Round" : "Preset " + preset.label() + ", round";
    CandidatePool pool = new CandidatePool(task.references);
    Map<String, Double> weights = start;
    RoundHistory history = new RoundHistory();
    boolean refines = task.sources.size() >= FEWEST_TO_REFINE;
    for (int round = 0, idle = 0; ; round++) {
      progress.begin("Tuning, " + name.toLowerCase(Locale.ROOT) + " " + round, task.sources.size());
      long known = pool.size();
      double bleu = translate(task, SearchRequest.of(preset, NBEST), weights, pool);
      progress.note(
          String.format(
              Locale.ROOT, "%s %d: BLEU %.2f, %d candidates", name, round, bleu, pool.size()));
      idle = round == 0 || bleu > history.best().bleu + MIN_GAIN ? 0 : idle + 1;
      history.add(new Tuned(weights, bleu));

      if (round == most || pool.size() == known || (idle >= PATIENCE && round > 2 * PATIENCE)) {
        break;
      }
      double[] next = optimizer.optimize(pool, values(weights), seed + round);
      if (round < 2 * PATIENCE && Arrays.equals(next, values(weights))) {
        // On a young pool MIRA may find nothing where line searches do, and tuning would end early.
        next = new Mert(workers, 0, 0).optimize(pool, next, seed + round);
      }
      weights = moved(weights, rescaled(next, weights), round < PATIENCE ? FIRST_STEP : LATER_STEP);
      silenceSlowFeatures(task.model, weights);
      if (raiseGuards(task.model, weights) && refines) {
        // That changed the length of the output.
        double words = pool.bestWeight(values(weights), new Weights(weights).index(Weights.WORDS));
        weights.put(Weights.WORDS, Math.rint(words * 1e6) / 1e6);
      }
    }
    if (!refines) {
      return history.best();
    }
    return history.settle(
        mean -> {
          progress.begin("Tuning, the mean of the good rounds", task.sources.size());
          return translate(task, SearchRequest.of(preset, 1), mean, pool);
        });
  }

  /** Adds the lists to a pool, and returns the BLEU of their first translations. */
  private double translate(
      Task task, SearchRequest request, Map<String, Double> weights, CandidatePool pool) {
    CandidatePool firsts = new CandidatePool(task.references);
    workers.forEach(
        task.sources.size(),
        () -> new SentenceDecoder(task.model, new Weights(weights), request.preset()),
        (decoder, sentence) -> {
          List<SentenceDecoder.Candidate> candidates =
              decoder.candidates(task.sources.get(sentence), List.of(), request);
          firsts.add(sentence, candidates.get(0).tokens(), candidates.get(0).features());
          candidates.forEach(
              candidate -> pool.add(sentence, candidate.tokens(), candidate.features()));
          progress.advance(1);
        });
    return firsts.bleu(values(weights));
  }

  /** Tells whether one of them was too low. */
  private static boolean raiseGuards(LoadedModel model, Map<String, Double> weights) {
    Map<String, Double> optimized = new HashMap<>(weights);
    model.configuration().features().stream()
        .filter(Feature::isGuard)
        .flatMap(feature -> feature.initialWeights().entrySet().stream())
        .forEach(
            untuned ->
                weights.merge(
                    untuned.getKey(),
                    untuned.getValue() / 2,
                    (tuned, least) -> tuned / least < 1 ? least : tuned));
    return !weights.equals(optimized);
  }

  private static double[] values(Map<String, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Map<String, Double> moved(
      Map<String, Double> from, Map<String, Double> to, double share) {
    double[] start = values(from);
    double[] goal = values(to);
    return rescaled(
        IntStream.range(0, start.length)
            .mapToDouble(i -> share * goal[i] + (1 - share) * start[i])
            .toArray(),
        to);
  }

  /**
   * Names new weights. Their scale is free, but the pruning threshold needs it to stay the same.
   */
  private static Map<String, Double> rescaled(double[] values, Map<String, Double> before) {
    double length = Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
    if (length == 0) {
      return before;
    }
    double factor =
        Math.sqrt(Arrays.stream(values(before)).map(value -> value * value).sum()) / length;
    Map<String, Double> named = new LinkedHashMap<>();
    before
        .keySet()
        .forEach(name -> named.put(name, Math.rint(values[named.size()] * factor * 1e6) / 1e6));
    return named;
  }
}
