package org.metataxis.models.neural;

import org.metataxis.models.neural.Products.Sizes;
import org.metataxis.models.neural.Products.Transposed;

/** Some rows of a batch, whose gradients one thread computes while the weights stand still. */
final class BatchShare {
  static final int INPUT = NetworkInputs.SLOTS * Network.EMBEDDING;
  private static final int HIDDEN = Network.HIDDEN;

  /** The word of each row, and what the network sees of its place. */
  final int[] words;

  final int[] slots;

  /** The gradients of the slots' embeddings, of the mixing layer, and of the chosen outputs. */
  final float[] inputGradient;

  final float[] mixingGradient = new float[INPUT * HIDDEN];
  final float[] outputGradient;

  /** The sum over the rows. */
  double loss;

  private final Products products;
  private final float[] hidden;
  private final float[] hiddenGradient;
  private final float[] scores;

  BatchShare(int rows, int mostOutputs, Products products) {
    this.products = products;
    words = new int[rows];
    slots = new int[rows * NetworkInputs.SLOTS];
    inputGradient = new float[rows * INPUT];
    outputGradient = new float[mostOutputs * HIDDEN];
    hidden = new float[rows * HIDDEN];
    hiddenGradient = new float[rows * HIDDEN];
    scores = new float[rows * mostOutputs];
  }

  /**
   * Computes the loss and the gradients, given the weights of the outputs that the softmax has
   * chosen.
   */
  void learn(TrainableMatrix embeddings, float[] mixing, float[] outputs, SampledSoftmax softmax) {
    int rows = words.length;
    int count = softmax.count();
    // The input is not needed any more when its gradient takes its place.
    float[] input = inputGradient;
    embeddings.gather(slots, slots.length, input);
    products.multiply(input, mixing, Transposed.NEITHER, new Sizes(rows, INPUT, HIDDEN), hidden);
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = Math.max(0, hidden[i]);
    }
    setBiases(hidden, 1);
    products.multiply(hidden, outputs, Transposed.RIGHT, new Sizes(rows, HIDDEN, count), scores);
    loss = 0;
    for (int row = 0; row < rows; row++) {
      loss += softmax.differentiate(scores, row, words[row]);
    }
    products.multiply(
        scores, outputs, Transposed.NEITHER, new Sizes(rows, count, HIDDEN), hiddenGradient);
    products.multiply(
        scores, hidden, Transposed.LEFT, new Sizes(count, rows, HIDDEN), outputGradient);
    for (int i = 0; i < hidden.length; i++) {
      hiddenGradient[i] *= Math.signum(hidden[i]);
    }
    setBiases(hiddenGradient, 0);
    products.multiply(
        input, hiddenGradient, Transposed.LEFT, new Sizes(INPUT, rows, HIDDEN), mixingGradient);
    products.multiply(
        hiddenGradient, mixing, Transposed.RIGHT, new Sizes(rows, HIDDEN, INPUT), inputGradient);
  }

  private static void setBiases(float[] layer, float value) {
    for (int at = Network.BIAS; at < layer.length; at += HIDDEN) {
      layer[at] = value;
    }
  }
}
