package org.metataxis.syntax;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.SkipMark;
import org.metataxis.type.convert.SpanTypes;
import org.metataxis.type.convert.TargetPlaces;

/**
 * Copies annotations, with their primitive features, from the source view to the words that
 * translate them in a target view. One message at the end counts those that found no place.
 */
@ResourceMetaData(name = "Metataxis Projection Annotator")
@TypeCapability(inputs = {"org.metataxis.type.Translation", "org.metataxis.type.WordAlignment"})
public final class ProjectionAnnotator extends JCasAnnotator_ImplBase {
  /** The full or short names of the annotation types to copy. Their subtypes are copied too. */
  public static final String PARAM_TYPES = "types";

  @ConfigurationParameter(name = PARAM_TYPES)
  private String[] types;

  /**
   * The model name of the translation to copy into. By default it is the only one that has a view,
   * or else the one in the view "target".
   */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, mandatory = false)
  private @Nullable String modelName;

  private final Map<String, Long> unplaced = new TreeMap<>();
  private long total;

  @Override
  public void process(JCas source) throws AnalysisEngineProcessException {
    try {
      Set<AnnotationFS> originals = new LinkedHashSet<>();
      for (String name : types) {
        source.getCas().getAnnotationIndex(SpanTypes.named(source, name)).forEach(originals::add);
      }
      if (!originals.isEmpty() && !SkipMark.isSkipped(source)) {
        project(originals, source);
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private void project(Set<AnnotationFS> originals, JCas source) {
    Map.Entry<String, String> modelAndView = chosenTranslation(source);
    JCas target = JCasUtil.getView(source, modelAndView.getValue(), false);
    TargetPlaces places = new TargetPlaces(source, modelAndView.getKey(), target);
    for (AnnotationFS original : originals) {
      places
          .of(new Span(original.getBegin(), original.getEnd()))
          .ifPresentOrElse(
              place -> copy(original, target.getCas(), place),
              () -> unplaced.merge(original.getType().getShortName(), 1L, Long::sum));
    }
    total += originals.size();
  }

  private Map.Entry<String, String> chosenTranslation(JCas source) {
    Map<String, String> views = new TreeMap<>();
    source.getAnnotationIndex(Translation.class).stream()
        .filter(translation -> translation.getTargetView() != null)
        .forEach(translation -> views.put(translation.getModel(), translation.getTargetView()));
    return views.entrySet().stream()
        .filter(
            view ->
                modelName != null
                    ? view.getKey().equals(modelName)
                    : views.size() == 1 || view.getValue().equals("target"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    LayerReader.nameOf(source),
                    views.isEmpty()
                        ? "no translation has a view. Add a Translator earlier in the pipeline."
                        : "the translations with a view are by "
                            + views.keySet()
                            + ". Set modelName to one of those."));
  }

  private static void copy(AnnotationFS original, CAS target, Span place) {
    AnnotationFS copy = target.createAnnotation(original.getType(), place.start(), place.end());
    for (Feature feature : original.getType().getFeatures()) {
      boolean isOffset = feature.getDomain().equals(target.getAnnotationType());
      if (feature.getRange().isPrimitive() && !isOffset) {
        copy.setFeatureValueFromString(feature, original.getFeatureValueAsString(feature));
      }
    }
    target.addFsToIndexes(copy);
  }

  /** Returns the counts since the collection began. */
  String summary() {
    long placed = total - unplaced.values().stream().mapToLong(Long::longValue).sum();
    return "Projected "
        + placed
        + " of "
        + total
        + " annotations."
        + (unplaced.isEmpty() ? "" : " Linked to no target word: " + unplaced + ".");
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    super.collectionProcessComplete();
    if (unplaced.isEmpty()) {
      getLogger().info("{}", summary());
    } else {
      getLogger().warn("{}", summary());
    }
    unplaced.clear();
    total = 0;
  }
}
