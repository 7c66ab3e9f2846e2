package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.terms.SentenceText;

/**
 * Carries the marks of a text over to its translation. It is told of each sentence and of each gap
 * around one, in order.
 */
public final class MarkupTransfer {
  private static final int UNKNOWN = -1;

  private final MarkedText source;
  private final int[] starts;
  private final int[] ends;

  /** Starts with no mark placed. */
  public MarkupTransfer(MarkedText source) {
    this.source = source;
    starts = new int[source.marks().size()];
    Arrays.fill(starts, UNKNOWN);
    ends = starts.clone();
  }

  /** Takes text that was copied, or white space that was adapted. */
  public void copied(Span from, Span to) {
    IntUnaryOperator moved =
        at -> at == from.end() ? to.end() : Math.min(to.start() + at - from.start(), to.end());
    for (int number : source.markIndex().touching(from).toArray()) {
      Mark mark = source.marks().get(number);
      if (starts[number] == UNKNOWN && mark.start() >= from.start()) {
        starts[number] = mark.start() == from.start() ? to.start() : moved.applyAsInt(mark.start());
      }
      if (ends[number] == UNKNOWN && mark.end() <= from.end()) {
        ends[number] = mark.start() == mark.end() ? starts[number] : moved.applyAsInt(mark.end());
      }
    }
  }

  /**
   * Takes a sentence.
   *
   * @param from its place in the source
   * @param words its words, with offsets from its start
   * @param to where its translation starts
   */
  public void translated(
      Span from, Supplier<SentenceText> words, int to, TranslatedSentence translation) {
    if (source.markIndex().in(from).findAny().isEmpty()) {
      return;
    }
    String text = translation.text();
    Span lastSource = null;
    Span lastTarget = null;
    for (WordCorrespondence.Part part :
        new WordCorrespondence(words.get(), translation).parts(from.length(), text.length())) {
      Span original =
          new Span(from.start() + part.source().start(), from.start() + part.source().end());
      Span written = new Span(to + part.target().start(), to + part.target().end());
      if (lastSource != null && lastTarget != null) {
        copied(
            new Span(lastSource.end(), original.start()),
            new Span(lastTarget.end(), written.start()));
      }
      place(
          original,
          part.words(),
          written.start(),
          text.substring(part.target().start(), part.target().end()));
      lastSource = original;
      lastTarget = written;
    }
  }

  private void place(Span from, WordCorrespondence words, int to, String translation) {
    int[] numbers = source.markIndex().in(from).toArray();
    BitSet fromBefore = new BitSet();
    BitSet goingOn = new BitSet();
    for (int i = 0; i < numbers.length; i++) {
      fromBefore.set(i, source.marks().get(numbers[i]).start() < from.start());
      goingOn.set(i, source.marks().get(numbers[i]).end() > from.end());
    }
    Placement placement =
        new Placement(source.slice(from), words, translation, fromBefore, goingOn);
    for (int i = 0; i < numbers.length; i++) {
      if (!fromBefore.get(i)) {
        starts[numbers[i]] = to + placement.of(i).start();
      }
      if (!goingOn.get(i)) {
        ends[numbers[i]] = to + placement.of(i).end();
      }
    }
  }

  /** Returns the marks in the order of the source, each at its place in the translation. */
  public List<Mark> placed() {
    List<Mark> marks = new ArrayList<>();
    for (int mark = 0; mark < starts.length; mark++) {
      int start = Math.max(0, starts[mark]);
      marks.add(source.marks().get(mark).at(start, Math.max(start, ends[mark])));
    }
    return marks;
  }
}
