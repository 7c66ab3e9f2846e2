package org.metataxis.core.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.metataxis.core.train.TuningRounds.Tuned;

/**
 * The rounds of a tuning. Their weights scatter around an optimum, and the best of them is partly
 * just the luckiest, so the mean of the good ones is more often right on other text.
 */
final class RoundHistory {
  /** In BLEU. A round is good if it is so close to the best. */
  private static final double SCATTER = 0.35;

  /** The mean has had no luck, so it may fall this short of the best. */
  private static final double LUCK = 0.1;

  private final List<Tuned> rounds = new ArrayList<>();

  void add(Tuned round) {
    rounds.add(round);
  }

  /** Returns the first of the best rounds. */
  Tuned best() {
    return rounds.stream().reduce((a, b) -> b.bleu() > a.bleu() ? b : a).orElseThrow();
  }

  /**
   * Returns the mean of the good rounds, or else the best one. It is never worse than the start.
   *
   * @param bleu translates the text with some weights
   */
  Tuned settle(ToDoubleFunction<Map<String, Double>> bleu) {
    Tuned best = best();
    List<Tuned> good = rounds.stream().filter(one -> one.bleu() >= best.bleu() - SCATTER).toList();
    if (good.size() == 1) {
      return best;
    }
    Map<String, Double> mean = new LinkedHashMap<>();
    good.forEach(
        one ->
            one.weights()
                .forEach((name, weight) -> mean.merge(name, weight / good.size(), Double::sum)));
    mean.replaceAll((name, weight) -> Math.rint(weight * 1e6) / 1e6);
    double reached = bleu.applyAsDouble(mean);
    return reached > Math.max(rounds.get(0).bleu(), best.bleu() - LUCK)
        ? new Tuned(mean, reached)
        : best;
  }
}
