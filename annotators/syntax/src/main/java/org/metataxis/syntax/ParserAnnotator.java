package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Layer;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.parser.TrainedParser;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.ParameterNames;
import org.metataxis.type.convert.SourceText;

/**
 * Adds sentences, tokens, tags, basic dependencies and constituents with a parser that was trained
 * on a treebank. Sentences and tokens that are there are kept and parsed, and no layer is written a
 * second time. A ProtectedSpan is one token, and no token or sentence crosses the edge of a Term.
 */
@ResourceMetaData(name = "Metataxis Parser")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    })
public final class ParserAnnotator extends JCasAnnotator_ImplBase {
  /**
   * A parser's directory, or a model with a parser: a path, a {@code file:} URL or a {@code
   * classpath:} location. The variable ${language} in it stands for each document's language.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String modelLocation;

  /** The language of all documents, in place of the one that each has. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Whether each line is one sentence. By default the text is running text. */
  public static final String PARAM_LINES = "lines";

  @ConfigurationParameter(name = PARAM_LINES, defaultValue = "false")
  private boolean lines;

  /** Whether to add part-of-speech tags. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Whether to add dependencies. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** Whether to add constituents. By default they are added if the parser was trained with any. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, mandatory = false)
  private @Nullable Boolean writeConstituent;

  private final Map<String, Loaded> parsers = new HashMap<>();

  private record Loaded(TrainedParser parser, Subtypes subtypes) {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      if (!LocationPattern.isPattern(modelLocation)) {
        parsers.put(modelLocation, load(modelLocation));
      }
    } catch (BadInputException | UncheckedIOException e) {
      throw new ResourceInitializationException(ParameterNames.USUAL.reword(e));
    }
  }

  private Loaded load(String location) {
    TrainedParser parser = TrainedParser.load(location);
    if (Boolean.TRUE.equals(writeConstituent) && !parser.hasConstituents()) {
      getLogger()
          .warn(
              "writeConstituent is set, but {} was trained without constituents, so none are written. Add ConstituentConverter to derive them from the dependencies.",
              location);
    }
    return new Loaded(parser, new Subtypes(parser.language()));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    String text = view.getDocumentText();
    if (text == null || text.isBlank()) {
      return;
    }
    try {
      Loaded loaded = parserOf(view);
      TrainedParser parser = loaded.parser();
      Subtypes subtypes = loaded.subtypes();
      subtypes.configure(view);
      SettledSpans settled = SettledSpans.of(view);
      if (!SourceText.hasSentences(view)) {
        addSentences(view, parser, text, settled.withTokens(view));
      }
      ParsedLayers layers = new ParsedLayers(view, subtypes, missingLayers(view));
      if (SourceText.hasTokens(view)) {
        for (AnnotatedSentence sentence : new LayerReader().read(view, Set.of())) {
          layers.add(sentence.tokens(), parser.parseWords(sentence.analysis().words()));
        }
        return;
      }
      for (AnnotatedSentence bare : SourceText.bareSentences(view)) {
        Sentence sentence = bare.sentence();
        ParsedSentence parsed =
            parser.parseSentence(
                sentence.getCoveredText(),
                settled.within(new Span(sentence.getBegin(), sentence.getEnd())));
        layers.add(layers.addTokens(sentence.getBegin(), parsed), parsed);
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(ParameterNames.USUAL.reword(e));
    }
  }

  private Loaded parserOf(JCas view) {
    String code = language != null ? language : view.getDocumentLanguage();
    String location =
        !LocationPattern.isPattern(modelLocation)
            ? modelLocation
            : new LocationPattern(modelLocation, ParserManifest.NAME)
                .of(code)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            LayerReader.nameOf(view),
                            "is in " + code + ", for which " + modelLocation + " has no parser"));
    Loaded loaded = parsers.computeIfAbsent(location, this::load);
    String parsed = loaded.parser().language();
    if (LanguageCode.isSpecified(code)
        && !LanguageCode.primary(code).equals(LanguageCode.primary(parsed))) {
      throw new BadInputException(
          LayerReader.nameOf(view), "is in " + code + ", but " + location + " parses " + parsed);
    }
    return loaded;
  }

  private void addSentences(JCas view, TrainedParser parser, String text, SettledSpans settled) {
    List<Span> units = MarkupLayer.units(view);
    for (Span unit : units.isEmpty() ? List.of(new Span(0, text.length())) : units) {
      String own = text.substring(unit.start(), unit.end());
      for (Span span :
          lines ? SentenceSplitter.lines(own) : parser.sentences(own, settled.within(unit))) {
        new Sentence(view, unit.start() + span.start(), unit.start() + span.end()).addToIndexes();
      }
    }
  }

  private Set<Layer> missingLayers(JCas view) {
    Set<Layer> missing = EnumSet.noneOf(Layer.class);
    if (writePos && view.getAnnotationIndex(POS.class).isEmpty()) {
      missing.add(Layer.TAGS);
    }
    if (writeDependency && BasicArcs.byDependent(view).isEmpty()) {
      missing.add(Layer.DEPENDENCIES);
    }
    if (!Boolean.FALSE.equals(writeConstituent)
        && view.getAnnotationIndex(Constituent.class).isEmpty()) {
      missing.add(Layer.CONSTITUENTS);
    }
    return missing;
  }
}
