package org.metataxis.corenlp;

import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.trees.GrammaticalStructure;
import edu.stanford.nlp.trees.LabeledScoredTreeNode;
import edu.stanford.nlp.trees.Tree;
import edu.stanford.nlp.trees.TypedDependency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;

/** Converts between CoreNLP's trees and ours. */
final class Trees {
  private Trees() {}

  /** Returns the phrases of a tree whose first word is {@code start}. */
  static ConstituentTree constituents(Tree tree, int start) {
    List<ConstituentTree> children = new ArrayList<>();
    int end = start;
    for (Tree child : tree.children()) {
      if (child.isPhrasal()) {
        ConstituentTree phrase = constituents(child, end);
        children.add(phrase);
        end = phrase.end();
      } else {
        end++;
      }
    }
    return new ConstituentTree(tree.value(), start, end, children);
  }

  /** Returns the phrases with tags and words below them. */
  static Tree tree(ConstituentTree phrase, List<CoreLabel> words) {
    List<Tree> children = new ArrayList<>();
    int at = phrase.start();
    for (ConstituentTree child : phrase.children()) {
      words.subList(at, child.start()).forEach(word -> children.add(preterminal(word)));
      children.add(tree(child, words));
      at = child.end();
    }
    words.subList(at, phrase.end()).forEach(word -> children.add(preterminal(word)));
    return node(phrase.label(), children);
  }

  private static Tree preterminal(CoreLabel word) {
    return node(word.tag(), List.of(new LabeledScoredTreeNode(new CoreLabel(word))));
  }

  private static Tree node(String category, List<Tree> children) {
    CoreLabel label = new CoreLabel();
    label.setValue(category);
    return new LabeledScoredTreeNode(label, children);
  }

  /** Returns the basic dependencies, mended where they have cycles, gaps or unattached words. */
  static DependencyTree dependencies(GrammaticalStructure structure, int size) {
    int[] heads = new int[size];
    Arrays.fill(heads, TreeRepair.UNATTACHED);
    List<String> relations = new ArrayList<>(Collections.nCopies(size, "dep"));
    for (TypedDependency arc : structure.typedDependencies(GrammaticalStructure.Extras.NONE)) {
      heads[arc.dep().index() - 1] = arc.gov().index() - 1;
      relations.set(arc.dep().index() - 1, arc.reln().toString());
    }
    return TreeRepair.of(heads, relations).tree();
  }

  /** Returns one clause with all words directly below it. */
  static ConstituentTree flatConstituents(String clause, int size) {
    return new ConstituentTree(
        "ROOT", 0, size, List.of(new ConstituentTree(clause, 0, size, List.of())));
  }

  /** Returns a tree in which the first word heads all others. */
  static DependencyTree flatDependencies(int size) {
    int[] heads = new int[size];
    heads[0] = DependencyTree.NO_HEAD;
    List<String> relations = new ArrayList<>(Collections.nCopies(size, "dep"));
    relations.set(0, "root");
    return new DependencyTree(heads, relations);
  }
}
