package org.metataxis.corenlp;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * A model that is loaded when it is first needed, and once in a JVM. That takes this one piece of
 * static state. It cannot be observed: models are immutable, and one that no parser holds gives way
 * when memory is short.
 */
final class SharedModel<T> {
  private static final Map<Identity, SoftReference<SharedModel<?>>> KNOWN = new HashMap<>();

  private final String location;
  private final Function<String, T> loader;
  private volatile @Nullable T value;

  private record Identity(Class<?> type, String location) {}

  private SharedModel(String location, Function<String, T> loader) {
    this.location = location;
    this.loader = loader;
  }

  /** Returns the model in a file or on the class path, without loading it. */
  @SuppressWarnings("unchecked") // The type is part of the key.
  static synchronized <T> SharedModel<T> of(
      Class<T> type, String location, Function<String, T> loader) {
    Identity identity = new Identity(type, location.replaceFirst("^classpath:/*|^file:(//)?", ""));
    SoftReference<SharedModel<?>> reference = KNOWN.get(identity);
    SharedModel<?> model = reference == null ? null : reference.get();
    if (model == null) {
      model = new SharedModel<>(identity.location(), loader);
      KNOWN.put(identity, new SoftReference<>(model));
    }
    return (SharedModel<T>) model;
  }

  T get() {
    T loaded = value;
    return loaded != null ? loaded : load();
  }

  private synchronized T load() {
    T loaded = value;
    if (loaded == null) {
      try {
        loaded = loader.apply(location);
      } catch (RuntimeException e) {
        BadInputException fault =
            new BadInputException(
                location,
                "cannot load this model. Put CoreNLP's model jars for the language on the class"
                    + " path, or give the location of a model file");
        fault.initCause(e);
        throw fault;
      }
      value = loaded;
    }
    return loaded;
  }
}
