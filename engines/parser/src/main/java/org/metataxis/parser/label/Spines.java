package org.metataxis.parser.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/**
 * Constituents coded on a dependency tree, as the order in which each head takes its dependents
 * (Fernández-González and Martins 2015).
 *
 * @param labels for each word, its spine: the labels of the phrases that it heads, lowest first
 * @param levels for each word, the position in its head's spine of the phrase that it joins
 */
record Spines(List<List<String>> labels, int[] levels) {
  /**
   * Codes a tree. A phrase that is not one dependency subtree counts as headed by the word in it
   * with the largest subtree.
   */
  static Spines of(ConstituentTree root, DependencyTree arcs) {
    List<List<ConstituentTree>> headed =
        Stream.<List<ConstituentTree>>generate(ArrayList::new).limit(arcs.size()).toList();
    collect(root, arcs, headed);
    int[] levels = new int[arcs.size()];
    for (int word = 0; word < levels.length; word++) {
      List<ConstituentTree> spine = word == arcs.root() ? List.of() : headed.get(arcs.head(word));
      while (levels[word] + 1 < spine.size()
          && (word < spine.get(levels[word]).start() || word >= spine.get(levels[word]).end())) {
        levels[word]++;
      }
    }
    return new Spines(
        headed.stream().map(spine -> spine.stream().map(ConstituentTree::label).toList()).toList(),
        levels);
  }

  private static void collect(
      ConstituentTree node, DependencyTree arcs, List<List<ConstituentTree>> headed) {
    node.children().forEach(child -> collect(child, arcs, headed));
    int head = node.start();
    for (int word = node.start(); word < node.end(); word++) {
      head = arcs.end(word) - arcs.start(word) > arcs.end(head) - arcs.start(head) ? word : head;
    }
    headed.get(head).add(node);
  }

  /**
   * Builds the constituents. Levels must not fall outwards from a head. The dependents of a word
   * without a spine join the phrase that it joins.
   */
  ConstituentTree build(Tree tree, String top) {
    List<List<ConstituentTree>> built =
        new ArrayList<>(Collections.nCopies(levels.length, List.of()));
    for (int head : tree.arcs.bottomUp()) {
      List<String> spine = labels.get(head);
      List<ConstituentTree> parts = new ArrayList<>();
      int start = head;
      int end = head + 1;
      for (int level = 0; level < Math.max(1, spine.size()); level++) {
        for (int word : tree.dependents(head)) {
          if (levels[word] == level) {
            parts.addAll(built.get(word));
            start = Math.min(start, tree.arcs.start(word));
            end = Math.max(end, tree.arcs.end(word));
          }
        }
        parts.sort(Comparator.comparingInt(ConstituentTree::start));
        if (!spine.isEmpty()) {
          parts =
              new ArrayList<>(List.of(new ConstituentTree(spine.get(level), start, end, parts)));
        }
      }
      built.set(head, parts);
    }
    List<ConstituentTree> all = built.get(tree.arcs.root());
    boolean whole =
        all.size() == 1
            && all.get(0).label().equals(top)
            && all.get(0).end() - all.get(0).start() == levels.length;
    return whole ? all.get(0) : new ConstituentTree(top, 0, levels.length, all);
  }
}
