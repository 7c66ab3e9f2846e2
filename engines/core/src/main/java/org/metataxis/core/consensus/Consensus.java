package org.metataxis.core.consensus;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.metataxis.base.Internal;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.BadInputException;

/**
 * Minimum Bayes risk over k-best lists, in time linear in their length: each translation is scored
 * by BLEU against the expected n-gram counts (DeNero, Chiang and Knight 2009, "Fast consensus
 * decoding over translation forests", section 2). Every model has the same say.
 *
 * @param scale how much a model favours its better translations; at 0 they all count alike
 */
@Internal
public record Consensus(double scale) {
  /** The name that translations chosen by consensus go by. */
  public static final String NAME = "consensus";

  /** The scale that did best on the development set of the talks benchmark. */
  public static final double DEFAULT_SCALE = 1;

  /** How many translations to ask of each model. */
  public static final int LIST_LENGTH = 100;

  /**
   * A translation with its merit.
   *
   * @param translation one of those given
   * @param gain its BLEU against the expected counts, from 0 to 1
   */
  public record Choice<T>(T translation, double gain) {}

  private record Entry<T>(T translation, double probability, int[][] ngrams) {}

  /** Checks the scale. */
  public Consensus {
    if (!Double.isFinite(scale) || scale < 0) {
      throw new BadInputException("The scale of a consensus must be 0 or more, not " + scale);
    }
  }

  /** Returns at most {@code limit} of the models' translations of one sentence, best first. */
  public List<TranslatedSentence> best(List<List<TranslatedSentence>> lists, int limit) {
    return rank(lists, translation -> translation.target().words(), TranslatedSentence::score)
        .stream()
        .limit(limit)
        .map(Choice::translation)
        .toList();
  }

  /**
   * Ranks the translations of one sentence, least risk first. Of those whose tokens differ at most
   * in case, the one that its model finds most probable stands for all.
   *
   * @param lists a list per model; an empty one has no say
   */
  public <T> List<Choice<T>> rank(
      List<List<T>> lists, Function<T, List<String>> words, ToDoubleFunction<T> score) {
    long voters = lists.stream().filter(list -> !list.isEmpty()).count();
    ExpectedCounts counts = new ExpectedCounts();
    Map<List<String>, Entry<T>> distinct = new LinkedHashMap<>();
    for (List<T> list : lists) {
      double[] posterior = Posterior.of(list.stream().mapToDouble(score).toArray(), scale);
      for (int i = 0; i < posterior.length; i++) {
        List<String> tokens =
            words.apply(list.get(i)).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        distinct.merge(
            tokens,
            new Entry<>(list.get(i), posterior[i], counts.add(tokens, posterior[i] / voters)),
            (first, later) -> later.probability() > first.probability() ? later : first);
      }
    }
    return distinct.values().stream()
        .map(entry -> new Choice<>(entry.translation(), counts.bleu(entry.ngrams())))
        .sorted(Comparator.comparingDouble(choice -> -choice.gain()))
        .toList();
  }
}
