package org.metataxis.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;

/**
 * A projective tree made from whatever arcs a parser gave, in linear time and without losing a
 * word. Further roots, unattached words and one word of each cycle go under the root. The dependent
 * of a crossing arc is lifted to its lowest ancestor that can take it.
 *
 * @param tree the result, which is the input itself if that was a projective tree
 * @param kinds what had to be mended
 */
public record TreeRepair(DependencyTree tree, Set<Kind> kinds) {
  /** The head of a word that the parser left out. Any head outside the sentence means the same. */
  public static final int UNATTACHED = -2;

  private static final int NO_HEAD = DependencyTree.NO_HEAD;

  /** A way in which arcs fail to be a projective tree. */
  public enum Kind {
    /** More than one word has no head. */
    SEVERAL_ROOTS("several roots"),
    /** A word is its own ancestor. */
    CYCLE("a cycle"),
    /** A word has no arc. */
    UNATTACHED_WORD("an unattached word"),
    /** A subtree has a gap. */
    CROSSING_ARCS("crossing arcs");

    private final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  /**
   * Mends the arcs of a non-empty sentence.
   *
   * @param given each word's head from 0, {@link DependencyTree#NO_HEAD} or {@link #UNATTACHED}
   * @param relations each word's relation; one that is hung under the root gets {@code dep}
   */
  public static TreeRepair of(int[] given, List<String> relations) {
    if (given.length == 0 || relations.size() != given.length) {
      throw new IllegalArgumentException("A tree needs words, and one relation for each");
    }
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    int[] heads = given.clone();
    for (int word = 0; word < heads.length; word++) {
      if (heads[word] < NO_HEAD || heads[word] >= heads.length) {
        heads[word] = UNATTACHED;
        kinds.add(Kind.UNATTACHED_WORD);
      }
    }
    if (cutCycles(heads)) {
      kinds.add(Kind.CYCLE);
    }
    int[] order = dependentsFirst(heads);
    int[] sizes = subtreeSizes(heads, order);
    int root = chooseRoot(heads, sizes);
    List<String> labels = new ArrayList<>(relations);
    for (int word = 0; word < heads.length; word++) {
      if (word != root && heads[word] < 0) {
        if (heads[word] == NO_HEAD) {
          kinds.add(Kind.SEVERAL_ROOTS);
        }
        heads[word] = root;
        labels.set(word, "dep");
      }
    }
    if (heads[root] != NO_HEAD) {
      heads[root] = NO_HEAD;
      labels.set(root, "root");
    }
    int[] lifted = lift(heads);
    if (!Arrays.equals(lifted, heads)) {
      kinds.add(Kind.CROSSING_ARCS);
    }
    return new TreeRepair(new DependencyTree(lifted, labels), Collections.unmodifiableSet(kinds));
  }

  private static boolean cutCycles(int[] heads) {
    boolean found = false;
    int[] walk = new int[heads.length];
    for (int first = 0; first < heads.length; first++) {
      int word = first;
      while (word >= 0 && walk[word] == 0) {
        walk[word] = first + 1;
        word = heads[word];
      }
      if (word >= 0 && walk[word] == first + 1) {
        heads[word] = UNATTACHED;
        found = true;
      }
    }
    return found;
  }

  /** Takes the first declared root, or else the top of the largest fragment. */
  private static int chooseRoot(int[] heads, int[] sizes) {
    int largest = 0;
    for (int word = 0; word < heads.length; word++) {
      if (heads[word] == NO_HEAD) {
        return word;
      }
      if (sizes[word] > sizes[largest]) {
        largest = word;
      }
    }
    return largest;
  }

  private static int[] dependentsFirst(int[] heads) {
    int[] waiting = new int[heads.length];
    for (int head : heads) {
      if (head >= 0) {
        waiting[head]++;
      }
    }
    int[] order = new int[heads.length];
    int placed = 0;
    for (int first = 0; first < heads.length; first++) {
      int word = first;
      while (word >= 0 && waiting[word] == 0) {
        order[placed++] = word;
        waiting[word] = -1;
        word = heads[word];
        if (word >= 0) {
          waiting[word]--;
        }
      }
    }
    return order;
  }

  private static int[] subtreeSizes(int[] heads, int[] order) {
    int[] sizes = new int[heads.length];
    for (int word : order) {
      sizes[word]++;
      if (heads[word] >= 0) {
        sizes[heads[word]] += sizes[word];
      }
    }
    return sizes;
  }

  /**
   * Bottom-up, each word grows a gapless block by taking the neighbouring blocks that descend from
   * it. A block that it cannot reach stays for an ancestor.
   */
  private static int[] lift(int[] heads) {
    int[] order = dependentsFirst(heads);
    int[] sizes = subtreeSizes(heads, order);
    int[] rank = preorder(heads, order, sizes);
    int[] topAtEdge = new int[heads.length];
    int[] otherEdge = new int[heads.length];
    int[] lifted = heads.clone();
    for (int word : order) {
      IntPredicate descends =
          at ->
              at >= 0
                  && at < heads.length
                  && rank[at] > rank[word]
                  && rank[at] < rank[word] + sizes[word];
      int left = word;
      while (descends.test(left - 1)) {
        lifted[topAtEdge[left - 1]] = word;
        left = otherEdge[left - 1];
      }
      int right = word;
      while (descends.test(right + 1)) {
        lifted[topAtEdge[right + 1]] = word;
        right = otherEdge[right + 1];
      }
      topAtEdge[left] = word;
      topAtEdge[right] = word;
      otherEdge[left] = right;
      otherEdge[right] = left;
    }
    return lifted;
  }

  /** Numbers the words so that each is directly followed by its descendants. */
  private static int[] preorder(int[] heads, int[] order, int[] sizes) {
    int[] rank = new int[heads.length];
    int[] handedOut = new int[heads.length];
    for (int i = order.length - 2; i >= 0; i--) {
      int word = order[i];
      rank[word] = rank[heads[word]] + 1 + handedOut[heads[word]];
      handedOut[heads[word]] += sizes[word];
    }
    return rank;
  }

  /** Counts repairs from any number of threads, for one warning at the end. */
  public static final class Tally {
    private final AtomicLong trees = new AtomicLong();
    private final Map<Kind, Long> byKind = new ConcurrentSkipListMap<>();

    /** Mends arcs as {@link TreeRepair#of} does, and counts what was needed. */
    public DependencyTree repair(int[] heads, List<String> relations) {
      TreeRepair repair = of(heads, relations);
      if (!repair.kinds().isEmpty()) {
        trees.incrementAndGet();
        repair.kinds().forEach(kind -> byKind.merge(kind, 1L, Long::sum));
      }
      return repair.tree();
    }

    /** Returns the summary, unless every tree was sound. */
    public Optional<String> warning() {
      long count = trees.get();
      String noun = count == 1 ? " dependency tree: " : " dependency trees: ";
      StringJoiner text = new StringJoiner(", ", "Repaired " + count + noun, "");
      byKind.forEach((kind, times) -> text.add(times + " with " + kind.description));
      return count == 0 ? Optional.empty() : Optional.of(text.toString());
    }
  }
}
