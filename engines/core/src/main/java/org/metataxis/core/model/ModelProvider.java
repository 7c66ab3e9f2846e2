package org.metataxis.core.model;

import java.util.Map;

/** Registers a model under its name, through {@link java.util.ServiceLoader}. */
public interface ModelProvider {

  /** Returns the name that users choose the model by. */
  String name();

  /**
   * Returns the model's options with their values, and the chassis's where it wants other values. A
   * stored model that lacks an option gets the strict value, so an addition must be off there.
   *
   * @param strict whether to give the model as its paper defines it
   */
  Map<String, String> defaults(boolean strict);

  /** Returns the model with these options. */
  TranslationModel configure(Options options);
}
