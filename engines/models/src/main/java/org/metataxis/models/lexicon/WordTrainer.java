package org.metataxis.models.lexicon;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;

/**
 * Trains one word's classifier by AdaGrad (Duchi et al. 2011) under a Gaussian prior. Only a clue
 * and an outcome that recur together get a weight, which keeps the table small.
 */
final class WordTrainer {
  private static final int MOST_TRANSLATIONS = 30;
  private static final int MIN_COUNT = 2;
  private static final int EPOCHS = 4;
  private static final double RATE = 0.2;
  private static final double VARIANCE = 0.3;

  /** Keeps the first steps of a weight short. */
  private static final double DAMPING = 0.5;

  /** A weight below this changes no choice, and is not stored. */
  private static final double NEGLIGIBLE = 0.02;

  private final int[] translations;
  private final float[] priors;
  private final int[] outcomes;

  /** The pairs of clue and outcome that have a weight, as entries in rising order. */
  private final long[] pairs;

  /** For each example, the start and the end in {@link #pairs} of each of its clues. */
  private final int[][] ranges;

  /** For each pair, the share of the prior that falls on one example of its clue. */
  private final double[] decay;

  private final double[] weights;
  private final double[] squares;

  private WordTrainer(int[] translations, List<LinkExamples.Link> links) {
    this.translations = translations;
    IntList listed = IntList.of(translations);
    outcomes =
        links.stream().mapToInt(link -> Math.max(0, listed.indexOf(link.translation()))).toArray();
    priors = new float[translations.length];
    Arrays.stream(outcomes).forEach(outcome -> priors[outcome]++);
    for (int outcome = 0; outcome < priors.length; outcome++) {
      priors[outcome] /= outcomes.length;
    }
    pairs = recurringPairs(links);
    Int2IntOpenHashMap starts = new Int2IntOpenHashMap();
    Int2IntOpenHashMap ends = new Int2IntOpenHashMap();
    for (int pair = 0; pair < pairs.length; pair++) {
      starts.putIfAbsent(WordClassifier.clue(pairs[pair]), pair);
      ends.put(WordClassifier.clue(pairs[pair]), pair + 1);
    }
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    ranges = new int[links.size()][];
    for (int example = 0; example < ranges.length; example++) {
      IntArrayList bounds = new IntArrayList();
      for (int clue : links.get(example).clues()) {
        if (ends.containsKey(clue)) {
          counts.addTo(clue, 1);
          bounds.add(starts.get(clue));
          bounds.add(ends.get(clue));
        }
      }
      ranges[example] = bounds.toIntArray();
    }
    decay =
        Arrays.stream(pairs)
            .mapToDouble(pair -> 1 / (VARIANCE * counts.get(WordClassifier.clue(pair))))
            .toArray();
    weights = new double[pairs.length];
    squares = new double[pairs.length];
  }

  /** Returns the classifier for a word's links. */
  static WordClassifier train(List<LinkExamples.Link> links) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    links.forEach(link -> counts.addTo(link.translation(), 1));
    int[] frequent =
        counts
            .keySet()
            .intStream()
            .filter(word -> counts.get(word) >= MIN_COUNT)
            .sorted()
            .toArray();
    if (frequent.length == 0 || counts.size() == 1) {
      return WordClassifier.NONE;
    }
    IntArrays.stableSort(frequent, (a, b) -> Integer.compare(counts.get(b), counts.get(a)));
    int[] translations =
        IntStream.concat(
                IntStream.of(Vocabulary.UNKNOWN), Arrays.stream(frequent).limit(MOST_TRANSLATIONS))
            .toArray();
    return new WordTrainer(translations, links).run();
  }

  private long[] recurringPairs(List<LinkExamples.Link> links) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (int example = 0; example < outcomes.length; example++) {
      for (int clue : links.get(example).clues()) {
        counts.addTo(WordClassifier.entry(clue, outcomes[example], 0), 1);
      }
    }
    return counts
        .keySet()
        .longStream()
        .filter(pair -> counts.get(pair) >= MIN_COUNT)
        .sorted()
        .toArray();
  }

  private WordClassifier run() {
    int[] order = IntStream.range(0, outcomes.length).toArray();
    Random random = new Random(1);
    double[] errors = new double[priors.length];
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (int example : IntArrays.shuffle(order, random)) {
        predict(ranges[example], errors);
        errors[outcomes[example]]--;
        update(ranges[example], errors);
      }
    }
    long[] entries =
        IntStream.range(0, pairs.length)
            .filter(pair -> Math.abs(weights[pair]) >= NEGLIGIBLE)
            .mapToLong(
                pair ->
                    WordClassifier.entry(
                        WordClassifier.clue(pairs[pair]),
                        WordClassifier.outcome(pairs[pair]),
                        weights[pair]))
            .toArray();
    return entries.length == 0
        ? WordClassifier.NONE
        : new WordClassifier(translations, priors, entries);
  }

  private void predict(int[] bounds, double[] probabilities) {
    Arrays.fill(probabilities, 0);
    for (int i = 0; i < bounds.length; i += 2) {
      for (int pair = bounds[i]; pair < bounds[i + 1]; pair++) {
        probabilities[WordClassifier.outcome(pairs[pair])] += weights[pair];
      }
    }
    double total = 0;
    for (int outcome = 0; outcome < priors.length; outcome++) {
      probabilities[outcome] = priors[outcome] * StrictMath.exp(probabilities[outcome]);
      total += probabilities[outcome];
    }
    for (int outcome = 0; outcome < priors.length; outcome++) {
      probabilities[outcome] /= total;
    }
  }

  private void update(int[] bounds, double[] errors) {
    for (int i = 0; i < bounds.length; i += 2) {
      for (int pair = bounds[i]; pair < bounds[i + 1]; pair++) {
        double gradient = errors[WordClassifier.outcome(pairs[pair])] + decay[pair] * weights[pair];
        squares[pair] += gradient * gradient;
        weights[pair] -= RATE * gradient / StrictMath.sqrt(DAMPING + squares[pair]);
      }
    }
  }
}
