package org.metataxis.models.neural;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.work.Progress;

/**
 * Trains a {@link Network} in batches, from a fixed seed. The shares of a batch are summed in a
 * fixed order, so the threads change no byte.
 */
final class NetworkTrainer {
  private static final int BATCH = 512;
  private static final int SHARES = 4;
  private static final int HIDDEN = Network.HIDDEN;

  private final SplittableRandom random = new SplittableRandom(1);
  private final NetworkInputs inputs;
  private final NetworkExamples lessons;
  private final Workers workers;
  private final SampledSoftmax softmax;
  private final TrainableMatrix embeddings;
  private final TrainableMatrix mixing;
  private final TrainableMatrix outputs;

  private final int[] words = new int[BATCH];
  private final float[] chosen = new float[(BATCH + SampledSoftmax.DRAWS) * HIDDEN];
  private final List<BatchShare> shares;

  NetworkTrainer(TrainingCorpus corpus, Products products, Workers workers) {
    this.workers = workers;
    shares =
        Stream.generate(
                () -> new BatchShare(BATCH / SHARES, BATCH + SampledSoftmax.DRAWS, products))
            .limit(SHARES)
            .toList();
    inputs = NetworkInputs.of(corpus);
    lessons = new NetworkExamples(corpus, inputs);
    embeddings = new TrainableMatrix(inputs.size(), Network.EMBEDDING, 0.1f, 0.15f, random);
    mixing = new TrainableMatrix(BatchShare.INPUT, HIDDEN, 0.08f, 0.03f, random);
    outputs = new TrainableMatrix(inputs.outputs(), HIDDEN, 0.03f, 0.06f, random);
    double[] frequencies = new double[inputs.outputs()];
    Arrays.fill(frequencies, 0.1 / (lessons.size() + frequencies.length));
    for (int lesson = 0; lesson < lessons.size(); lesson++) {
      frequencies[lessons.word(lesson)] += 1.0 / (lessons.size() + frequencies.length);
    }
    for (int output = 0; output < frequencies.length; output++) {
      outputs.values[output * HIDDEN + Network.BIAS] = (float) StrictMath.log(frequencies[output]);
    }
    softmax = new SampledSoftmax(frequencies, BATCH);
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
        BatchShare own = shares.get(row % SHARES);
        own.words[row / SHARES] = words[row];
        lessons.describe(order[next], random, own.slots, row / SHARES * NetworkInputs.SLOTS);
      }
      double loss = learnBatch(Math.min(1, 2f * (steps - step) / steps));
      recentLoss += (loss - recentLoss) / Math.min(step + 1, 100);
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

  /** Takes a step at a share of the layers' rates, and returns the mean loss. */
  private double learnBatch(float rate) {
    softmax.choose(words, random);
    outputs.gather(softmax.chosen, softmax.count(), chosen);
    workers.forEach(
        SHARES, share -> shares.get(share).learn(embeddings, mixing.values, chosen, softmax));
    List<TrainableMatrix> layers = List.of(embeddings, mixing, outputs);
    List<Consumer<BatchShare>> additions =
        List.of(
            share -> embeddings.scatter(share.slots, share.slots.length, share.inputGradient),
            share -> mixing.add(share.mixingGradient),
            share -> outputs.scatter(softmax.chosen, softmax.count(), share.outputGradient));
    workers.forEach(
        layers.size(),
        layer -> {
          shares.forEach(additions.get(layer));
          layers.get(layer).update(rate);
        });
    return shares.stream().mapToDouble(share -> share.loss).sum() / BATCH;
  }
}
