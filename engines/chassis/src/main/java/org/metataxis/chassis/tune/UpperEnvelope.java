package org.metataxis.chassis.tune;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Finds which of the lines {@code intercept + x * slope} are ever the highest. They are the upper
 * convex hull of the points (slope, intercept), which Quickhull finds without sorting them all.
 */
final class UpperEnvelope {
  private final float[] intercepts;
  private final float[] slopes;
  private final int[] open;
  private final IntArrayList hull = new IntArrayList();

  private UpperEnvelope(float[] intercepts, float[] slopes, int[] scratch) {
    this.intercepts = intercepts;
    this.slopes = slopes;
    open = scratch;
  }

  /**
   * Returns the highest lines from left to right; of equal lines, the earliest. There is one line
   * for each intercept, and at least one. The other arrays may be longer.
   */
  static IntList of(float[] intercepts, float[] slopes, int[] scratch) {
    return new UpperEnvelope(intercepts, slopes, scratch).find();
  }

  private IntList find() {
    int first = 0;
    int last = 0;
    for (int i = 0; i < intercepts.length; i++) {
      open[i] = i;
      if (slopes[i] < slopes[first]
          || (slopes[i] == slopes[first] && intercepts[i] > intercepts[first])) {
        first = i;
      }
      if (slopes[i] > slopes[last]
          || (slopes[i] == slopes[last] && intercepts[i] > intercepts[last])) {
        last = i;
      }
    }
    hull.add(first);
    if (first != last) {
      extend(first, last, 0, intercepts.length);
    }
    return hull;
  }

  /**
   * Adds the hull after {@code left}, up to {@code right}, choosing from a range of the open lines.
   * Moves those above the chord to the front of the range, and returns where the others begin.
   */
  private int extend(int left, int right, int from, int to) {
    double leftSlope = slopes[left];
    double leftIntercept = intercepts[left];
    double run = slopes[right] - leftSlope;
    double rise = intercepts[right] - leftIntercept;
    int top = -1;
    double topHeight = 0;
    int end = from;
    for (int i = from; i < to; i++) {
      int line = open[i];
      double offset = slopes[line] - leftSlope;
      double height = run * (intercepts[line] - leftIntercept) - rise * offset;
      if (height > 0 && offset > 0 && offset < run) {
        open[i] = open[end];
        open[end++] = line;
        if (height > topHeight || (height == topHeight && line < top)) {
          topHeight = height;
          top = line;
        }
      }
    }
    if (top < 0) {
      hull.add(right);
    } else {
      extend(top, right, extend(left, top, from, end), end);
    }
    return end;
  }
}
