package org.metataxis.models.cons2str;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.ConstituentTree;

/**
 * A node of the tree that rules are matched against. No two nodes have the same span: a unary chain
 * is reduced to its top, and a constituent of one word to that word's tag.
 *
 * @param label the id of the category or tag
 * @param start the first word
 * @param end one past the last word
 * @param children two or more nodes, or none for a word
 */
record TreeNode(int label, int start, int end, List<TreeNode> children) {

  /**
   * Converts a sentence's constituents. Binarizing nests each node's later children to the right.
   */
  static TreeNode of(EncodedSentence sentence, Vocabulary labels, boolean binarize) {
    ConstituentTree top = sentence.root();
    // The ROOT that parsers put on top says nothing about the sentence.
    boolean wrapped = top.children().size() == 1 && sameSpan(top, top.children().get(0));
    return of(wrapped ? top.children().get(0) : top, sentence, labels, binarize);
  }

  private static TreeNode of(
      ConstituentTree top, EncodedSentence sentence, Vocabulary labels, boolean binarize) {
    if (top.end() - top.start() == 1) {
      return word(top.start(), sentence);
    }
    ConstituentTree bottom = top;
    while (bottom.children().size() == 1 && sameSpan(bottom, bottom.children().get(0))) {
      bottom = bottom.children().get(0);
    }
    List<TreeNode> children = new ArrayList<>();
    int next = top.start();
    for (ConstituentTree child : bottom.children()) {
      while (next < child.start()) {
        children.add(word(next++, sentence));
      }
      children.add(of(child, sentence, labels, binarize));
      next = child.end();
    }
    while (next < top.end()) {
      children.add(word(next++, sentence));
    }
    int label = labels.id(top.label());
    while (binarize && children.size() > 2) {
      TreeNode last = children.remove(children.size() - 1);
      TreeNode before = children.remove(children.size() - 1);
      children.add(new TreeNode(label, before.start, last.end, List.of(before, last)));
    }
    return new TreeNode(label, top.start(), top.end(), children);
  }

  private static boolean sameSpan(ConstituentTree a, ConstituentTree b) {
    return a.start() == b.start() && a.end() == b.end();
  }

  private static TreeNode word(int position, EncodedSentence sentence) {
    return new TreeNode(sentence.tags()[position], position, position + 1, List.of());
  }

  boolean isWord() {
    return children.isEmpty();
  }

  /** Visits the nodes above the words, each after its children. */
  void bottomUp(Consumer<TreeNode> action) {
    if (!isWord()) {
      children.forEach(child -> child.bottomUp(action));
      action.accept(this);
    }
  }
}
