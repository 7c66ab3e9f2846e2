package org.metataxis.models.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partial target tree, as far as anything outside it can still touch it.
 *
 * @param <W> what is known of a word
 * @param roots the sub-roots in order; none for the empty string
 * @param category its category
 * @param leftGap a word below the sub-roots that waits for dependents from the left, if any
 * @param rightGap the same on the right
 */
public record Structure<W>(
    List<W> roots, Category category, @Nullable W leftGap, @Nullable W rightGap) {

  static <W> Structure<W> of(List<W> roots) {
    return new Structure<>(roots, Category.FIXED, null, null);
  }

  /** Returns the leftmost sub-root. */
  public W first() {
    return roots.get(0);
  }

  /** Returns the rightmost sub-root. */
  public W last() {
    return roots.get(roots.size() - 1);
  }

  /** Tells whether the structure has no words. */
  public boolean isEmpty() {
    return roots.isEmpty();
  }
}
