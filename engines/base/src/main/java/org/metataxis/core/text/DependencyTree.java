package org.metataxis.core.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A projective dependency tree with one root, over words counted from 0. Arcs from other people's
 * parsers become one through {@link TreeRepair}.
 */
public final class DependencyTree {
  /** The head of the root. */
  public static final int NO_HEAD = -1;

  private final int[] heads;
  private final List<String> relations;
  private final int[] bottomUp;
  private final int[] starts;
  private final int[] ends;

  /**
   * Builds a tree from each word's head and relation.
   *
   * @throws IllegalArgumentException unless the arcs form one projective tree
   */
  public DependencyTree(int[] heads, List<String> relations) {
    if (heads.length == 0 || relations.size() != heads.length) {
      throw new IllegalArgumentException("A tree needs words, and one relation for each");
    }
    this.heads = heads.clone();
    this.relations = List.copyOf(relations);
    this.bottomUp = dependentsFirst(this.heads);
    this.starts = new int[heads.length];
    this.ends = new int[heads.length];
    measureSubtrees();
  }

  private static int[] dependentsFirst(int[] heads) {
    int[] waiting = new int[heads.length];
    int roots = 0;
    for (int head : heads) {
      if (head == NO_HEAD) {
        roots++;
      } else if (head < 0 || head >= heads.length) {
        throw new IllegalArgumentException("Head " + head + " is outside the sentence");
      } else {
        waiting[head]++;
      }
    }
    int[] order = new int[heads.length];
    int placed = 0;
    for (int word = 0; word < heads.length; word++) {
      if (waiting[word] == 0) {
        order[placed++] = word;
      }
    }
    for (int next = 0; next < placed; next++) {
      int head = heads[order[next]];
      if (head != NO_HEAD && --waiting[head] == 0) {
        order[placed++] = head;
      }
    }
    if (roots != 1 || placed != heads.length) {
      throw new IllegalArgumentException("The arcs have a cycle, or not exactly one root");
    }
    return order;
  }

  private void measureSubtrees() {
    int[] sizes = new int[heads.length];
    Arrays.setAll(starts, word -> word);
    Arrays.setAll(ends, word -> word + 1);
    for (int word : bottomUp) {
      if (++sizes[word] != ends[word] - starts[word]) {
        throw new IllegalArgumentException("The subtree of word " + word + " has a gap");
      }
      int head = heads[word];
      if (head != NO_HEAD) {
        sizes[head] += sizes[word];
        starts[head] = Math.min(starts[head], starts[word]);
        ends[head] = Math.max(ends[head], ends[word]);
      }
    }
  }

  /** Returns the number of words. */
  public int size() {
    return heads.length;
  }

  /** Returns the one word without a head. */
  public int root() {
    return bottomUp[heads.length - 1];
  }

  /** Returns the head of a word, or {@link #NO_HEAD} for the root. */
  public int head(int word) {
    return heads[word];
  }

  /** Returns the label of the arc into a word. */
  public String relation(int word) {
    return relations.get(word);
  }

  /** Returns the first word of a word's subtree. */
  public int start(int word) {
    return starts[word];
  }

  /** Returns one past the last word of a word's subtree. */
  public int end(int word) {
    return ends[word];
  }

  /** Tells whether a word has no dependents. */
  public boolean isLeaf(int word) {
    return ends[word] - starts[word] == 1;
  }

  /** Returns a head together with its dependents, in sentence order. */
  public int[] headAndDependents(int head) {
    IntArrayList members = new IntArrayList();
    for (int word = starts[head]; word < ends[head]; word++) {
      if (word == head || heads[word] == head) {
        members.add(word);
      }
    }
    return members.toIntArray();
  }

  /** Returns all words, each after its dependents. */
  public int[] bottomUp() {
    return bottomUp.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DependencyTree tree
        && Arrays.equals(heads, tree.heads)
        && relations.equals(tree.relations);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(heads) + relations.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(heads) + relations;
  }
}
