package org.metataxis.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.SofaCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.OtherLanguages;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Pipeline;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.Detail;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LoggedProgress;
import org.metataxis.type.convert.ParameterNames;
import org.metataxis.type.convert.Retokenization;
import org.metataxis.type.convert.SkipMark;
import org.metataxis.type.convert.SourceLayers;
import org.metataxis.type.convert.SourceText;
import org.metataxis.type.convert.TermLayer;
import org.metataxis.type.convert.TranslationWriter;

/**
 * Translates each sentence with a trained model. It adds the translations, their derivations and
 * their word alignments to the source view, and writes the translated document as a second view. It
 * obeys Term and ProtectedSpan annotations, puts Markup where its words went, and never changes the
 * source layers. A view gets those of the sentences, tokens, tags and trees that it lacked.
 */
@ResourceMetaData(name = "Metataxis Translator")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    },
    outputs = {
      "org.metataxis.type.Translation",
      "org.metataxis.type.DerivationStep",
      "org.metataxis.type.Doubt",
      "org.metataxis.type.Match",
      "org.metataxis.type.WordAlignment"
    })
@SofaCapability(outputSofas = Views.TARGET)
public class Translator extends JCasAnnotator_ImplBase {
  /** The view that the translated document goes to by default. */
  public static final String DEFAULT_TARGET_VIEW = Views.TARGET;

  /**
   * The model directory: a path, a {@code file:} URL or a {@code classpath:} location. The variable
   * ${language} in it stands for each document's language.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** A {@link ModelResource}, in place of a model location. */
  public static final String RES_MODEL = "modelResource";

  // UIMA binds an unbound key to any file of that name on the classpath or in the working
  // directory, so the key must not be what people call a model's directory.
  @ExternalResource(key = RES_MODEL, mandatory = false)
  private @Nullable ModelResource modelResource;

  /** The language of all documents, in place of the one that each has. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** What becomes of a document whose language has no model: translate, skip or refuse. */
  public static final String PARAM_OTHER_LANGUAGES = "otherLanguages";

  @ConfigurationParameter(name = PARAM_OTHER_LANGUAGES, defaultValue = "translate")
  private String otherLanguages;

