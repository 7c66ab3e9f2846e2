package org.metataxis.language.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.core.result.Span;

/** The tree that marks form. It spells a text with every tag once, wherever the marks lie. */
public final class Nesting {
  /** Stands for the parent of the outermost marks. */
  static final int TOP = -1;

  private final List<Mark> marks;
  private final Map<Integer, List<Integer>> children = new HashMap<>();

  /** Takes a text and its tags in order. A mark goes by its position in the list. */
  public interface Visitor {
    /** Takes text. */
    void text(String text);

    /** Takes a mark, and has to run {@code content} to be told what it covers. */
    void mark(int number, String covered, Runnable content);
  }

  Nesting(List<Mark> marks) {
    this.marks = marks;
    Deque<Integer> open = new ArrayDeque<>();
    for (int mark = 0; mark < marks.size(); mark++) {
      while (!open.isEmpty() && marks.get(open.peek()).depth() >= marks.get(mark).depth()) {
        open.pop();
      }
      children
          .computeIfAbsent(open.isEmpty() ? TOP : open.peek(), key -> new ArrayList<>())
          .add(mark);
      open.push(mark);
    }
  }

  /** Spells a text. A mark that reaches out of its parent, or into a sibling, is shortened. */
  public static void walk(MarkedText text, Visitor visitor) {
    new Nesting(text.marks()).walk(TOP, text.text(), new Span(0, text.text().length()), visitor);
  }

  List<Integer> childrenOf(int mark) {
    return children.getOrDefault(mark, List.of());
  }

  private void walk(int parent, String text, Span room, Visitor visitor) {
    List<Integer> inOrder = new ArrayList<>(childrenOf(parent));
    inOrder.sort(
        Comparator.comparing(
            marks::get, Comparator.comparingInt(Mark::start).thenComparingInt(Mark::end)));
    int reached = room.start();
    for (int child : inOrder) {
      int start = Math.min(Math.max(reached, marks.get(child).start()), room.end());
      int end = Math.min(Math.max(start, marks.get(child).end()), room.end());
      if (start > reached) {
        visitor.text(text.substring(reached, start));
      }
      visitor.mark(
          child,
          text.substring(start, end),
          () -> walk(child, text, new Span(start, end), visitor));
      reached = end;
    }
    if (room.end() > reached) {
      visitor.text(text.substring(reached, room.end()));
    }
  }
}
