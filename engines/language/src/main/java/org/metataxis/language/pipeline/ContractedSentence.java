package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TermSpan;
import org.metataxis.core.text.TreeRepair;

/**
 * A sentence as search sees it: each term is one word, which no learned rule knows, and the trees
 * are contracted around it. So every model places a term as it places any word, and none can split
 * it, drop it or translate it otherwise.
 */
final class ContractedSentence {
  private final AnalyzedSentence original;
  private final List<Unit> units = new ArrayList<>();

  /**
   * A word, a term, or what a term leaves of a token.
   *
   * @param tokens the original tokens that it touches
   * @param anchor the one of them that it takes its tag and its place in the trees from
   */
  private record Unit(String text, Span tokens, int anchor, @Nullable String translation) {}

  /** Takes terms that are in order and do not overlap. */
  ContractedSentence(AnalyzedSentence sentence, List<TermSpan> terms) {
    check(sentence, terms);
    original = sentence;
    int word = 0;
    int offset = 0;
    for (TermSpan term : terms) {
      addPlain(word, offset, term.firstWord(), term.startOffset());
      addTerm(term);
      word = term.lastWord();
      offset = term.endOffset();
    }
    addPlain(word, offset, sentence.size(), 0);
  }

  static void check(AnalyzedSentence sentence, List<TermSpan> terms) {
    int word = 0;
    int offset = 0;
    for (TermSpan term : terms) {
      if (term.firstWord() < word
          || (term.firstWord() == word && term.startOffset() < offset)
          || term.lastWord() >= sentence.size()
          || term.startOffset() >= sentence.words().get(term.firstWord()).length()
          || term.endOffset() > sentence.words().get(term.lastWord()).length()) {
        throw new BadInputException(
            "The term for '"
                + term.translation()
                + "' overlaps the one before it, or is outside the sentence");
      }
      word = term.lastWord();
      offset = term.endOffset();
    }
  }

  private void addPlain(int fromWord, int fromOffset, int toWord, int toOffset) {
    for (int word = fromWord; word <= toWord && word < original.size(); word++) {
      String token = original.words().get(word);
      String text =
          token.substring(
              word == fromWord ? fromOffset : 0, word == toWord ? toOffset : token.length());
      if (!text.isEmpty() || (token.isEmpty() && word < toWord)) {
        units.add(new Unit(text, new Span(word, word + 1), word, null));
      }
    }
  }

  private void addTerm(TermSpan term) {
    StringJoiner text = new StringJoiner(" ");
    int anchor = term.lastWord();
    for (int word = term.firstWord(); word <= term.lastWord(); word++) {
      String token = original.words().get(word);
      text.add(
          token.substring(
              word == term.firstWord() ? term.startOffset() : 0,
              word == term.lastWord() ? term.endOffset() : token.length()));
      anchor = subtreeSize(word) > subtreeSize(anchor) ? word : anchor;
    }
    units.add(
        new Unit(
            text.toString(),
            new Span(term.firstWord(), term.lastWord() + 1),
            anchor,
            term.translation()));
  }

  private int subtreeSize(int word) {
    DependencyTree tree = original.dependencies();
    return tree == null ? 0 : tree.end(word) - tree.start(word);
  }

  /** Returns the number of units. */
  int size() {
    return units.size();
  }

  /** Tells whether a unit is an original token, whole and alone. */
  boolean isToken(int unit) {
    Unit one = units.get(unit);
    return one.tokens.length() == 1 && one.text.equals(original.words().get(one.anchor));
  }

  /** Returns the text that is prescribed for a unit, if it is a term. */
  @Nullable String translation(int unit) {
    return units.get(unit).translation;
  }

  String text(int unit) {
    return units.get(unit).text;
  }

  /** Returns the original tokens that the units {@code [start, end)} touch. */
  Span tokens(int start, int end) {
    return new Span(units.get(start).tokens.start(), units.get(end - 1).tokens.end());
  }

  /** Returns the sentence of units. */
  AnalyzedSentence sentence() {
    if (units.stream().allMatch(unit -> unit.translation == null)) {
      return original;
    }
    DependencyTree tree = original.dependencies();
    ConstituentTree root = original.constituents();
    return new AnalyzedSentence(
        units.stream().map(Unit::text).toList(),
        original.tags().isEmpty()
            ? List.of()
            : units.stream().map(unit -> original.tag(unit.anchor)).toList(),
        tree == null ? null : contract(tree),
        root == null ? null : contract(root, unitsBefore()));
  }

  /** A token's arcs go to the last unit anchored at it, or else to one that touches it. */
  private DependencyTree contract(DependencyTree tree) {
    int[] unitOf = new int[tree.size()];
    for (int unit = 0; unit < units.size(); unit++) {
      Arrays.fill(unitOf, units.get(unit).tokens.start(), units.get(unit).tokens.end(), unit);
    }
    for (int unit = 0; unit < units.size(); unit++) {
      unitOf[units.get(unit).anchor] = unit;
    }
    int[] heads = new int[units.size()];
    for (int unit = 0; unit < heads.length; unit++) {
      int word = units.get(unit).anchor;
      while (word != DependencyTree.NO_HEAD && unitOf[word] == unit) {
        word = tree.head(word);
      }
      heads[unit] = word == DependencyTree.NO_HEAD ? word : unitOf[word];
    }
    return TreeRepair.of(heads, units.stream().map(unit -> tree.relation(unit.anchor)).toList())
        .tree();
  }

  private int[] unitsBefore() {
    int[] before = new int[original.size() + 1];
    units.forEach(unit -> before[unit.anchor + 1]++);
    Arrays.parallelPrefix(before, Integer::sum);
    return before;
  }

  /** A constituent keeps the units anchored in it. */
  private static ConstituentTree contract(ConstituentTree node, int[] before) {
    List<ConstituentTree> children = new ArrayList<>();
    for (ConstituentTree child : node.children()) {
      if (before[child.start()] < before[child.end()]) {
        children.add(contract(child, before));
      }
    }
    return new ConstituentTree(node.label(), before[node.start()], before[node.end()], children);
  }
}
