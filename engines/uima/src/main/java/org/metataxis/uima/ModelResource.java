package org.metataxis.uima;

import org.apache.uima.fit.component.Resource_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Model;
import org.metataxis.core.text.BadInputException;

/**
 * A model as a shared UIMA resource, for binding to {@link Translator#RES_MODEL}. Translators that
 * are given a model location share their model too; this is for pipelines that declare their
 * resources.
 */
public final class ModelResource extends Resource_ImplBase {
  /** The model directory: a path, a {@code file:} URL or a {@code classpath:} location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String modelLocation;

  private @Nullable Model model;

  /** Returns the model, which is loaded on first use. */
  public synchronized Model model() {
    if (model == null) {
      model = LoadedModels.get(modelLocation);
    }
    return model;
  }

  /** Returns the model that a component was given, in one of the two ways. */
  static Model configured(
      String component, @Nullable String location, @Nullable ModelResource resource) {
    if (location != null && resource == null) {
      return LoadedModels.get(location);
    }
    if (resource != null && location == null) {
      return resource.model();
    }
    throw new BadInputException(
        "A " + component + " needs one model. Either set modelLocation or bind modelResource.");
  }
}
