package org.metataxis.language.trees.heads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;

/**
 * A tree in which the words of each multiword token are one node.
 *
 * @param anchors for each token, the word that stands for it: the one that heads the most
 */
public record JoinedWords(int[] anchors, DependencyTree tree) {
  /** Joins each word that passes a test to the one before it. */
  public static JoinedWords of(DependencyTree arcs, IntPredicate continues) {
    int[] tokenOf = new int[arcs.size()];
    IntArrayList anchors = new IntArrayList();
    for (int word = 0; word < tokenOf.length; word++) {
      if (word == 0 || !continues.test(word)) {
        anchors.add(word);
      } else if (arcs.end(word) - arcs.start(word)
          > arcs.end(anchors.topInt()) - arcs.start(anchors.topInt())) {
        anchors.set(anchors.size() - 1, word);
      }
      tokenOf[word] = anchors.size() - 1;
    }
    if (anchors.size() == arcs.size()) {
      return new JoinedWords(anchors.toIntArray(), arcs);
    }
    int[] heads =
        anchors.intStream().map(arcs::head).map(head -> head < 0 ? head : tokenOf[head]).toArray();
    return new JoinedWords(
        anchors.toIntArray(),
        TreeRepair.of(heads, anchors.intStream().mapToObj(arcs::relation).toList()).tree());
  }
}
