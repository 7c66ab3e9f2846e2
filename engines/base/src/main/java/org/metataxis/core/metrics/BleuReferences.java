package org.metataxis.core.metrics;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.Internal;

/** One sentence's references, indexed once to score many hypotheses. Immutable. */
@Internal
public final class BleuReferences {
  private static final int ROOT = 0;
  private static final int ABSENT = 0;

  private final Object2IntOpenHashMap<String> wordIds = new Object2IntOpenHashMap<>();

  /** The trie of reference n-grams, from a node and a word to the node of the longer n-gram. */
  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();

  /** For each node, the most times that its n-gram occurs in any one reference. */
  private final int[] clipCounts;

  private final int[] lengths;

  /** Indexes tokenized references. Having none is the same as having an empty one. */
  public BleuReferences(List<List<String>> references) {
    lengths = references.stream().mapToInt(List::size).sorted().toArray();
    clipCounts = new int[1 + Bleu.ORDER * Arrays.stream(lengths).sum()];
    for (List<String> reference : references) {
      reference.forEach(word -> wordIds.putIfAbsent(word, wordIds.size() + 1));
      index(ids(reference));
    }
  }

  /** Returns the statistics that {@link Bleu#of} scores. */
  public double[] statistics(List<String> hypothesis) {
    int[] words = ids(hypothesis);
    int[] seen = new int[children.size() + 1];
    double[] statistics = new double[Bleu.STATISTICS];
    for (int start = 0; start < words.length; start++) {
      int node = ROOT;
      for (int n = 0; n < Bleu.ORDER && start + n < words.length; n++) {
        node = children.get(edge(node, words[start + n]));
        if (node == ABSENT) {
          break;
        }
        if (seen[node]++ < clipCounts[node]) {
          statistics[n]++;
        }
      }
    }
    for (int n = 0; n < Bleu.ORDER; n++) {
      statistics[Bleu.TOTALS + n] = Math.max(0, words.length - n);
    }
    statistics[Bleu.REFERENCE_LENGTH] = closestLength(words.length);
    return statistics;
  }

  private void index(int[] words) {
    int[] seen = new int[clipCounts.length];
    for (int start = 0; start < words.length; start++) {
      int node = ROOT;
      for (int n = 0; n < Bleu.ORDER && start + n < words.length; n++) {
        long edge = edge(node, words[start + n]);
        children.putIfAbsent(edge, children.size() + 1);
        node = children.get(edge);
        clipCounts[node] = Math.max(clipCounts[node], ++seen[node]);
      }
    }
  }

  /** Of two equally close lengths, the shorter wins. */
  private int closestLength(int length) {
    int closest = lengths.length == 0 ? 0 : lengths[0];
    for (int other : lengths) {
      if (Math.abs(other - length) < Math.abs(closest - length)) {
        closest = other;
      }
    }
    return closest;
  }

  private int[] ids(List<String> words) {
    return words.stream().mapToInt(wordIds::getInt).toArray();
  }

  private static long edge(int node, int word) {
    return ((long) node << Integer.SIZE) | word;
  }
}
