package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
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
   * classpath:} location.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String modelLocation;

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

  /** Whether to add constituents, if the parser was trained with any. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  private TrainedParser parser;
  private Subtypes subtypes;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      parser = TrainedParser.load(modelLocation);
    } catch (BadInputException | UncheckedIOException e) {
      throw new ResourceInitializationException(ParameterNames.USUAL.reword(e));
    }
    subtypes = new Subtypes(parser.language());
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    String text = view.getDocumentText();
    if (text == null || text.isBlank()) {
      return;
    }
    try {
      checkLanguage(view);
      subtypes.configure(view);
      SettledSpans settled = SettledSpans.of(view);
      if (!SourceText.hasSentences(view)) {
        addSentences(view, text, settled.withTokens(view));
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

  private void checkLanguage(JCas view) {
    String language = view.getDocumentLanguage();
    if (language != null
        && !language.equals(CAS.DEFAULT_LANGUAGE_NAME)
        && !LanguageCode.primary(language).equals(LanguageCode.primary(parser.language()))) {
      throw new BadInputException(
          LayerReader.nameOf(view),
          "is in " + language + ", but " + modelLocation + " parses " + parser.language());
    }
  }

  private void addSentences(JCas view, String text, SettledSpans settled) {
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
    if (writeConstituent && view.getAnnotationIndex(Constituent.class).isEmpty()) {
      missing.add(Layer.CONSTITUENTS);
    }
    return missing;
  }
}
