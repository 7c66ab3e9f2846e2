package org.metataxis.formats.office;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.PieceRole;

/**
 * Follows Word's fields. Each is a mark, its instruction, a second mark, its result and a third
 * mark; they nest, and one may run over many paragraphs.
 */
final class WordFields {
  /** The fields whose result repeats text of the document. That of any other is computed. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)\\s*+(?:HYPERLINK|TOC|REF|STYLEREF)\\b");

  private final Deque<Field> open = new ArrayDeque<>();

  private static final class Field {
    final StringBuilder instruction = new StringBuilder();
    boolean inResult;

    boolean showsProse() {
      return inResult && isProse(instruction);
    }
  }

  /** Tells whether the result of an instruction is translated. */
  static boolean isProse(CharSequence instruction) {
    return PROSE.matcher(instruction).lookingAt();
  }

  /** Tells whether the text that comes next is translated. */
  boolean showProse() {
    return open.stream().allMatch(Field::showsProse);
  }

  /** Takes a part of an instruction. */
  void instruct(String part) {
    if (!open.isEmpty()) {
      open.element().instruction.append(part);
    }
  }

  /** Takes a mark by its type. Any other text is ignored. */
  void pass(String type) {
    if (type.equals("begin")) {
      open.push(new Field());
    } else if (type.equals("separate") && !open.isEmpty()) {
      open.element().inResult = true;
    } else if (type.equals("end")) {
      open.poll();
    }
  }

  /**
   * Starts to collect what one element holds.
   *
   * @param spelling writes content as it is
   */
  Level level(Function<List<RunContent>, String> spelling) {
    return new Level(spelling);
  }

  /**
   * The content of one element. A field that lies wholly in it becomes one item, and a mark of any
   * other field a boundary.
   */
  final class Level {
    private final Function<List<RunContent>, String> spelling;
    private final List<RunContent> items = new ArrayList<>();
    private final Map<Field, Integer> starts = new HashMap<>();
    private final Map<Field, Integer> results = new HashMap<>();

    private Level(Function<List<RunContent>, String> spelling) {
      this.spelling = spelling;
    }

    /** Adds an item. Neighbouring text that stays as it is becomes one. */
    void add(RunContent item) {
      int last = items.size() - 1;
      if (last >= 0 && isKept(items.get(last)) && isKept(item)) {
        List<RunContent> both = List.of(items.get(last), item);
        items.set(last, RunContent.Atom.kept(spelling.apply(both), RunContent.shown(both)));
      } else if (!(item instanceof RunContent.Words words && words.text().isEmpty())) {
        items.add(item);
      }
    }

    private static boolean isKept(RunContent item) {
      return item instanceof RunContent.Atom atom
          && atom.piece().role() == PieceRole.LITERAL
          && atom.piece().data().length() < 4000;
    }

    void mark(String type, String xml) {
      Field field = open.peek();
      pass(type);
      items.add(new RunContent.Atom(UnitBoundary.of(xml)));
      if (type.equals("begin")) {
        starts.put(open.element(), items.size() - 1);
      } else if (field != null && type.equals("separate")) {
        results.put(field, items.size());
      } else if (field != null && starts.containsKey(field)) {
        fold(field, starts.get(field), xml);
      }
    }

    private void fold(Field field, int start, String closing) {
      List<RunContent> all = items.subList(start, items.size());
      int end = all.size() - 1;
      int result = Math.min(end, results.getOrDefault(field, items.size()) - start);
      List<RunContent> shown = List.copyOf(all.subList(result, end));
      RunContent whole =
          field.showsProse() && results.containsKey(field)
              ? new RunContent.Enclosed(spelling.apply(all.subList(0, result)), shown, closing)
              : RunContent.Atom.kept(spelling.apply(all), RunContent.shown(shown));
      all.clear();
      items.add(whole);
    }

    List<RunContent> finish() {
      return items;
    }
  }
}
