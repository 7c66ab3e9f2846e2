package org.metataxis.uima;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Model;

/**
 * The models that engines in this JVM are using. UIMA shares a resource only within one resource
 * manager, and only when it is bound, so sharing by location needs this one piece of static state.
 * It cannot be observed: models are immutable, and one that no engine holds is forgotten.
 */
final class LoadedModels {

  private static final Map<String, WeakReference<Model>> MODELS = new HashMap<>();

  private LoadedModels() {}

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
