package org.metataxis.models.sentence;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.models.sentence.FrozenNetwork.Context;
import org.metataxis.models.tensor.Lstm;
import org.metataxis.models.tensor.Lstm.State;
import org.metataxis.models.tensor.RowMath;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * Gives the steps of one sentence's translations the scores that {@link SentenceNetwork#score}
 * gives them, but a few at a time, so that a step that turns out not to matter costs nothing.
 */
final class StepReader {
  private final FrozenNetwork network;
  private final SentenceBatch batch;
  private final Tensor hiddenToPiece;

  /** The pieces that the softmax runs over, rising, and their rows as columns. */
  private final int[] shortlist;

  private final Tensor listedPieces;
  private final Tensor gatesOfPlace;
  private final Tensor hiddenOfPlace;
  private final Tensor keyOfPlace;

  /** By step: the state after it, and what that adds to the steps that follow. */
  private final @Nullable State[] states;

  private final @Nullable Context[] contexts;
  private final SentenceNetwork.Scores scores;

  /** Reads the source. */
  StepReader(FrozenNetwork network, SentenceBatch batch) {
    this.network = network;
    this.batch = batch;
    SentenceNetwork weights = network.weights();
    Tape tape = network.newTape();
    hiddenToPiece = tape.of(weights.hiddenToPiece);
    shortlist = Shortlist.forScoring(batch, weights.pieces.size()).pieces();
    listedPieces = network.asColumns(shortlist);
    Tensor places = weights.encoder.apply(tape, batch);
    gatesOfPlace =
        tape.plus(
            tape.times(tape.times(places, weights.placeToInput), weights.decoder.input()),
            tape.of(weights.decoder.bias()));
    hiddenOfPlace =
        tape.plus(tape.times(places, weights.placeToHidden), tape.of(weights.hiddenBias));
    keyOfPlace = tape.times(places, weights.pointer.keys());
    int steps = batch.steps.size();
    states = new State[steps];
    contexts = new Context[steps];
    scores = new SentenceNetwork.Scores(new float[steps], new float[steps]);
  }

  /** Returns the scores of the steps that have been read. */
  SentenceNetwork.Scores scores() {
    return scores;
  }

  /** Scores some steps, each of which follows one that has been read, or starts a translation. */
  void read(List<SentenceBatch.Step> steps) {
    addContexts(steps);
    float[][] hidden = new float[steps.size()][];
    for (int i = 0; i < hidden.length; i++) {
      SentenceBatch.Step step = steps.get(i);
      Context context = contextBefore(step);
      hidden[i] = context.hidden().clone();
      RowMath.add(hiddenOfPlace.row(step.place()), hidden[i]);
      RowMath.rectify(hidden[i]);
      if (step.startsWord()) {
        scores.links()[step.index()] =
            Pointer.logProbability(batch, step, context.query(), context.habit(), keyOfPlace);
      }
    }
    float[][] all = network.times(network.times(hidden, hiddenToPiece), listedPieces);
    for (int i = 0; i < hidden.length; i++) {
      SentenceBatch.Step step = steps.get(i);
      scores.pieces()[step.index()] =
          RowMath.softmax(all[i], Arrays.binarySearch(shortlist, step.piece()));
    }
  }

  /** Returns how differently the network would go on after two steps that have been read. */
  double distance(SentenceBatch.Step one, SentenceBatch.Step other) {
    float[] difference = stateAfter(one).output().clone();
    RowMath.addMultiple(-1, stateAfter(other).output(), difference);
    return Math.sqrt(RowMath.dot(difference, difference) / difference.length);
  }

  private void addContexts(List<SentenceBatch.Step> steps) {
    int[] lacking =
        steps.stream()
            .mapToInt(step -> step.previous().index())
            .filter(index -> contexts[index] == null)
            .distinct()
            .toArray();
    float[][] outputs = new float[lacking.length][];
    Arrays.setAll(outputs, i -> stateAfter(batch.steps.get(lacking[i])).output());
    Context[] found = network.contextsOf(outputs);
    for (int i = 0; i < lacking.length; i++) {
      contexts[lacking[i]] = found[i];
    }
  }

  private Context contextBefore(SentenceBatch.Step step) {
    return Objects.requireNonNull(contexts[step.previous().index()]);
  }

  private State stateAfter(SentenceBatch.Step step) {
    State state = states[step.index()];
    if (state == null) {
      float[] sums = gatesOfPlace.row(step.place()).clone();
      RowMath.add(network.gatesOf(step.piece()), sums);
      SentenceBatch.Step before = step.before();
      if (before != null) {
        RowMath.add(contextBefore(step).gates(), sums);
      }
      state = Lstm.advance(sums, before == null ? null : states[before.index()]);
      states[step.index()] = state;
    }
    return state;
  }
}
