package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metataxis.core.text.Alignment;

/** The links of one pair while a {@link Symmetrization} adds to them. */
final class LinkGrid {
  /** Source and target offsets of a cell's neighbours, the diagonal ones last. */
  private static final int[][] NEIGHBOURS = {
    {-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}
  };

  private final boolean[] sourceLinked;
  private final boolean[] targetLinked;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  /** A set of candidate links. */
  interface Cells {
    boolean contains(int source, int target);
  }

  LinkGrid(int sourceLength, int targetLength) {
    sourceLinked = new boolean[sourceLength];
    targetLinked = new boolean[targetLength];
  }

  void addAll(Cells cells) {
    for (int i = 0; i < sourceLinked.length; i++) {
      for (int j = 0; j < targetLinked.length; j++) {
        if (cells.contains(i, j)) {
          add(i, j);
        }
      }
    }
  }

  /** Adds candidates that touch a link and cover an unlinked word, until there are no more. */
  void growDiagonally(Cells candidates) {
    for (int link = 0; link < sources.size(); link++) {
      for (int[] offset : NEIGHBOURS) {
        int i = sources.getInt(link) + offset[0];
        int j = targets.getInt(link) + offset[1];
        boolean inside = i >= 0 && i < sourceLinked.length && j >= 0 && j < targetLinked.length;
        if (inside && !(sourceLinked[i] && targetLinked[j]) && candidates.contains(i, j)) {
          add(i, j);
        }
      }
    }
  }

  /** Adds candidates between two words that have no link yet. */
  void addWhereBothUnlinked(Cells candidates) {
    addAll((i, j) -> !sourceLinked[i] && !targetLinked[j] && candidates.contains(i, j));
  }

  Alignment toAlignment() {
    Alignment.Builder links = new Alignment.Builder();
    for (int link = 0; link < sources.size(); link++) {
      links.link(sources.getInt(link), targets.getInt(link));
    }
    return links.build();
  }

  private void add(int source, int target) {
    sourceLinked[source] = true;
    targetLinked[target] = true;
    sources.add(source);
    targets.add(target);
  }
}
