package org.metataxis.core.text;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;

/** The word links of one sentence pair, counted from 0 and ordered by source, then target. */
public final class Alignment {
  /** Positions on either side are below this. */
  @Internal public static final int MAX_LENGTH = 1 << 24;

  private final long[] links;

  private Alignment(long[] links) {
    this.links = links;
  }

  /** Returns the number of links. */
  public int size() {
    return links.length;
  }

  /** Returns the source position of a link. */
  public int source(int link) {
    return (int) (links[link] / MAX_LENGTH);
  }

  /** Returns the target position of a link. */
  public int target(int link) {
    return (int) (links[link] % MAX_LENGTH);
  }

  /** Tells whether two positions are linked. */
  public boolean contains(int source, int target) {
    return Arrays.binarySearch(links, (long) source * MAX_LENGTH + target) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alignment alignment && Arrays.equals(links, alignment.links);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }

  /** Returns the links in the usual {@code 0-0 1-2} notation. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int link = 0; link < links.length; link++) {
      text.add(source(link) + "-" + target(link));
    }
    return text.toString();
  }

  /** Collects links in any order. */
  public static final class Builder {
    private final LongArrayList links = new LongArrayList();

    /** Adds a link. Adding it again changes nothing. */
    public Builder link(int source, int target) {
      links.add(
          (long) Objects.checkIndex(source, MAX_LENGTH) * MAX_LENGTH
              + Objects.checkIndex(target, MAX_LENGTH));
      return this;
    }

    /** Returns the links added so far. */
    public Alignment build() {
      long[] sorted = links.toLongArray();
      Arrays.sort(sorted);
      int distinct = 0;
      for (long link : sorted) {
        if (distinct == 0 || sorted[distinct - 1] != link) {
          sorted[distinct++] = link;
        }
      }
      return new Alignment(Arrays.copyOf(sorted, distinct));
    }
  }
}
