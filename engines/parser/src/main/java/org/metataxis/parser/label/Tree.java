package org.metataxis.parser.label;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.TagSet;

/** A tagged sentence whose words have their heads. */
public final class Tree {
  final EncodedWords words;
  final DependencyTree arcs;
  private final int[] tags;
  private final TagSet tagSet;

  /** Each word's dependents: the left ones outwards, then the right ones outwards. */
  private final int[][] dependents;

  /** Takes the arcs with their relations, if those are known. */
  public Tree(EncodedWords words, int[] tags, TagSet tagSet, DependencyTree arcs) {
    this.words = words;
    this.tags = tags;
    this.tagSet = tagSet;
    this.arcs = arcs;
    int[] counts = new int[tags.length];
    IntStream.range(0, tags.length)
        .map(arcs::head)
        .filter(head -> head >= 0)
        .forEach(head -> counts[head]++);
    dependents = new int[tags.length][];
    Arrays.setAll(dependents, head -> new int[counts[head]]);
    Arrays.fill(counts, 0);
    for (int word = tags.length - 1; word >= 0; word--) {
      if (arcs.head(word) > word) {
        dependents[arcs.head(word)][counts[arcs.head(word)]++] = word;
      }
    }
    for (int word = 0; word < tags.length; word++) {
      if (arcs.head(word) >= 0 && arcs.head(word) < word) {
        dependents[arcs.head(word)][counts[arcs.head(word)]++] = word;
      }
    }
  }

  int[] dependents(int head) {
    return dependents[head];
  }

  int tag(int word) {
    return EncodedWords.at(tags, word);
  }

  int coarse(int word) {
    return tagSet.coarse(tag(word));
  }

  /**
   * Returns the sibling that lies {@code steps} places further out than the head's dependent at
   * {@code rank}, on the same side of the head; -2 if there is none.
   */
  int sibling(int head, int rank, int steps) {
    int[] all = dependents[head];
    int other = rank + steps;
    return other >= 0 && other < all.length && (all[other] < head) == (all[rank] < head)
        ? all[other]
        : -2;
  }
}
