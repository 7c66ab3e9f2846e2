package org.metataxis.parser.learn;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A treebank in a few stretches. A step that learns from another's output must see that output as
 * it will be on new text, so it is made for each stretch from the others alone.
 */
public record Folds<T>(List<T> all) {
  /** The number of stretches. */
  public static final int COUNT = 5;

  /** Returns the stretch of an item. */
  public int of(int index) {
    return (int) ((long) index * COUNT / all.size());
  }

  /** Returns the items outside a stretch; for {@link #COUNT}, all. */
  public List<T> without(int fold) {
    return IntStream.range(0, all.size()).filter(i -> of(i) != fold).mapToObj(all::get).toList();
  }

  /** Returns what is made without each stretch, and last what is made of all. */
  public <R> List<R> each(Function<List<T>, R> make) {
    return IntStream.rangeClosed(0, COUNT).mapToObj(this::without).map(make).toList();
  }
}
