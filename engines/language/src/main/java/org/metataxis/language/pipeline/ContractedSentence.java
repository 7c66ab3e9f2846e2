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
  private final List<Unit> slots = new ArrayList<>();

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
        slots.add(new Unit(text, new Span(word, word + 1), word, null));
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
    slots.add(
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

  /** Returns the number of slots. */
  int size() {
    return slots.size();
  }

  /** Tells whether a slot is an original token, whole and alone. */
  boolean isToken(int slot) {
    Unit one = slots.get(slot);
    return one.tokens.length() == 1 && one.text.equals(original.words().get(one.anchor));
  }

  /** Returns the text that is prescribed for a slot, if it is a term. */
  @Nullable String translation(int slot) {
    return slots.get(slot).translation;
  }

  String text(int slot) {
    return slots.get(slot).text;
  }

  /** Returns the original tokens that the slots {@code [start, end)} touch. */
  Span tokens(int start, int end) {
    return new Span(slots.get(start).tokens.start(), slots.get(end - 1).tokens.end());
  }

  /** Returns the sentence of slots. */
  AnalyzedSentence sentence() {
    if (slots.stream().allMatch(slot -> slot.translation == null)) {
      return original;
    }
    DependencyTree tree = original.dependencies();
    ConstituentTree root = original.constituents();
    return new AnalyzedSentence(
        slots.stream().map(Unit::text).toList(),
        original.tags().isEmpty()
            ? List.of()
            : slots.stream().map(slot -> original.tag(slot.anchor)).toList(),
        tree == null ? null : contract(tree),
        root == null ? null : contract(root, unitsBefore()));
  }

  /** A token's arcs go to the last slot anchored at it, or else to one that touches it. */
  private DependencyTree contract(DependencyTree tree) {
    int[] unitOf = new int[tree.size()];
    for (int slot = 0; slot < slots.size(); slot++) {
      Arrays.fill(unitOf, slots.get(slot).tokens.start(), slots.get(slot).tokens.end(), slot);
    }
    for (int slot = 0; slot < slots.size(); slot++) {
      unitOf[slots.get(slot).anchor] = slot;
    }
    int[] heads = new int[slots.size()];
    for (int slot = 0; slot < heads.length; slot++) {
      int word = slots.get(slot).anchor;
      while (word != DependencyTree.NO_HEAD && unitOf[word] == slot) {
        word = tree.head(word);
      }
      heads[slot] = word == DependencyTree.NO_HEAD ? word : unitOf[word];
    }
    return TreeRepair.of(heads, slots.stream().map(slot -> tree.relation(slot.anchor)).toList())
        .tree();
  }

  private int[] unitsBefore() {
    int[] before = new int[original.size() + 1];
    slots.forEach(slot -> before[slot.anchor + 1]++);
    Arrays.parallelPrefix(before, Integer::sum);
    return before;
  }

  /** A constituent keeps the slots anchored in it. */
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
