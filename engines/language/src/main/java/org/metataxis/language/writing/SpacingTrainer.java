package org.metataxis.language.writing;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.language.pipeline.MaskedSentence;

/** Learns where the training text departs from the rules of spacing, by an averaged perceptron. */
final class SpacingTrainer {
  private static final int MOST_EXAMPLES = 300_000;
  private static final int FEWEST_EPOCHS = 4;

  /** A small text gets as many epochs as make this many examples, and is then mostly fitted. */
  private static final int STEPS = 20_000;

  private final List<Example> examples = new ArrayList<>();
  private final Long2ObjectOpenHashMap<float[]> weights = new Long2ObjectOpenHashMap<>();

  /** The corrections, each weighted by its time, from which the average follows. */
  private final Long2ObjectOpenHashMap<double[]> timed = new Long2ObjectOpenHashMap<>();

  private long time;

  private record Example(Gap actual, Gap fallback, long[] features) {}

  boolean wantsMore() {
    return examples.size() < MOST_EXAMPLES;
  }

  void add(GapClues clues, MaskedSentence target) {
    for (int word = 1; word < target.size(); word++) {
      Gap actual = Gap.of(target.gapBefore(word));
      if (actual != null && !(clues.isPlain(word) && actual == clues.fallback(word))) {
        // Between ordinary words a no-break space is typesetting, and its exceptions are not seen.
        boolean typeset = clues.isPlain(word) && actual != Gap.NONE;
        examples.add(
            new Example(typeset ? Gap.SPACE : actual, clues.fallback(word), clues.features(word)));
      }
    }
  }

  void write(Path directory) {
    weights.clear();
    timed.clear();
    time = 0;
    List<Example> order = new ArrayList<>(examples);
    Random random = new Random(1);
    boolean fitted = examples.isEmpty();
    for (int epoch = 0; !fitted && (epoch < FEWEST_EPOCHS || time < STEPS); epoch++) {
      Collections.shuffle(order, random);
      fitted = true;
      for (Example example : order) {
        fitted &= learn(example);
      }
    }
    long[] features = weights.keySet().longStream().sorted().toArray();
    try (BinaryWriter out =
        new BinaryWriter(directory.resolve(SpacingModel.FILE), SpacingModel.KIND)) {
      for (long feature : features) {
        out.putLong(feature);
        for (int gap = 0; gap < SpacingModel.GAPS.size(); gap++) {
          // Weights that make no error need no averaging, which might bring one back.
          out.putFloat(
              (float) (weights.get(feature)[gap] - (fitted ? 0 : timed.get(feature)[gap] / time)));
        }
      }
    }
  }

  /** Tells whether the example was right already. */
  private boolean learn(Example example) {
    time++;
    Gap guess = SpacingModel.best(example.fallback, example.features, weights);
    if (guess != example.actual) {
      for (long feature : example.features) {
        correct(feature, example.actual, 1);
        correct(feature, guess, -1);
      }
    }
    return guess == example.actual;
  }

  private void correct(long feature, Gap gap, int by) {
    int index = SpacingModel.GAPS.indexOf(gap);
    weights.computeIfAbsent(feature, unused -> new float[SpacingModel.GAPS.size()])[index] += by;
    timed.computeIfAbsent(feature, unused -> new double[SpacingModel.GAPS.size()])[index] +=
        (double) by * time;
  }
}
