package org.metataxis.core.model;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.metataxis.core.text.BadInputException;

/** Registers a model under its name, through {@link java.util.ServiceLoader}. */
public interface ModelProvider {

  /** Returns the registered models. */
  static List<ModelProvider> all() {
    return ServiceLoader.load(ModelProvider.class, ModelProvider.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /** Returns the model that is registered under a name. */
  static ModelProvider named(String name) {
    List<String> names = all().stream().map(ModelProvider::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "There is no model '"
              + name
              + "'. "
              + (names.isEmpty()
                  ? "Put metataxis-models on the classpath"
                  : "Choose one of " + String.join(", ", names)));
    }
    return all().get(names.indexOf(name));
  }

  /** Returns the name that users choose the model by. */
  String name();

  /**
   * Returns the model's options with their values, and the chassis's where it wants other values. A
   * stored model that lacks an option gets the strict value, so an addition must be off there.
   *
   * @param strict whether to give the model as its paper defines it
   */
  Map<String, String> defaults(boolean strict);

  /**
   * Returns those of the model's own options that only search reads, which a manifest may change.
   */
  default Set<String> searchOptions() {
    return Set.of();
  }

  /** Returns the model with these options. */
  TranslationModel configure(Options options);
}
