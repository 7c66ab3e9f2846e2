package org.metataxis.base.setting;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Passes the arguments of a command or a component on to immutable options. */
public final class OptionalArgument {
  private OptionalArgument() {}

  /** Returns the options with a value set, or as they are if it was not given. */
  public static <O, V> O apply(O options, @Nullable V value, BiFunction<O, V, O> with) {
    return value == null ? options : with.apply(options, value);
  }
}
