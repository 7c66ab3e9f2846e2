package org.metataxis.files.pairing;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The part of the grid of two documents in which their alignment is looked for, so that time grows
 * only with their length. It follows anchors: passages that share a clue which nothing else has.
 */
final class Corridor {
  /** The most passages by which an alignment may leave the line through the anchors. */
  private static final int WIDEST = 150;

  private static final int MARGIN = 6;

  private final int[] first;
  private final int[] last;

  private record Anchor(int source, int target) {}

  Corridor(List<Passage> sources, List<Passage> targets, IntUnaryOperator partner) {
    List<Anchor> line = new ArrayList<>(List.of(new Anchor(0, 0)));
    line.addAll(longestChain(anchors(sources, targets, partner)));
    line.add(new Anchor(sources.size(), targets.size()));
    first = new int[sources.size() + 1];
    last = new int[sources.size() + 1];
    Arrays.fill(first, targets.size());
    for (int at = 0; at + 1 < line.size(); at++) {
      // Either of two anchors may be false, so their neighbours set the width.
      Anchor before = line.get(Math.max(0, at - 1));
      Anchor after = line.get(Math.min(line.size() - 1, at + 2));
      int width = Math.max(after.source - before.source, after.target - before.target);
      cover(line.get(at), line.get(at + 1), MARGIN + Math.min(WIDEST, width), targets.size());
    }
  }

  private void cover(Anchor from, Anchor to, int width, int targets) {
    double slope = (to.target - from.target) / (double) Math.max(1, to.source - from.source);
    for (int row = from.source; row <= to.source; row++) {
      int entry = from.target + (int) (slope * Math.max(0, row - 1 - from.source));
      int exit = Math.min(to.target, from.target + (int) (slope * (row + 1 - from.source)));
      first[row] = Math.min(first[row], Math.max(0, entry - width));
      last[row] = Math.max(last[row], Math.min(targets, exit + width));
    }
  }

  /**
   * Returns them by source, and for one source by falling target, so that a chain takes one of
   * those.
   */
  private static List<Anchor> anchors(
      List<Passage> sources, List<Passage> targets, IntUnaryOperator partner) {
    Int2IntMap inTargets = onlyPlaces(targets);
    return onlyPlaces(sources).int2IntEntrySet().stream()
        .map(
            clue ->
                new Anchor(
                    clue.getIntValue(),
                    inTargets.getOrDefault(partner.applyAsInt(clue.getIntKey()), -1)))
        .filter(anchor -> anchor.source >= 0 && anchor.target >= 0)
        .distinct()
        .sorted(Comparator.comparingInt(Anchor::source).thenComparingInt(anchor -> -anchor.target))
        .toList();
  }

  /** Returns for each clue the passage that has it, or -1 if several do. */
  private static Int2IntMap onlyPlaces(List<Passage> passages) {
    Int2IntMap places = new Int2IntOpenHashMap();
    for (int at = 0; at < passages.size(); at++) {
      for (int clue : passages.get(at).clues()) {
        places.put(clue, places.containsKey(clue) ? -1 : at);
      }
    }
    return places;
  }

  /** Returns a longest subsequence whose targets rise. */
  private static List<Anchor> longestChain(List<Anchor> anchors) {
    int[] lowestEnd = new int[anchors.size()];
    int[] lengthBefore = new int[anchors.size()];
    int longest = 0;
    for (int at = 0; at < anchors.size(); at++) {
      int found = Arrays.binarySearch(lowestEnd, 0, longest, anchors.get(at).target);
      lengthBefore[at] = found < 0 ? -found - 1 : found;
      lowestEnd[lengthBefore[at]] = anchors.get(at).target;
      longest = Math.max(longest, lengthBefore[at] + 1);
    }
    Anchor[] chain = new Anchor[longest];
    for (int at = anchors.size() - 1; longest > 0; at--) {
      if (lengthBefore[at] == longest - 1) {
        chain[--longest] = anchors.get(at);
      }
    }
    return List.of(chain);
  }

  int rows() {
    return first.length;
  }

  /** Returns the fewest target passages that may lie before so many of the source. */
  int first(int row) {
    return first[row];
  }

  /** Returns the most. */
  int last(int row) {
    return last[row];
  }

  boolean contains(int row, int column) {
    return row < first.length && first[row] <= column && column <= last[row];
  }
}
