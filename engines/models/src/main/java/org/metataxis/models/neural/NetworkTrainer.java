package org.metataxis.models.neural;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.work.Progress;
import org.metataxis.models.neural.Products.Sizes;
import org.metataxis.models.neural.Products.Transposed;

/** Trains a {@link Network} in batches, on one thread and from a fixed seed. */
final class NetworkTrainer {
  private static final int BATCH = 512;
  private static final int INPUT = NetworkInputs.SLOTS * Network.EMBEDDING;
  private static final int HIDDEN = Network.HIDDEN;

  private final SplittableRandom random = new SplittableRandom(1);
  private final NetworkInputs inputs;
  private final NetworkExamples lessons;
  private final Products products;
  private final SampledSoftmax softmax;
  private final TrainableMatrix embeddings;
  private final TrainableMatrix mixing;
  private final TrainableMatrix outputs;

  private final int[] words = new int[BATCH];
  private final int[] slots = new int[BATCH * NetworkInputs.SLOTS];
  private final float[] input = new float[BATCH * INPUT];
  private final float[] hidden = new float[BATCH * HIDDEN];
  private final float[] hiddenGradient = new float[BATCH * HIDDEN];
  private final float[] chosen = new float[(BATCH + SampledSoftmax.DRAWS) * HIDDEN];
  private final float[] scores = new float[BATCH * (BATCH + SampledSoftmax.DRAWS)];

  NetworkTrainer(TrainingCorpus corpus, Products products) {
    this.products = products;
    inputs = NetworkInputs.of(corpus);
    lessons = new NetworkExamples(corpus, inputs);
    embeddings = new TrainableMatrix(inputs.size(), Network.EMBEDDING, 0.1f, 0.15f, random);
    mixing = new TrainableMatrix(INPUT, HIDDEN, 0.08f, 0.03f, random);
    outputs = new TrainableMatrix(inputs.outputs(), HIDDEN, 0.03f, 0.06f, random);
    double[] shares = new double[inputs.outputs()];
    Arrays.fill(shares, 0.1 / (lessons.size() + shares.length));
    for (int lesson = 0; lesson < lessons.size(); lesson++) {
      shares[lessons.word(lesson)] += 1.0 / (lessons.size() + shares.length);
    }
    for (int output = 0; output < shares.length; output++) {
      outputs.values[output * HIDDEN + Network.BIAS] = (float) StrictMath.log(shares[output]);
    }
    softmax = new SampledSoftmax(shares, BATCH);
  }

  /**
   * Goes through the lessons so many times, but sees at most so many words, and writes the network.
   */
  void train(int epochs, long mostWords, Progress progress, Path file) {
    int steps = (int) (Math.min((long) epochs * lessons.size(), mostWords) / BATCH) + 1;
    progress.begin("Training the neural model", steps);
    int[] order = IntStream.range(0, lessons.size()).toArray();
    Random shuffler = new Random(1);
    double recentLoss = 0;
    for (int step = 0, next = 0; step < steps; step++) {
      for (int row = 0; row < BATCH; row++, next = (next + 1) % order.length) {
        if (next == 0) {
          IntArrays.shuffle(order, shuffler);
        }
        words[row] = lessons.word(order[next]);
        lessons.describe(order[next], random, slots, row * NetworkInputs.SLOTS);
      }
      recentLoss += (learnBatch() - recentLoss) / Math.min(step + 1, 100);
      float share = Math.min(1, 2f * (steps - step) / steps);
      Stream.of(embeddings, mixing, outputs).forEach(layer -> layer.update(share));
      progress.advance(1);
    }
    progress.note(
        String.format(
            Locale.ROOT,
            "The neural model's perplexity in training is %.1f",
            StrictMath.exp(recentLoss)));
    // Search chooses likelier words than the text has.
    Network.write(
        inputs,
        (float) recentLoss / 2,
        List.of(embeddings.values, mixing.values, outputs.values),
        file);
  }

  /** Leaves the gradient in the layers, and returns the mean loss. */
  private double learnBatch() {
    embeddings.gather(slots, slots.length, input);
    products.multiply(
        input, mixing.values, Transposed.NEITHER, new Sizes(BATCH, INPUT, HIDDEN), hidden);
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = Math.max(0, hidden[i]);
    }
    int count = softmax.choose(words, random);
    outputs.gather(softmax.chosen, count, chosen);
    for (int row = 0; row < BATCH; row++) {
      hidden[row * HIDDEN + Network.BIAS] = 1;
    }
    products.multiply(hidden, chosen, Transposed.RIGHT, new Sizes(BATCH, HIDDEN, count), scores);
    double loss = 0;
    for (int row = 0; row < BATCH; row++) {
      loss += softmax.differentiate(scores, row, words[row]);
    }
    propagateBack(count);
    return loss / BATCH;
  }

  /** The gradients of the chosen outputs and of the input take the places of their values. */
  private void propagateBack(int count) {
    products.multiply(
        scores, chosen, Transposed.NEITHER, new Sizes(BATCH, count, HIDDEN), hiddenGradient);
    products.multiply(scores, hidden, Transposed.LEFT, new Sizes(count, BATCH, HIDDEN), chosen);
    outputs.scatter(softmax.chosen, count, chosen);
    for (int i = 0; i < hidden.length; i++) {
      hiddenGradient[i] *= Math.signum(hidden[i]);
    }
    for (int row = 0; row < BATCH; row++) {
      hiddenGradient[row * HIDDEN + Network.BIAS] = 0;
    }
    products.multiply(
        input, hiddenGradient, Transposed.LEFT, new Sizes(INPUT, BATCH, HIDDEN), mixing.gradient);
    mixing.touchAll();
    products.multiply(
        hiddenGradient, mixing.values, Transposed.RIGHT, new Sizes(BATCH, HIDDEN, INPUT), input);
    embeddings.scatter(slots, slots.length, input);
  }
}
