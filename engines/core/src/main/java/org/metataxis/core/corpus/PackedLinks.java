package org.metataxis.core.corpus;

import java.util.Arrays;
import org.metataxis.core.text.Alignment;

/** Word links as one array, in which each link is its source and then its target. */
public final class PackedLinks {
  private PackedLinks() {}

  /** Returns the links' ends. */
  public static int[] pack(Alignment links) {
    int[] ends = new int[2 * links.size()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? links.source(i / 2) : links.target(i / 2));
    return ends;
  }

  /** Returns the links with these ends. */
  public static Alignment unpack(int[] ends) {
    Alignment.Builder links = new Alignment.Builder();
    for (int i = 0; i < ends.length; i += 2) {
      links.link(ends[i], ends[i + 1]);
    }
    return links.build();
  }
}
