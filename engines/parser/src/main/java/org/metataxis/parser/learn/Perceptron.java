package org.metataxis.parser.learn;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** Trains a {@link Classifier}: an averaged perceptron (Collins 2002) with a margin. */
public final class Perceptron implements Decider {
  /** An averaged weight below this, which is one and a half updates, is not stored. */
  private static final int FAINTEST = Classifier.UNIT * 3 / 2;

  /** A classifier with so few features keeps all weights: one update may be all that it knows. */
  private static final int FEW_FEATURES = 50_000;

  /**
   * The ints that a row has for each outcome: its number, its weight, and the sum of its updates,
   * each multiplied by the time at which it was made.
   */
  private static final int FIELDS = 3;

  private final int outcomes;
  private final Int2ObjectOpenHashMap<float[]> rows = new Int2ObjectOpenHashMap<>();
  private long time;

  private Perceptron(int outcomes) {
    this.outcomes = Math.max(1, outcomes);
  }

  /**
   * Trains a classifier.
   *
   * @param lesson makes the decisions of one example, with their right outcomes
   */
  public static <T> Classifier train(
      int outcomes, List<T> examples, int epochs, BiConsumer<T, Decider> lesson) {
    Perceptron perceptron = new Perceptron(outcomes);
    List<T> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(order, random);
      order.forEach(example -> lesson.accept(example, perceptron));
    }
    return perceptron.average();
  }

  @Override
  public int decide(Clues clues, int right) {
    int[] scores = new int[outcomes];
    for (int i = 0; i < clues.size(); i++) {
      float[] row = rows.get(clues.key(i));
      for (int at = 0; row != null && at < row.length; at += FIELDS) {
        scores[(int) row[at]] += (int) row[at + 1];
      }
    }
    int rival = Classifier.best(scores, right);
    if (rival != UNKNOWN && scores[right] - scores[rival] < clues.size()) {
      for (int i = 0; i < clues.size(); i++) {
        update(clues.key(i), right, 1);
        update(clues.key(i), rival, -1);
      }
    }
    time++;
    return Classifier.best(scores, UNKNOWN);
  }

  private void update(int key, int outcome, int change) {
    float[] row = rows.get(key);
    int at = 0;
    while (row != null && at < row.length && (int) row[at] != outcome) {
      at += FIELDS;
    }
    if (row == null || at == row.length) {
      row = row == null ? new float[FIELDS] : Arrays.copyOf(row, at + FIELDS);
      row[at] = outcome;
      rows.put(key, row);
    }
    row[at + 1] += change;
    row[at + 2] += (float) (change * time);
  }

  private Classifier average() {
    Int2IntOpenHashMap starts = new Int2IntOpenHashMap();
    // An unknown feature gets the empty row at 0.
    IntArrayList packed = IntArrayList.of(0);
    int[] keys = rows.keySet().toIntArray();
    Arrays.sort(keys);
    int faintest = keys.length > FEW_FEATURES ? FAINTEST : 1;
    for (int key : keys) {
      float[] row = rows.get(key);
      int start = packed.size();
      packed.add(0);
      for (int at = 0; at < row.length; at += FIELDS) {
        int weight = Math.round(Classifier.UNIT * (row[at + 1] - row[at + 2] / time));
        if (Math.abs(weight) >= faintest) {
          packed.add((int) row[at] << Short.SIZE | toShort(weight));
        }
      }
      if (packed.size() == start + 1) {
        packed.size(start);
      } else {
        packed.set(start, packed.size() - start - 1);
        starts.put(key, start);
      }
    }
    return new Classifier(outcomes, Lexicon.of(starts), packed.toIntArray());
  }

  /** Returns the 16 bits of the nearest value that a short can hold. */
  public static int toShort(int weight) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, weight)) & 0xffff;
  }
}
