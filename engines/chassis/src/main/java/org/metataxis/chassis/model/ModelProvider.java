package org.metataxis.chassis.model;

import java.util.List;
import java.util.ServiceLoader;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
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
   * Returns the model's own options, and those {@link CommonOptions} for which it wants other
   * values. Of two with one name, the later one counts.
   */
  List<Option<?>> options();

  /** Returns the model with these options. */
  TranslationModel configure(Options options);
}
