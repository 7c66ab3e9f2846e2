package org.metataxis.chassis.search;

import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.lm.StepCache;

/**
 * An n-gram language model as a {@link Scorer}, with states as short as the model allows (Heafield
 * et al. 2011, "Left language model state for syntactic machine translation").
 *
 * <p>On the right, a state is one state of the model's automaton. On the left it holds the first
 * words for as long as a longer n-gram may end in them, since only those can gain from more
 * context, and what each was charged. Once a word follows that cannot, the left side is closed.
 */
public final class NgramScorer implements Scorer {
  private static final int RIGHT = 0;
  private static final int CLOSED = 1;
  private static final int LEFT_LENGTH = 2;
  private static final int LEFT = 3;
  private static final int INTS_PER_WORD = 2;

  private final NgramModel model;
  private final StepCache steps;
  private final int @Nullable [] classes;
  private final int maxLeft;
  private final int feature;
  private final double weight;

  /**
   * Creates a scorer for one thread.
   *
   * @param classes maps word ids to the model's own, or null if they are the same
   */
  public NgramScorer(NgramModel model, int @Nullable [] classes, Weights weights, String feature) {
    this.model = model;
    this.steps = new StepCache(model);
    this.classes = classes;
    this.maxLeft = model.order() - 1;
    this.feature = weights.index(feature);
    this.weight = weights.get(this.feature);
  }

  @Override
  public int stateSize() {
    return LEFT + INTS_PER_WORD * maxLeft;
  }

  @Override
  public boolean goesByWords() {
    return true;
  }

  @Override
  public double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int at,
      double @Nullable [] features) {
    double logProb = logProb(rule.target(), rule.target().length, tails, state, at);
    if (features != null) {
      features[feature] += logProb;
    }
    return weight * logProb;
  }

  /**
   * Fills in the state for the first {@code length} symbols of a target side, and returns their
   * log10 probability.
   */
  public double logProb(int[] symbols, int length, Hypothesis[] tails, int[] state, int at) {
    double logProb = 0;
    for (int i = 0; i < length; i++) {
      int symbol = symbols[i];
      if (Rule.isVariable(symbol)) {
        logProb += appendTail(tails[Rule.tail(symbol)].state, state, at);
      } else if (symbol == Vocabulary.BEGIN) {
        state[at + RIGHT] = model.beginState();
        state[at + CLOSED] = 1;
      } else {
        logProb += appendWord(classOf(symbol), state, at);
      }
    }
    return logProb;
  }

  private int classOf(int word) {
    if (classes == null) {
      return word;
    }
    return word < classes.length ? classes[word] : Vocabulary.UNKNOWN;
  }

  private float appendWord(int word, int[] state, int at) {
    int before = state[at + RIGHT];
    long step = steps.step(before, word);
    float logProb = NgramModel.logProb(step);
    state[at + RIGHT] = NgramModel.state(step);
    if (state[at + CLOSED] == 0) {
      int length = state[at + LEFT_LENGTH];
      boolean extendsLeft = NgramModel.isExtensible(step) && model.reaches(before, length);
      if (extendsLeft) {
        state[at + LEFT + INTS_PER_WORD * length] = word;
        state[at + LEFT + INTS_PER_WORD * length + 1] = Float.floatToRawIntBits(logProb);
        state[at + LEFT_LENGTH] = ++length;
      }
      if (!extendsLeft || length == maxLeft) {
        state[at + CLOSED] = 1;
      }
    }
    return logProb;
  }

  /** Returns what the tail's first words gain or lose from the words before them. */
  private double appendTail(int[] tail, int[] state, int at) {
    if (state[at + CLOSED] == 0 && state[at + LEFT_LENGTH] == 0) {
      System.arraycopy(tail, at, state, at, stateSize());
      return 0;
    }
    int length = tail[at + LEFT_LENGTH];
    double change = 0;
    for (int i = 0; i < length; i++) {
      if (!model.reaches(state[at + RIGHT], i + 1)) {
        // The context no longer reaches out of the tail, so the rest was scored rightly.
        state[at + RIGHT] = tail[at + RIGHT];
        state[at + CLOSED] = 1;
        return change;
      }
      change += appendWord(tail[at + LEFT + INTS_PER_WORD * i], state, at);
      change -= Float.intBitsToFloat(tail[at + LEFT + INTS_PER_WORD * i + 1]);
    }
    if (tail[at + CLOSED] != 0) {
      change += model.backoffTo(state[at + RIGHT], length);
      state[at + RIGHT] = tail[at + RIGHT];
      state[at + CLOSED] = 1;
    }
    return change;
  }
}
