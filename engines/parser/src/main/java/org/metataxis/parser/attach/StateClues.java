package org.metataxis.parser.attach;

import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.tag.EncodedWords;

/**
 * The features of a state, after Zhang and Nivre (2011). {@code top} and {@code second} are the two
 * subtrees that an arc would join.
 */
final class StateClues {
  private StateClues() {}

  static Clues describe(State state, TaggedWords sentence, Clues clues) {
    Subtree top = state.top;
    Subtree second = state.below.top;
    clues.clear();
    addPair(top, second, sentence.words, clues);
    addDependents(top, second, clues);
    addSurroundings(state, sentence, clues);
    return clues;
  }

  private static void addPair(Subtree top, Subtree second, EncodedWords words, Clues clues) {
    int distance = Clues.bucket(top.word - second.word);
    clues.add(top.form, top.tag);
    clues.add(second.form, second.tag);
    clues.add(top.tag);
    clues.add(second.tag);
    clues.add(top.form, second.form);
    clues.add(top.form, top.coarse, second.tag);
    clues.add(top.tag, second.form, second.coarse);
    clues.add(top.form, second.coarse);
    clues.add(top.coarse, second.form);
    clues.add(top.tag, second.tag);
    clues.add(top.coarse, second.coarse);
    clues.add(distance, top.tag, second.tag);
    clues.add(distance, top.coarse, second.coarse);
    clues.add(distance, top.form);
    clues.add(distance, second.form);
    clues.add(words.suffix(top.word), second.tag);
    clues.add(words.suffix(second.word), top.tag);
    clues.add(words.shape(top.word), words.shape(second.word), top.coarse, second.coarse);
    clues.add(words.wordClass(top.word), words.wordClass(second.word));
    clues.add(words.wordClass(top.word), second.tag, top.left.marker());
    clues.add(words.wordClass(second.word), top.coarse, top.left.marker());
    clues.add(
        top.form == second.form ? 2 : top.left.marker() == second.left.marker() ? 1 : 0,
        top.coarse,
        second.coarse);
  }

  private static void addDependents(Subtree top, Subtree second, Clues clues) {
    int tags = Clues.pair(top.tag, second.tag);
    int coarse = Clues.pair(top.coarse, second.coarse);
    addSide(top, top.left, tags, coarse, clues);
    addSide(top, top.right, tags, coarse, clues);
    addSide(second, second.left, tags, coarse, clues);
    addSide(second, second.right, tags, coarse, clues);
    clues.add(coarse, top.left.innerForm());
    clues.add(top.left.marker(), top.tag, second.tag);
    clues.add(top.left.marker(), top.coarse, second.form);
    clues.add(top.left.marker(), top.form, second.coarse);
    clues.add(top.left.marker(), second.left.marker(), coarse);
    clues.add(top.left.marker(), second.right.grandchild(), coarse);
    clues.add(top.left.form(), second.left.form(), coarse);
    clues.add(top.left.tag(), second.right.tag(), coarse);
    clues.add(top.left.tags(), second.left.tags(), coarse);
    clues.add(top.left.grandchild(), coarse);
    clues.add(top.right.grandchild(), top.tag);
    clues.add(second.form, second.right.tags(), top.coarse);
  }

  private static void addSide(Subtree head, Subtree.Side side, int tags, int coarse, Clues clues) {
    clues.add(tags, side.tag());
    clues.add(coarse, side.form());
    clues.add(coarse, side.tags());
    clues.add(head.tag, side.tag(), side.innerTag());
    clues.add(head.form, side.count());
  }

  private static void addSurroundings(State state, TaggedWords sentence, Clues clues) {
    Subtree top = state.top;
    Subtree second = state.below.top;
    Subtree third = state.below.below.top;
    int coarse = Clues.pair(top.coarse, second.coarse);
    int next = state.next;
    int nextForm = sentence.form(next);
    int nextTag = sentence.tag(next);
    clues.add(nextForm, nextTag);
    clues.add(top.tag, nextTag);
    clues.add(top.form, nextTag);
    clues.add(top.tag, nextForm);
    clues.add(top.form, nextForm);
    clues.add(top.tag, second.tag, nextTag);
    clues.add(coarse, nextForm);
    clues.add(top.form, second.coarse, sentence.coarse(next));
    clues.add(top.coarse, second.form, sentence.coarse(next));
    clues.add(top.tag, nextTag, sentence.tag(next + 1));
    clues.add(top.form, sentence.coarse(next), sentence.coarse(next + 1));
    clues.add(top.coarse, nextForm, sentence.tag(next + 1));
    clues.add(top.coarse, sentence.coarse(next), sentence.form(next + 1));
    clues.add(coarse, sentence.coarse(next), sentence.coarse(next + 1));
    clues.add(
        top.coarse, sentence.coarse(next), sentence.coarse(next + 1), sentence.coarse(next + 2));
    clues.add(top.left.marker(), top.coarse, nextTag);
    clues.add(top.left.tags(), top.tag, nextTag);
    clues.add(top.coarse, sentence.ahead(next));
    clues.add(third.tag, second.tag, top.tag);
    clues.add(third.coarse, coarse, sentence.coarse(next));
    clues.add(third.form, coarse);
    clues.add(third.coarse, second.coarse, top.form);
    clues.add(third.coarse, second.form, top.coarse);
    clues.add(third.coarse, coarse, top.left.marker());
    clues.add(state.below.below.below.top.coarse, third.coarse, coarse);
    clues.add(coarse, sentence.form(top.start));
    clues.add(coarse, sentence.coarse(top.start - 1), sentence.coarse(top.start));
    clues.add(coarse, sentence.coarse(top.word - 1), sentence.coarse(second.word + 1));
    clues.add(coarse, sentence.coarse(top.word + 1), sentence.coarse(second.word - 1));
    clues.add(top.coarse, sentence.form(next - 1), nextTag);
    clues.add(coarse, Clues.bucket(next - top.start));
  }

  /** Describes the choice of a tag for the next word. */
  static Clues describeTag(State state, TaggedWords sentence, Move shift, Clues clues) {
    int next = state.next;
    int tag = sentence.tagAfter(next, shift);
    int gap = shift == Move.SHIFT ? -1 : sentence.guesses.gaps()[next];
    clues.clear();
    for (int behind = 0; behind <= gap; behind++) {
      clues.addToBag(0, behind, 0);
      clues.addToBag(0, behind, 1);
      clues.addToBag(0, behind, 2);
    }
    clues.addToBag(1, tag, sentence.tag(next));
    clues.addToBag(2, tag, sentence.form(next));
    clues.addToBag(3, tag, state.top.tag);
    clues.addToBag(4, tag, sentence.tag(next + 1));
    return clues;
  }
}
