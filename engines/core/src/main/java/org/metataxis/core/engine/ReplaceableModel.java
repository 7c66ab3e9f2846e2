package org.metataxis.core.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.directory.ModelLocation;

/**
 * The current model of a location, which can be replaced while translations run. Each user acquires
 * it and closes what it got, so that its work is wholly the old model's or wholly the new one's:
 *
 * <pre>{@code
 * try (Model model = replaceable.acquire()) {
 *   return model.translator().translate(text).text();
 * }
 * }</pre>
 *
 * <p>Safe to share among threads.
 */
public final class ReplaceableModel implements AutoCloseable {
  private final ModelLocation location;
  private volatile @Nullable Model current;
  private @Nullable String identity;

  private ReplaceableModel(ModelLocation location) {
    this.location = location;
    this.identity = location.identity();
    this.current = Model.load(location.text());
  }

  /** Loads the model at a path, a {@code file:} URL or a {@code classpath:} folder. */
  public static ReplaceableModel load(String location) {
    return new ReplaceableModel(new ModelLocation(location));
  }

  /** Returns the current model, for the caller to close. */
  public Model acquire() {
    Optional<Model> shared;
    do {
      shared = open().share();
    } while (shared.isEmpty());
    return shared.get();
  }

  private Model open() {
    Model model = current;
    if (model == null) {
      throw new IllegalStateException("The model is closed");
    }
    return model;
  }

  /**
   * Loads the location again if it was trained or tuned since, and tells whether it was. The old
   * model is released when its last user closes it.
   *
   * @throws BadInputException if the new model is damaged, in which case the old one serves on
   */
  public boolean refresh() {
    return refresh(model -> {});
  }

  /** The same with a trial of the new model, which refuses it by throwing. */
  @Internal
  public synchronized boolean refresh(Consumer<Model> trial) {
    Model old = open();
    String found = location.identity();
    if (found != null && found.equals(identity)) {
      return false;
    }
    Model fresh = Model.load(location.text());
    try {
      trial.accept(fresh);
    } catch (RuntimeException e) {
      fresh.close();
      throw e;
    }
    current = fresh;
    identity = found;
    old.close();
    return true;
  }

  @Override
  public synchronized void close() {
    Model last = current;
    current = null;
    if (last != null) {
      last.close();
    }
  }
}