  /**
   * The name recorded in each translation. By default it is the kind of model, such as dep2str, or
   * dep2str-2 if an earlier translator has used that.
   */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, mandatory = false)
  private @Nullable String modelName;

  /** The largest number of distinct translations to write for a sentence. */
  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(name = PARAM_NBEST, defaultValue = "1")
  private int nbest;

  /** The trade of speed against quality: fast, default or best. */
  public static final String PARAM_BEAM_PRESET = "beamPreset";

  @ConfigurationParameter(name = PARAM_BEAM_PRESET, defaultValue = "default")
  private String beamPreset;

  /** The width of the search, or 0 for the preset's. */
  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(name = PARAM_BEAM, defaultValue = "0")
  private int beam;

  /** The view to translate. By default it is the one that the pipeline gives this component. */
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

  /** Whether to write the translated document as a view. */
  public static final String PARAM_WRITE_TARGET_VIEW = "writeTargetView";

  @ConfigurationParameter(name = PARAM_WRITE_TARGET_VIEW, defaultValue = "true")
  private boolean writeTargetView;

  /** Annotation types whose text stays as it is, such as NamedEntity, by full or short name. */
  public static final String PARAM_KEEP_TYPES = "keepTypes";

  @ConfigurationParameter(name = PARAM_KEEP_TYPES, mandatory = false)
  private @Nullable List<String> keepTypes;

  /** Whether a unit that training saw gets the translation that it had. */
  public static final String PARAM_MEMORY = "memory";

  @ConfigurationParameter(name = PARAM_MEMORY, defaultValue = "true")
  private boolean memory;

  /**
   * The files or folders of a project memory, as paths or file: URLs. Later entries win, and the
   * last file takes the pairs that are added through a SharedMemory.
   */
  public static final String PARAM_MEMORY_LOCATIONS = "memoryLocations";

  @ConfigurationParameter(name = PARAM_MEMORY_LOCATIONS, mandatory = false)
  private @Nullable List<String> memoryLocations;

  /** Regular expressions for further spans that come out unchanged. */
  public static final String PARAM_PROTECTED_PATTERNS = "protectedPatterns";

  @ConfigurationParameter(name = PARAM_PROTECTED_PATTERNS, mandatory = false)
  private @Nullable List<String> protectedPatterns;

  /** Kinds of protected span, such as path, that are translated like other words. */
  public static final String PARAM_UNPROTECTED_KINDS = "unprotectedKinds";

  @ConfigurationParameter(name = PARAM_UNPROTECTED_KINDS, mandatory = false)
  private @Nullable List<String> unprotectedKinds;

  /**
   * Whether to translate by the view's tokens even where they come without trees and the model has
   * its own way to cut words.
   */
  public static final String PARAM_USE_TOKENS = "useTokens";

  @ConfigurationParameter(name = PARAM_USE_TOKENS, defaultValue = "false")
  private boolean useTokens;

  /** How much is written: strings, links, steps or everything. Each includes those before it. */
  public static final String PARAM_DETAIL = "detail";

  @ConfigurationParameter(name = PARAM_DETAIL, defaultValue = "everything")
  private String detail;

  private DocumentModels models;
  private TranslationOptions options;
  private Detail wanted;
  private final Map<Model, TextTranslator> translators = new LinkedHashMap<>();
  private ModelMemories memories;
  private SourceReader reader = new SourceReader();
  private RunSummary summary = new RunSummary();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      SearchOptions search =
          SearchOptions.defaults()
              .withPreset(BeamPreset.named(beamPreset))
              .withBeam(beam)
              .withNbest(nbest);
      Progress progress =
          new LoggedProgress(
              note -> getLogger().info("{}", note), this::warn, ParameterNames.USUAL);
      options =
          TranslationOptions.defaults()
              .withSearch(search)
              .withMemory(memory)
              .withProtectedPatterns(
                  Stream.ofNullable(protectedPatterns)
                      .flatMap(List::stream)
                      .map(Pattern::compile)
                      .toList())
              .withUnprotectedKinds(Objects.requireNonNullElse(unprotectedKinds, List.of()))
              .withProgress(progress);
      memories =
          new ModelMemories(Objects.requireNonNullElse(memoryLocations, List.of()), progress);
      wanted = Keywords.parse(Detail.class, PARAM_DETAIL, detail);
      models =
          new DocumentModels(
              "Translator",
              modelLocation,
              modelResource,
              language,
              Keywords.parse(OtherLanguages.class, PARAM_OTHER_LANGUAGES, otherLanguages),
              this::warn);
      models.only().ifPresent(this::translatorOf);
    } catch (BadInputException | UncheckedIOException | PatternSyntaxException e) {
      throw new ResourceInitializationException(ParameterNames.USUAL.reword(e));
    }
  }

  private TextTranslator translatorOf(Model model) {
    return memories.teach(
        translators.computeIfAbsent(model, any -> model.translator(options)), model);
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      JCas source = Views.named(cas, sourceView, PARAM_SOURCE_VIEW);
      models
          .choose(source)
          .ifPresentOrElse(choice -> translateView(source, choice), () -> SkipMark.add(source));
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(ParameterNames.USUAL.reword(e));
    }
  }

  private void translateView(JCas source, DocumentModels.Choice choice) {
    TextTranslator translator = translatorOf(choice.model());
    Manifest manifest = choice.model().manifest();
    boolean split = SourceText.hasSentences(source);
    boolean tokenized = SourceText.hasTokens(source);
    SourceText.addSentences(source, translator.reading()::sentences);
    List<AnnotatedSentence> sentences = reader.read(source, translator.pipeline().analysis());
    Retokenization retokenization =
        new Retokenization(source, !useTokens && translator.reading().modelCutsWords());
    TermLayer terms = new TermLayer(source, Objects.requireNonNullElse(keepTypes, List.of()));
    // The next engine would take our layers for those of the document's language.
    SourceLayers layers =
        new SourceLayers(
            source,
            new SourceLayers.Author(Translator.class.getName(), manifest.sourceLanguage()),
            choice.fits() ? wanted : Detail.STRINGS);
    TranslationWriter writer = writer(source, manifest);
    String document = LayerReader.nameOf(source);
    for (AnnotatedSentence sentence : sentences) {
      if (tokenized
          && sentence.tokens().isEmpty()
          && !sentence.sentence().getCoveredText().isBlank()) {
        fail(sentence, "The sentence has no Token annotations.", writer);
      } else {
        PipelineResult result =
            translate(
                translatorOf(choice.model()).pipeline(),
                terms.segment(retokenization.apply(sentence), document));
        write(layers.add(sentence, result.segment()), result, writer);
      }
    }
    layers.finish();
    writer.finish();
    if (!choice.fits() && !split) {
      source.getIndexRepository().removeAllIncludingSubtypes(source.getCasType(Sentence.class));
    }
    summary.countSentences(sentences.size());
  }

  private TranslationWriter writer(JCas source, Manifest manifest) {
    String name = freeModelName(source, manifest);
    JCas target = writeTargetView ? Views.freeTarget(source, targetView, name) : null;
    return new TranslationWriter(source, target, name, manifest.targetLanguage())
        .from(manifest.sourceLanguage())
        .limitedTo(wanted);
  }

  private void write(AnnotatedSentence sentence, PipelineResult result, TranslationWriter writer) {
    if (result.failure() == null) {
      writer.add(sentence, result.segment(), result.translations());
    } else {
      fail(sentence, result.failure(), writer);
    }
  }

  private void fail(AnnotatedSentence sentence, String cause, TranslationWriter writer) {
    writer.addFailure(sentence, cause);
    Sentence place = sentence.sentence();
    summary.countFailure(
        LayerReader.nameOf(place.getJCas()) + ", offset " + place.getBegin(), cause);
  }

  private String freeModelName(JCas source, Manifest manifest) {
    Set<String> taken = new HashSet<>();
    source.getAnnotationIndex(Translation.class).forEach(earlier -> taken.add(earlier.getModel()));
    if (modelName == null) {
      return Views.firstFree(manifest.model(), name -> !taken.contains(name));
    }
    if (taken.contains(modelName)) {
      throw new BadInputException(
          LayerReader.nameOf(source),
          "there already are translations by \"" + modelName + "\". Set another modelName.");
    }
    return modelName;
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    super.collectionProcessComplete();
    summarize();
  }

  @Override
  public void destroy() {
    summarize();
    super.destroy();
  }

  private void summarize() {
    translators.values().forEach(translator -> translator.pipeline().check().finish());
    // A translator that has learned a memory stays, since learning it again would take long.
    if (memoryLocations == null) {
      translators.clear();
    }
    if (models != null) {
      models.finish();
    }
    summary.warning(reader).ifPresent(this::warn);
    summary = new RunSummary();
    reader = new SourceReader();
  }

  PipelineResult translate(Pipeline pipeline, Segment segment) {
    return pipeline.translate(segment);
  }

  void warn(String message) {
    getLogger().warn("{}", message);
  }

  Model model() {
    return models.only().orElseThrow();
  }
}
