package org.metataxis.uima;

import org.apache.uima.fit.component.Resource_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Model;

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

  String location() {
    return modelLocation;
  }
}
