package org.metataxis.parser.learn;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A treebank cut into a few consecutive folds. A step that learns from another's output must see
 * that output as it will be on new text, so each fold's is made by a model trained on the other
 * folds.
 */
public record Folds<T>(List<T> all) {
  /** The number of folds. */
  public static final int COUNT = 5;

  /** Returns the fold of an item. */
  public int of(int index) {
    return (int) ((long) index * COUNT / all.size());
  }

  /** Returns the items outside a fold; for {@link #COUNT}, all items. */
  public List<T> without(int fold) {
    return IntStream.range(0, all.size()).filter(i -> of(i) != fold).mapToObj(all::get).toList();
  }

  /** Applies a function to the items outside each fold in turn, and last to all items. */
  public <R> List<R> each(Function<List<T>, R> make) {
    return IntStream.rangeClosed(0, COUNT).mapToObj(this::without).map(make).toList();
  }
}
