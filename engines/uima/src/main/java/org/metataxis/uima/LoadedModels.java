package org.metataxis.uima;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Model;

/**
 * The models and project memories that engines in this JVM are using. UIMA shares a resource only
 * within one resource manager, and only when it is bound, so sharing by location needs this one
 * piece of static state. It cannot be observed: models are immutable, memories agree with their
 * files, and what no engine holds is forgotten.
 */
final class LoadedModels {

  private static final Map<String, WeakReference<Model>> MODELS = new HashMap<>();

  private static final Set<SharedMemory> MEMORIES = Collections.newSetFromMap(new WeakHashMap<>());

  private LoadedModels() {}

  /** Returns the memory that serves as this one already, or else shares this one. */
  static SharedMemory share(SharedMemory wanted) {
    synchronized (MEMORIES) {
      SharedMemory shared = MEMORIES.stream().filter(wanted::servesAs).findFirst().orElse(wanted);
      MEMORIES.add(shared);
      return shared;
    }
  }

  /** Returns the model at a location. Callers wait for each other, so it is loaded only once. */
  static synchronized Model get(String location) {
    MODELS.values().removeIf(reference -> reference.get() == null);
    String identity = new ModelLocation(location).identity();
    WeakReference<Model> known = identity == null ? null : MODELS.get(identity);
    Model model = known == null ? null : known.get();
    if (model == null) {
      model = Model.load(location);
      // Training may have replaced the directory meanwhile.
      if (identity != null && identity.equals(new ModelLocation(location).identity())) {
        MODELS.put(identity, new WeakReference<>(model));
      }
    }
    return model;
  }
}
