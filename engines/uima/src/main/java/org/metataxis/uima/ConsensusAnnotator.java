package org.metataxis.uima;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.consensus.Consensus;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.SkipMark;
import org.metataxis.type.convert.TranslationReader;
import org.metataxis.type.convert.TranslationWriter;

/**
 * Picks, among the k-best lists of earlier translators, each sentence's translation of minimum
 * Bayes risk. It writes its picks as one more translator would, with their derivations, their word
 * alignments and a target view.
 */
@ResourceMetaData(name = "Metataxis Consensus Annotator")
@TypeCapability(
    inputs = {
      "org.metataxis.type.Translation",
      "org.metataxis.type.DerivationStep",
      "org.metataxis.type.WordAlignment"
    },
    outputs = {
      "org.metataxis.type.Translation",
      "org.metataxis.type.DerivationStep",
      "org.metataxis.type.Doubt",
      "org.metataxis.type.Match",
      "org.metataxis.type.WordAlignment"
    })
public final class ConsensusAnnotator extends JCasAnnotator_ImplBase {
  /** The model names of the translators that take part. By default all do. */
  public static final String PARAM_MODELS = "models";

  @ConfigurationParameter(name = PARAM_MODELS, mandatory = false)
  private @Nullable List<String> models;

  /** The name recorded in each translation. */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, defaultValue = Consensus.NAME)
  private String modelName;

  /** How much a model favours its better translations. At 0 they all count alike. */
  public static final String PARAM_SCALE = "scale";

  @ConfigurationParameter(name = PARAM_SCALE, defaultValue = "" + Consensus.DEFAULT_SCALE)
  private float scale;

  /** The view that was translated. By default it is the one that the pipeline gives. */
  public static final String PARAM_SOURCE_VIEW = "sourceView";

  @ConfigurationParameter(name = PARAM_SOURCE_VIEW, mandatory = false)
  private @Nullable String sourceView;

  /**
   * The view to write the translated document to. By default it is "target", or "target-" and the
   * model name if that view is taken.
   */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, mandatory = false)
  private @Nullable String targetView;

  private Consensus consensus;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      consensus = new Consensus(scale);
    } catch (BadInputException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    if (SkipMark.isSkipped(cas)) {
      return;
    }
    try {
      JCas source = Views.named(cas, sourceView, PARAM_SOURCE_VIEW);
      List<AnnotatedSentence> sentences = new LayerReader().read(source, Set.of());
      Map<String, String> voters = sentences.isEmpty() ? Map.of() : voters(source);
      String language = voters.values().stream().findFirst().orElse("x-unspecified");
      TranslationReader stored = new TranslationReader(source);
      TranslationWriter writer =
          new TranslationWriter(
              source, Views.freeTarget(source, targetView, modelName), modelName, language);
      for (AnnotatedSentence sentence : sentences) {
        List<List<Translation>> lists =
            voters.keySet().stream()
                .map(
                    model ->
                        stored.of(sentence, model).stream()
                            .filter(found -> !found.getFailed())
                            .toList())
                .toList();
        consensus
            .rank(lists, found -> List.of(found.getTokens().toArray()), Translation::getScore)
            .stream()
            .findFirst()
            .ifPresentOrElse(
                best -> writer.add(sentence, List.of(stored.read(sentence, best.translation()))),
                () -> writer.addFailure(sentence, "No model translated the sentence."));
      }
      writer.finish();
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  /** Returns the target language of each model that takes part, by its name. */
  private Map<String, String> voters(JCas source) {
    Map<String, String> languages = new TreeMap<>();
    source
        .getAnnotationIndex(Translation.class)
        .forEach(found -> languages.put(found.getModel(), found.getLanguage()));
    String document = LayerReader.nameOf(source);
    if (languages.isEmpty()) {
      throw new BadInputException(
          document, "there are no translations. Add Translators earlier in the pipeline.");
    }
    if (languages.containsKey(modelName)) {
      throw new BadInputException(
          document,
          "there already are translations by \"" + modelName + "\". Set another modelName.");
    }
    if (models != null && !models.isEmpty()) {
      if (!languages.keySet().containsAll(models)) {
        throw new BadInputException(
            document,
            "the translations are by " + languages.keySet() + ". Set models to some of those.");
      }
      languages.keySet().retainAll(models);
    }
    String first = languages.values().iterator().next();
    if (!languages.values().stream().allMatch(language -> LanguageCode.same(first, language))) {
      throw new BadInputException(
          document,
          "the target languages differ: " + languages + ". Set models to those of one language.");
    }
    return languages;
  }
}
