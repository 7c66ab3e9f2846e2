package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.DependencyTree;

/**
 * What a span of a dependency tree looks like from outside.
 *
 * @param roots the words whose head is outside the span, in order
 * @param category its category, going by the first sub-root
 * @param filter the strictest filter that admits it
 * @param leftGap the one word below the sub-roots that lacks dependents on the left, or -1
 * @param rightGap the same on the right
 */
public record Shape(int[] roots, Category category, SpanFilter filter, int leftGap, int rightGap) {

  /** Examines a span that is not empty. */
  public static Shape of(DependencyTree tree, Span span) {
    IntArrayList roots = new IntArrayList(2);
    IntArrayList leftGaps = new IntArrayList(0);
    IntArrayList rightGaps = new IntArrayList(0);
    boolean complete = true;
    boolean siblings = true;
    for (int word = span.start(); word < span.end(); word++) {
      int head = tree.head(word);
      if (head < span.start() || head >= span.end()) {
        roots.add(word);
        siblings &= head == tree.head(roots.getInt(0));
        complete &= tree.start(word) >= span.start() && tree.end(word) <= span.end();
        continue;
      }
      if (hasDependentIn(tree, word, tree.start(word), span.start())) {
        leftGaps.add(word);
      }
      if (hasDependentIn(tree, word, span.end(), tree.end(word))) {
        rightGaps.add(word);
      }
    }
    SpanFilter filter = complete || roots.size() == 1 ? SpanFilter.WELL_FORMED : SpanFilter.RELAXED;
    if (!siblings || leftGaps.size() > 1 || rightGaps.size() > 1) {
      filter = SpanFilter.NONE;
    } else if (leftGaps.size() + rightGaps.size() > 0) {
      filter = SpanFilter.GAPS;
    }
    Category category =
        roots.size() == 1
            ? Category.FIXED
            : Category.floating(tree.head(roots.getInt(0)) >= span.end());
    return new Shape(
        roots.toIntArray(),
        category,
        filter,
        onlyGap(leftGaps, filter),
        onlyGap(rightGaps, filter));
  }

  private static boolean hasDependentIn(DependencyTree tree, int head, int start, int end) {
    for (int word = start; word < end; word++) {
      if (tree.head(word) == head) {
        return true;
      }
    }
    return false;
  }

  private static int onlyGap(IntArrayList gaps, SpanFilter filter) {
    return filter == SpanFilter.GAPS && !gaps.isEmpty() ? gaps.getInt(0) : RuleStructure.NONE;
  }
}
