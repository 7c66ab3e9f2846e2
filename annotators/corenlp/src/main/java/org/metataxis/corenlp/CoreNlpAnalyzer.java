package org.metataxis.corenlp;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;

/**
 * Adds sentences, tokens, tags, constituents and basic dependencies to Chinese, English or German
 * text, with Stanford CoreNLP. A layer that is already there is kept, and the others are built on
 * it. A sentence that cannot be parsed gets flat trees and a warning.
 */
@ResourceMetaData(name = "Metataxis CoreNLP Analyzer")
@LanguageCapability({"zh", "en", "de"})
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    })
public class CoreNlpAnalyzer extends JCasAnnotator_ImplBase {
  /** The language to use in place of the document's. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Whether each line is one sentence. An empty line is then a sentence of no width. */
  public static final String PARAM_LINES = "lines";

  @ConfigurationParameter(name = PARAM_LINES, defaultValue = "false")
  private boolean lines;

  /** Whether to add part-of-speech tags. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Whether to add constituents. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  /** Whether to add dependencies. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** The most tokens that a sentence may have and still be parsed. */
  public static final String PARAM_MAX_SENTENCE_LENGTH = "maxSentenceLength";

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + CoreNlpParser.DEFAULT_MAX_WORDS)
  private int maxSentenceLength;

  /** Another Chinese word segmenter: a file or a classpath: location. */
  public static final String PARAM_SEGMENTER_MODEL_LOCATION = "segmenterModelLocation";

  @ConfigurationParameter(name = PARAM_SEGMENTER_MODEL_LOCATION, mandatory = false)
  private @Nullable String segmenterModelLocation;

  /** Another tagger: a file or a classpath: location. */
  public static final String PARAM_POS_MODEL_LOCATION = "posModelLocation";

  @ConfigurationParameter(name = PARAM_POS_MODEL_LOCATION, mandatory = false)
  private @Nullable String posModelLocation;

  /** Another constituency parser: a file or a classpath: location. */
  public static final String PARAM_CONSTITUENT_MODEL_LOCATION = "constituentModelLocation";

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MODEL_LOCATION, mandatory = false)
  private @Nullable String constituentModelLocation;

  /**
   * A neural dependency parser: a file or a classpath: location. Without one, Chinese and English
   * dependencies are converted from the constituents.
   */
  public static final String PARAM_DEPENDENCY_MODEL_LOCATION = "dependencyModelLocation";

  @ConfigurationParameter(name = PARAM_DEPENDENCY_MODEL_LOCATION, mandatory = false)
  private @Nullable String dependencyModelLocation;

  private final Map<LanguageSetup, Parser> parsers = new EnumMap<>(LanguageSetup.class);

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    String text = view.getDocumentText();
    if (text == null || text.isBlank()) {
      return;
    }
    try {
      LanguageSetup spoken =
          LanguageSetup.of(language != null ? language : view.getDocumentLanguage());
      Parser parser = parsers.computeIfAbsent(spoken, this::newParser);
      if (!JCasUtil.exists(view, Sentence.class)) {
        List<Span> spans =
            lines ? SentenceSplitter.lines(text) : new SentenceSplitter(spoken.code()).split(text);
        spans.forEach(span -> new Sentence(view, span.start(), span.end()).addToIndexes());
      }
      if (!JCasUtil.exists(view, Token.class)) {
        addTokens(view, parser);
      }
      addLayers(view, parser);
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private Parser newParser(LanguageSetup spoken) {
    ModelLocations usual = spoken.models();
    ModelLocations locations =
        new ModelLocations(
            segmenterModelLocation != null && usual.segmenter() != null
                ? segmenterModelLocation
                : usual.segmenter(),
            posModelLocation != null ? posModelLocation : usual.tagger(),
            constituentModelLocation != null ? constituentModelLocation : usual.constituents(),
            dependencyModelLocation != null ? dependencyModelLocation : usual.dependencies());
    return new CoreNlpParser(spoken, locations, maxSentenceLength);
  }

  private static void addTokens(JCas view, Parser parser) {
    for (Sentence sentence : List.copyOf(view.getAnnotationIndex(Sentence.class))) {
      int origin = sentence.getBegin();
      for (Tokenizer.Token token : parser.tokens(sentence.getCoveredText())) {
        new Token(view, origin + token.start(), origin + token.end()).addToIndexes();
      }
    }
  }

  private void addLayers(JCas view, Parser parser) {
    Set<Layer> missing = missingLayers(view);
    if (missing.isEmpty() || !JCasUtil.exists(view, Token.class)) {
      return;
    }
    for (AnnotatedSentence sentence : new LayerReader().read(view)) {
      Consumer<String> warnings =
          warning ->
              getLogger()
                  .warn(
                      "{}, offset {}: {}",
                      LayerReader.nameOf(view),
                      sentence.sentence().getBegin(),
                      warning);
      LayerWriter.add(
          sentence.tokens(), parser.complete(sentence.analysis(), missing, warnings), missing);
    }
  }

  private Set<Layer> missingLayers(JCas view) {
    Set<Layer> missing = EnumSet.noneOf(Layer.class);
    if (writePos && !JCasUtil.exists(view, POS.class)) {
      missing.add(Layer.TAGS);
    }
    if (writeConstituent && !JCasUtil.exists(view, Constituent.class)) {
      missing.add(Layer.CONSTITUENTS);
    }
    if (writeDependency
        && view.getAnnotationIndex(Dependency.class).stream()
            .allMatch(arc -> DependencyFlavor.ENHANCED.equals(arc.getFlavor()))) {
      missing.add(Layer.DEPENDENCIES);
    }
    return missing;
  }
}
