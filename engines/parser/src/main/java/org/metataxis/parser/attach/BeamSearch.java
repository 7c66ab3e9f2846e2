package org.metataxis.parser.attach;

import org.jspecify.annotations.Nullable;
import org.metataxis.parser.learn.Clues;

/** The best few states after each move, for one sentence. */
final class BeamSearch {

  private final TaggedWords sentence;
  private final MoveScorer weights;
  private final Clues clues = new Clues();
  private final int[] sums = new int[Move.COLUMNS];

  private State[] states = {new State()};

  // The best moves out of those states, best first.
  private final int[] scores;
  private final State[] origins;
  private final Move[] moves;
  private int offered;

  BeamSearch(TaggedWords sentence, MoveScorer weights, int width) {
    scores = new int[width];
    origins = new State[width];
    moves = new Move[width];
    this.sentence = sentence;
    this.weights = weights;
  }

  /** Returns how many moves any analysis takes. */
  int length() {
    return 2 * sentence.size() - 1;
  }

  State best() {
    return states[0];
  }

  /**
   * Makes one more move.
   *
   * @param right in training, the state after the right move; else null
   * @param handicap what every other move gains, so that training wins by a margin
   */
  void advance(@Nullable State right, int handicap) {
    offered = 0;
    for (State state : states) {
      offerMoves(state, right, handicap);
    }
    states = new State[offered];
    for (int i = 0; i < offered; i++) {
      states[i] =
          isRight(origins[i], moves[i], right)
              ? right
              : origins[i].after(moves[i], scores[i], sentence);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isRight(State from, Move move, @Nullable State right) {
    return right != null && right.previous == from && right.move == move;
  }

  /** Returns the state after a move, with its score. */
  State follow(State from, Move move) {
    weights.score(StateClues.describe(from, sentence, clues), sums);
    int score = from.score + sums[move.column];
    return from.after(move, move.column == 0 ? score + tagScore(from, move) : score, sentence);
  }

  private void offerMoves(State state, @Nullable State right, int handicap) {
    weights.score(StateClues.describe(state, sentence, clues), sums);
    int shifted = state.score + sums[Move.SHIFT.column];
    if (state.canReduce()) {
      offer(state, Move.LEFT, state.score + sums[Move.LEFT.column], right, handicap);
      offer(state, Move.RIGHT, state.score + sums[Move.RIGHT.column], right, handicap);
    }
    if (state.next < sentence.size()) {
      offer(state, Move.SHIFT, shifted + tagScore(state, Move.SHIFT), right, handicap);
      if (sentence.hasSecondTag(state.next)) {
        offer(
            state,
            Move.SHIFT_RETAGGED,
            shifted + tagScore(state, Move.SHIFT_RETAGGED),
            right,
            handicap);
      }
    }
  }

  private int tagScore(State state, Move shift) {
    if (!sentence.hasSecondTag(state.next)) {
      return 0;
    }
    weights.score(StateClues.describeTag(state, sentence, shift, clues), sums);
    return sums[0];
  }

  private void offer(State from, Move move, int plain, @Nullable State right, int handicap) {
    int score =
        right != null && right.previous == from && right.move != move ? plain + handicap : plain;
    // Scores may overflow in a very long sentence, but their difference is still right.
    if (offered == scores.length && score - scores[scores.length - 1] <= 0) {
      return;
    }
    int at = offered < scores.length ? offered++ : scores.length - 1;
    for (; at > 0 && score - scores[at - 1] > 0; at--) {
      scores[at] = scores[at - 1];
      origins[at] = origins[at - 1];
      moves[at] = moves[at - 1];
    }
    scores[at] = score;
    origins[at] = from;
    moves[at] = move;
  }
}
