package org.metataxis.parser.attach;

import org.metataxis.core.text.DependencyTree;

/**
 * A stack of subtrees and the words still to come. States share what lies below their tops, so a
 * move takes constant time.
 */
final class State {
  final Subtree top;

  /** The position of the next word. */
  final int next;

  final int score;
  final Move move;

  /** The state whose top is the second of this stack; the start is below itself. */
  final State below;

  /** The state before the move; the start is before itself. */
  final State previous;

  /** Creates the start. */
  State() {
    top = Subtree.NONE;
    next = 0;
    score = 0;
    move = Move.SHIFT;
    below = this;
    previous = this;
  }

  private State(State previous, Move move, int score, Subtree top, State below) {
    this.top = top;
    this.next = previous.next + (move.column == 0 ? 1 : 0);
    this.score = score;
    this.move = move;
    this.below = below;
    this.previous = previous;
  }

  boolean canReduce() {
    return below.next > 0;
  }

  State after(Move made, int newScore, TaggedWords sentence) {
    Subtree second = below.top;
    return switch (made) {
      case SHIFT, SHIFT_RETAGGED ->
          new State(this, made, newScore, sentence.leaf(next, made), this);
      case LEFT ->
          new State(
              this,
              made,
              newScore,
              top.with(second, sentence.words.isMark(second.word)),
              below.below);
      case RIGHT ->
          new State(
              this, made, newScore, second.with(top, sentence.words.isMark(top.word)), below.below);
    };
  }

  /** Returns what the moves up to this final state have built. */
  Attachment result() {
    int[] heads = new int[next];
    int[] tags = new int[next];
    heads[top.word] = DependencyTree.NO_HEAD;
    for (State state = this; state.next > 0; state = state.previous) {
      switch (state.move) {
        case SHIFT, SHIFT_RETAGGED -> tags[state.top.word] = state.top.tag;
        case LEFT -> heads[state.previous.below.top.word] = state.top.word;
        case RIGHT -> heads[state.previous.top.word] = state.top.word;
      }
    }
    return new Attachment(heads, tags);
  }
}
