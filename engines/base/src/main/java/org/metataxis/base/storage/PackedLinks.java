package org.metataxis.base.storage;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.metataxis.core.text.Alignment;

/** Word links as one array, in which each link is its source and then its target. */
public final class PackedLinks {
  private PackedLinks() {}

  /** Returns the source and the target position of each link in turn. */
  public static int[] pack(Alignment links) {
    int[] ends = new int[2 * links.size()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? links.source(i / 2) : links.target(i / 2));
    return ends;
  }

  /** Undoes {@link #pack}. */
  public static Alignment unpack(int[] ends) {
    Alignment.Builder links = new Alignment.Builder();
    for (int i = 0; i < ends.length; i += 2) {
      links.link(ends[i], ends[i + 1]);
    }
    return links.build();
  }

  /**
   * Returns links as small numbers. The first is a radix. Each further one is a link's distance
   * from the link before: that in the target times the radix, plus that in the source.
   */
  public static int[] shrink(Alignment links) {
    int[] steps = new int[links.size() + 1];
    IntUnaryOperator forward =
        link -> links.source(link) - (link == 0 ? 0 : links.source(link - 1));
    steps[0] = 1 + IntStream.range(0, links.size()).map(forward).max().orElse(0);
    for (int link = 0; link < links.size(); link++) {
      int across = links.target(link) - (link == 0 ? 0 : links.target(link - 1));
      steps[link + 1] = across * steps[0] + forward.applyAsInt(link);
    }
    return steps;
  }

  /** Undoes {@link #shrink}. */
  public static Alignment expand(int[] steps) {
    Alignment.Builder links = new Alignment.Builder();
    for (int i = 1, source = 0, target = 0; i < steps.length; i++) {
      source += Math.floorMod(steps[i], steps[0]);
      target += Math.floorDiv(steps[i], steps[0]);
      links.link(source, target);
    }
    return links.build();
  }
}
