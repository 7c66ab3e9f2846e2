package org.metataxis.core.work;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.api.Internal;

/** Passes the arguments of a command or a component on to immutable options. */
@Internal
public final class Given {
  private Given() {}

  /** Returns the options with a value set, or as they are if it was not given. */
  public static <O, V> O apply(O options, @Nullable V value, BiFunction<O, V, O> with) {
    return value == null ? options : with.apply(options, value);
  }
}
