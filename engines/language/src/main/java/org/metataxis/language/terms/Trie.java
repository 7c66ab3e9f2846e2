package org.metataxis.language.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable trie in three arrays, ten bytes a node. Nodes are numbered level by level, so the
 * children of each are consecutive and sorted.
 */
final class Trie {
  static final int ROOT = 0;
  static final int NONE = -1;

  private final char[] labels;
  private final int[] firstChildren;
  private final int[] firstKeys;

  /** Takes sorted keys, which may repeat. */
  Trie(List<String> keys) {
    StringBuilder label = new StringBuilder(" ");
    IntArrayList children = new IntArrayList();
    IntArrayList from = IntArrayList.of(0);
    IntArrayList to = IntArrayList.of(keys.size());
    int depth = 0;
    int levelEnd = 1;
    for (int node = 0; node < from.size(); node++) {
      if (node == levelEnd) {
        depth++;
        levelEnd = from.size();
      }
      int key = from.getInt(node);
      int end = to.getInt(node);
      while (key < end && keys.get(key).length() == depth) {
        key++;
      }
      if (key == from.getInt(node)) {
        from.set(node, NONE);
      }
      children.add(from.size());
      while (key < end) {
        char next = keys.get(key).charAt(depth);
        label.append(next);
        from.add(key);
        while (key < end && keys.get(key).charAt(depth) == next) {
          key++;
        }
        to.add(key);
      }
    }
    children.add(from.size());
    labels = label.toString().toCharArray();
    firstChildren = children.toIntArray();
    firstKeys = from.toIntArray();
  }

  /** Returns the node that a character leads to, or {@link #NONE}. */
  int child(int node, char next) {
    return Math.max(
        NONE, Arrays.binarySearch(labels, firstChildren[node], firstChildren[node + 1], next));
  }

  /** Returns the index of the first key that ends at a node, or {@link #NONE}. */
  int firstKey(int node) {
    return firstKeys[node];
  }
}
