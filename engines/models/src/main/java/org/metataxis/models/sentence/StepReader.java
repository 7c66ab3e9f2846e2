package org.metataxis.models.sentence;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.models.tensor.Algebra;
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
  private final SentenceNetwork network;
  private final SentenceBatch batch;
  private final Tape tape;

  /** The pieces that the softmax runs over, rising, and the rows of those that are not frequent. */
  private final int[] shortlist;

  private final Tensor rarePieces;

  /** The pieces of the batch, rising, and what each adds to the gates. */
  private final int[] used;

  private final Tensor gatesOfPiece;
  private final Tensor gatesOfPlace;
  private final Tensor hiddenOfPlace;
  private final Tensor keyOfPlace;

  /** By step: the state after it, and what that adds to the steps that follow. */
  private final @Nullable State[] states;

  private final @Nullable Context[] contexts;
  private final SentenceNetwork.Scores scores;

  private record Context(float[] gates, float[] hidden, float[] query, float[] habit) {}

  /** Reads the source. The network must be frozen. */
  StepReader(SentenceNetwork network, SentenceBatch batch, Algebra algebra) {
    this.network = network;
    this.batch = batch;
    tape = new Tape(algebra);
    Tensor pieces = tape.of(network.pieces);
    shortlist = Shortlist.forScoring(batch, pieces.size()).pieces();
    rarePieces =
        tape.select(
            pieces,
            Arrays.copyOfRange(shortlist, network.frequentPieces().columns(), shortlist.length));
    used = batch.steps.stream().mapToInt(SentenceBatch.Step::piece).sorted().distinct().toArray();
    Lstm decoder = network.decoder;
    gatesOfPiece =
        tape.times(
            tape.scale(SentenceNetwork.EMBEDDING_SCALE, tape.select(pieces, used)),
            decoder.input());
    Tensor places = network.encoder.apply(tape, batch);
    gatesOfPlace =
        tape.plus(
            tape.times(tape.times(places, network.placeToInput), decoder.input()),
            tape.of(decoder.bias()));
    hiddenOfPlace =
        tape.plus(tape.times(places, network.placeToHidden), tape.of(network.hiddenBias));
    keyOfPlace = tape.times(places, network.pointer.keys());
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
      hidden[i] = context.hidden.clone();
      RowMath.add(hiddenOfPlace.row(step.place()), hidden[i]);
      RowMath.rectify(hidden[i]);
      if (step.startsWord()) {
        scores.links()[step.index()] =
            Pointer.logProbability(batch, step, context.query, context.habit, keyOfPlace);
      }
    }
    Tensor spelled = tape.times(new Tensor(hidden, hiddenOfPlace.columns()), network.hiddenToPiece);
    Tensor all =
        tape.concat(tape.times(spelled, network.frequentPieces()), tape.dots(spelled, rarePieces));
    for (int i = 0; i < hidden.length; i++) {
      SentenceBatch.Step step = steps.get(i);
      scores.pieces()[step.index()] =
          RowMath.softmax(all.row(i), Arrays.binarySearch(shortlist, step.piece()));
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
    Tensor rows = new Tensor(outputs, network.stateToHidden.size());
    Tensor gates = tape.times(rows, network.decoder.recurrent());
    Tensor hidden = tape.times(rows, network.stateToHidden);
    Tensor query = tape.times(rows, network.pointer.queries());
    Tensor habit = tape.times(rows, network.pointer.habits());
    for (int i = 0; i < lacking.length; i++) {
      contexts[lacking[i]] = new Context(gates.row(i), hidden.row(i), query.row(i), habit.row(i));
    }
  }

  private Context contextBefore(SentenceBatch.Step step) {
    return Objects.requireNonNull(contexts[step.previous().index()]);
  }

  private State stateAfter(SentenceBatch.Step step) {
    State state = states[step.index()];
    if (state == null) {
      float[] sums = gatesOfPlace.row(step.place()).clone();
      RowMath.add(gatesOfPiece.row(Arrays.binarySearch(used, step.piece())), sums);
      SentenceBatch.Step before = step.before();
      if (before != null) {
        RowMath.add(contextBefore(step).gates, sums);
      }
      state = Lstm.advance(sums, before == null ? null : states[before.index()]);
      states[step.index()] = state;
    }
    return state;
  }
}
