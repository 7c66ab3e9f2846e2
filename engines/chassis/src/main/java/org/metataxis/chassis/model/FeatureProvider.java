package org.metataxis.chassis.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;

/** Registers a feature for every model that it fits, through {@link java.util.ServiceLoader}. */
public interface FeatureProvider {
  /** Returns the registered features, in the order of their registration. */
  static List<FeatureProvider> all() {
    return ServiceLoader.load(FeatureProvider.class, FeatureProvider.class.getClassLoader())
        .stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /**
   * Returns the feature's options. Each says what {@linkplain Option#whenAbsent its absence} means,
   * since stored models are older.
   */
  List<Option<?>> options();

  /**
   * Returns the options' text for a corpus that is too small for their defaults. What the user sets
   * still holds.
   */
  default Map<String, String> forSmallCorpus() {
    return Map.of();
  }

  /**
   * Returns the feature for a model, or nothing if the options switch it off or the model lacks a
   * layer that it needs.
   */
  Optional<Feature> configure(Options options, TranslationModel model);
}
