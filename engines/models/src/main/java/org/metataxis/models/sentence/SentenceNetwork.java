package org.metataxis.models.sentence;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.models.tensor.Lstm;
import org.metataxis.models.tensor.Parameter;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * Gives a translation the probability of its links and its pieces. At each word it first points to
 * the source word to translate next, and then spells the translation of that word. So it need not
 * find out for itself what to attend to, which takes a plain network most of its training.
 */
final class SentenceNetwork {
  /**
   * Rows of a table start at length 1, which is too faint beside the states that they are added to.
   */
  static final float EMBEDDING_SCALE = 5;

  final Encoder encoder;
  final Lstm decoder;
  final Pointer pointer;

  /** A piece has one row, as input and as output. */
  final Parameter pieces;

  final Parameter placeToInput;
  final Parameter placeToHidden;
  final Parameter stateToHidden;
  final Parameter hiddenBias;
  final Parameter hiddenToPiece;

  /** The widths of the rows. Four divides each. */
  record Sizes(int embedding, int state, int hidden, int key) {
    static Sizes ofWidth(int state) {
      return new Sizes(3 * state / 4, state, 2 * state, state / 4);
    }
  }

  /** For each step of a batch, ln P of its piece, and ln P of its link if it starts a word. */
  record Scores(float[] pieces, float[] links) {}

  /** Creates a network of zeros. */
  SentenceNetwork(int clueCount, int pieceCount, Sizes sizes) {
    encoder = Encoder.of(clueCount, sizes);
    decoder = Lstm.of(sizes.embedding, sizes.state);
    pointer = Pointer.of(sizes);
    pieces = Parameter.table(pieceCount, sizes.embedding);
    placeToInput = Parameter.linear(sizes.state + sizes.embedding, sizes.embedding);
    placeToHidden = Parameter.linear(sizes.state + sizes.embedding, sizes.hidden);
    stateToHidden = Parameter.linear(sizes.state, sizes.hidden);
    hiddenBias = Parameter.table(1, sizes.hidden);
    hiddenToPiece = Parameter.linear(sizes.hidden, sizes.embedding);
  }

  /** Returns all weights, in the order in which they are stored. */
  List<Parameter> parameters() {
    return Stream.of(
            encoder.parameters(),
            decoder.parameters(),
            pointer.parameters(),
            List.of(pieces, placeToInput, placeToHidden, stateToHidden, hiddenBias, hiddenToPiece))
        .flatMap(List::stream)
        .toList();
  }

  /** Draws the weights that training starts from. */
  void randomize(SplittableRandom random) {
    parameters().forEach(one -> one.randomize(random));
    Stream.of(encoder.forward(), encoder.backward(), decoder).forEach(Lstm::favourKeeping);
  }

  /** Scores a batch. The loss on the tape is minus the sum of all scores. */
  Scores score(Tape tape, SentenceBatch batch, Shortlist shortlist) {
    Tensor places = encoder.apply(tape, batch);
    List<SentenceBatch.Step> continued = where(batch, step -> step.piece() != Vocabulary.END);
    int[] stateOf = new int[batch.steps.size()];
    for (int row = 0; row < continued.size(); row++) {
      stateOf[continued.get(row).index()] = row;
    }
    ToIntFunction<SentenceBatch.Step> stateBefore =
        step -> step.before() == null ? Lstm.START : stateOf[step.previous().index()];
    Tensor inputs =
        tape.plus(
            tape.drop(
                tape.scale(
                    EMBEDDING_SCALE,
                    tape.select(tape.of(pieces), each(continued, SentenceBatch.Step::piece)))),
            tape.select(
                tape.times(places, placeToInput), each(continued, SentenceBatch.Step::place)));
    Tensor states = tape.drop(decoder.apply(tape, inputs, each(continued, stateBefore)));

    List<SentenceBatch.Step> starts = where(batch, SentenceBatch.Step::startsWord);
    float[] links =
        pointer.apply(tape, batch, places, tape.select(states, each(starts, stateBefore)), starts);

    List<SentenceBatch.Step> spelled = where(batch, step -> step.before() != null);
    Tensor fromPlaces = tape.plus(tape.times(places, placeToHidden), tape.of(hiddenBias));
    Tensor hidden =
        tape.rectify(
            tape.plus(
                tape.select(tape.times(states, stateToHidden), each(spelled, stateBefore)),
                tape.select(fromPlaces, each(spelled, SentenceBatch.Step::place))));
    Tensor scores =
        tape.dots(
            tape.drop(tape.times(hidden, hiddenToPiece)),
            tape.select(tape.of(pieces), shortlist.pieces()));
    return new Scores(
        byStep(batch, spelled, shortlist.apply(tape, scores, spelled)),
        byStep(batch, starts, links));
  }

  private static List<SentenceBatch.Step> where(
      SentenceBatch batch, Predicate<SentenceBatch.Step> wanted) {
    return batch.steps.stream().filter(wanted).toList();
  }

  private static int[] each(
      List<SentenceBatch.Step> steps, ToIntFunction<SentenceBatch.Step> value) {
    return steps.stream().mapToInt(value).toArray();
  }

  private static float[] byStep(
      SentenceBatch batch, List<SentenceBatch.Step> steps, float[] values) {
    float[] all = new float[batch.steps.size()];
    for (int i = 0; i < values.length; i++) {
      all[steps.get(i).index()] = values[i];
    }
    return all;
  }
}
