package org.metataxis.uima;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.OtherLanguages;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LoggedProgress;
import org.metataxis.type.convert.ParameterNames;
import org.metataxis.type.convert.SourceText;
import org.metataxis.type.convert.TermLayer;
import org.metataxis.type.convert.TextLayers;

/**
 * Writes the sentences and tokens that a model expects, so that other annotators can run between it
 * and the Translator. Sentences or tokens that the view has already are kept, and a document in a
 * language without a model is left as it is.
 */
@ResourceMetaData(name = "Metataxis Source Analyzer")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    })
public final class SourceAnalyzer extends JCasAnnotator_ImplBase {
  /**
   * The model directory: a path, a {@code file:} URL or a {@code classpath:} location. The variable
   * ${language} in it stands for each document's language.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** A {@link ModelResource}, in place of a model location. */
  public static final String RES_MODEL = Translator.RES_MODEL;

  @ExternalResource(key = RES_MODEL, mandatory = false)
  private @Nullable ModelResource modelResource;

  /** The language of all documents, in place of the one that each has. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** The view to analyze. By default it is the one that the pipeline gives this component. */
  public static final String PARAM_SOURCE_VIEW = "sourceView";

  @ConfigurationParameter(name = PARAM_SOURCE_VIEW, mandatory = false)
  private @Nullable String sourceView;

  /** Whether each line is one sentence. By default the text is running text. */
  public static final String PARAM_LINES = "lines";

  @ConfigurationParameter(name = PARAM_LINES, defaultValue = "false")
  private boolean lines;

  private DocumentModels models;
  private final Map<Model, TextTranslator> translators = new HashMap<>();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      // The Translator decides what becomes of a document without a model, and warns of it.
      models =
          new DocumentModels(
              "SourceAnalyzer",
              modelLocation,
              modelResource,
              language,
              OtherLanguages.SKIP,
              note -> getLogger().debug("{}", note));
    } catch (BadInputException | UncheckedIOException e) {
      throw new ResourceInitializationException(ParameterNames.USUAL.reword(e));
    }
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      JCas view = Views.named(cas, sourceView, PARAM_SOURCE_VIEW);
      models
          .choose(view)
          .ifPresent(
              choice ->
                  analyze(view, translators.computeIfAbsent(choice.model(), this::translator)));
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(ParameterNames.USUAL.reword(e));
    }
  }

  private TextTranslator translator(Model model) {
    return model.translator(
        TranslationOptions.defaults()
            .withLines(lines)
            .withProgress(LoggedProgress.of(getLogger())));
  }

  private static void analyze(JCas view, TextTranslator translator) {
    SourceText.addSentences(view, translator.reading()::sentences);
    if (!SourceText.hasTokens(view)) {
      TermLayer terms = new TermLayer(view, List.of());
      String document = LayerReader.nameOf(view);
      for (AnnotatedSentence sentence : SourceText.bareSentences(view)) {
        Segment split = translator.pipeline().analysis().words(terms.segment(sentence, document));
        TextLayers.annotate(sentence.sentence(), split);
      }
    }
  }
}
