package org.metataxis.corenlp;

import org.metataxis.core.text.BadInputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A model that is loaded when it is first needed, and only once. */
final class Lazy<T> {
  private final String location;
  private final Function<String, T> loader;
  private volatile @Nullable T value;

  Lazy(String location, Function<String, T> loader) {
    this.location = location;
    this.loader = loader;
  }

  T get() {
    T loaded = value;
    return loaded != null ? loaded : load();
  }

  private synchronized T load() {
    T loaded = value;
    if (loaded == null) {
      try {
        loaded = loader.apply(location.replaceFirst("^classpath:/*", ""));
      } catch (RuntimeException e) {
        BadInputException fault =
            new BadInputException(
                location,
                "cannot load this model ("
                    + e
                    + "). Put CoreNLP's model jars for the language on the class path, or give"
                    + " the location of a model file");
        fault.initCause(e);
        throw fault;
      }
      value = loaded;
    }
    return loaded;
  }
}
