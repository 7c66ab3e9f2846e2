package org.metataxis.uima;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.component.JCasConsumer_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Effort;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TrainingSession;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.corpus.PairAnalysis;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LoggedProgress;
import org.metataxis.type.convert.ParameterNames;
import org.metataxis.type.convert.TermLayer;

/**
 * Trains a model on documents with a source and a target view, whose sentences correspond one to
 * one. The model is written, and tuned if there is held-out text, when the collection is complete.
 */
@ResourceMetaData(name = "Metataxis Translator Trainer")
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    })
public final class TranslatorTrainer extends JCasConsumer_ImplBase {
  /** The model directory to write. */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
  private File targetLocation;

  /** The kind of model to train. */
  public static final String PARAM_MODEL = "model";

  @ConfigurationParameter(name = PARAM_MODEL, defaultValue = "dep2str")
  private String model;

  /** The source language. By default it is that of the first document's source view. */
  public static final String PARAM_SOURCE_LANGUAGE = "sourceLanguage";

  @ConfigurationParameter(name = PARAM_SOURCE_LANGUAGE, mandatory = false)
  private @Nullable String sourceLanguage;

  /** The target language. By default it is that of the first document's target view. */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE, mandatory = false)
  private @Nullable String targetLanguage;

  /** The view with the source text. By default, the one that the pipeline gives this component. */
  public static final String PARAM_SOURCE_VIEW = "sourceView";

  @ConfigurationParameter(name = PARAM_SOURCE_VIEW, mandatory = false)
  private @Nullable String sourceView;

  /** The view with the translation. */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, defaultValue = Views.TARGET)
  private String targetView;

  /** Whether to train the model as its paper defines it. */
  public static final String PARAM_STRICT = "strict";

  @ConfigurationParameter(name = PARAM_STRICT, defaultValue = "false")
  private boolean strict;

  /** How long the sentence model trains: quick (not at all), default or thorough. */
  public static final String PARAM_EFFORT = "effort";

  @ConfigurationParameter(name = PARAM_EFFORT, mandatory = false)
  private @Nullable String effort;

  /** The number of threads. 0 means all cores, and a negative number leaves that many free. */
  public static final String PARAM_NUM_THREADS = ComponentParameters.PARAM_NUM_THREADS;

  @ConfigurationParameter(name = PARAM_NUM_THREADS, defaultValue = "0")
  private int numThreads;

  /**
   * A parser's directory, or a treebank in CoNLL-U to train one on, for source text without trees.
   * It is stored in the model, which then translates raw text by itself.
   */
  public static final String PARAM_SOURCE_PARSER_LOCATION = "sourceParserLocation";

  @ConfigurationParameter(name = PARAM_SOURCE_PARSER_LOCATION, mandatory = false)
  private @Nullable File sourceParser;

  /** The same for the target text, if the model builds target trees. It is not stored. */
  public static final String PARAM_TARGET_PARSER_LOCATION = "targetParserLocation";

  @ConfigurationParameter(name = PARAM_TARGET_PARSER_LOCATION, mandatory = false)
  private @Nullable File targetParser;

  /** An ARPA file to use as the language model. */
  public static final String PARAM_LANGUAGE_MODEL_LOCATION = "languageModelLocation";

  @ConfigurationParameter(name = PARAM_LANGUAGE_MODEL_LOCATION, mandatory = false)
  private @Nullable File languageModel;

  /** A text in the target language to build the language model from. */
  public static final String PARAM_LANGUAGE_MODEL_TEXT_LOCATION = "languageModelTextLocation";

  @ConfigurationParameter(name = PARAM_LANGUAGE_MODEL_TEXT_LOCATION, mandatory = false)
  private @Nullable File languageModelText;

  /** The model's own options, each as name=value. */
  public static final String PARAM_OPTIONS = "options";

  @ConfigurationParameter(name = PARAM_OPTIONS, mandatory = false)
  private @Nullable List<String> options;

  /**
   * A regular expression. Documents in whose URI or id it is found are tuned on, not trained on.
   */
  public static final String PARAM_DEV_DOCUMENTS = "devDocuments";

  @ConfigurationParameter(name = PARAM_DEV_DOCUMENTS, mandatory = false)
  private @Nullable Pattern devDocuments;

  /**
   * A file of held-out sentences to tune on, or without devTargetLocations a corpus file or folder.
   */
  public static final String PARAM_DEV_SOURCE_LOCATION = "devSourceLocation";

  @ConfigurationParameter(name = PARAM_DEV_SOURCE_LOCATION, mandatory = false)
  private @Nullable File devSource;

  /** Their translations, a file for each reference. */
  public static final String PARAM_DEV_TARGET_LOCATIONS = "devTargetLocations";

  @ConfigurationParameter(name = PARAM_DEV_TARGET_LOCATIONS, mandatory = false)
  private @Nullable List<String> devTargets;

  /** Whether, without held-out text, a large enough corpus is tuned on a part of itself. */
  public static final String PARAM_HELD_OUT_TUNING = "heldOutTuning";

  @ConfigurationParameter(name = PARAM_HELD_OUT_TUNING, defaultValue = "true")
  private boolean heldOutTuning;

  /** How to tune: MIRA or MERT. */
  public static final String PARAM_TUNING_METHOD = "tuningMethod";

  @ConfigurationParameter(name = PARAM_TUNING_METHOD, defaultValue = "MIRA")
  private TuningOptions.Method tuningMethod;

  /** The seed of tuning. */
  public static final String PARAM_SEED = "seed";

  @ConfigurationParameter(name = PARAM_SEED, defaultValue = "1")
  private int seed;

  private @Nullable TrainingSession session;
  private SourceReader reader = new SourceReader();

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      JCas source = Views.named(cas, sourceView, PARAM_SOURCE_VIEW);
      JCas target = Views.named(cas, targetView, PARAM_TARGET_VIEW);
      if (session == null) {
        session = training(source, target).start(targetLocation.toPath());
      }
      List<SegmentPair> pairs = pairs(source, target, session.analysis());
      if (devDocuments != null && devDocuments.matcher(LayerReader.nameOf(source)).find()) {
        session.holdOut(pairs);
      } else {
        session.add(pairs);
      }
    } catch (BadInputException | UncheckedIOException e) {
      throw new AnalysisEngineProcessException(ParameterNames.USUAL.reword(e));
    }
  }

  private List<SegmentPair> pairs(JCas source, JCas target, PairAnalysis analysis) {
    List<Segment> sources = segments(source, analysis.source());
    List<Segment> targets = segments(target, analysis.target());
    if (sources.size() != targets.size()) {
      throw new BadInputException(
          LayerReader.nameOf(source),
          String.format(
              Locale.ROOT,
              "the source view has %d sentences and the target view %d."
                  + " Annotate one Sentence on each side of every pair.",
              sources.size(),
              targets.size()));
    }
    return IntStream.range(0, sources.size())
        .mapToObj(i -> new SegmentPair(sources.get(i), targets.get(i), null))
        .toList();
  }

  private List<Segment> segments(JCas view, Analysis analysis) {
    TermLayer terms = new TermLayer(view, List.of());
    String document = LayerReader.nameOf(view);
    return reader.read(view, analysis).stream()
        .map(sentence -> terms.segment(sentence, document))
        .toList();
  }

  private Training training(JCas source, JCas target) {
    Training training =
        Training.of(trainingOptions(source, target))
            .withTuning(
                TuningOptions.defaults()
                    .withMethod(tuningMethod)
                    .withSeed(seed)
                    .withThreads(ComponentParameters.computeNumThreads(numThreads)))
            .withHeldOutTuning(heldOutTuning)
            .withProgress(LoggedProgress.of(getLogger()));
    List<Path> references =
        devTargets == null ? List.of() : devTargets.stream().map(Path::of).toList();
    if (devSource == null && !references.isEmpty()) {
      throw new BadInputException("Tuning on devTargetLocations needs devSourceLocation too.");
    }
    return devSource == null
        ? training
        : training.tunedOn(ParallelText.of(devSource.toPath(), null, references));
  }

  private TrainingOptions trainingOptions(JCas source, JCas target) {
    TrainingOptions training =
        TrainingOptions.of(
                model,
                language(sourceLanguage, source, PARAM_SOURCE_LANGUAGE),
                language(targetLanguage, target, PARAM_TARGET_LANGUAGE))
            .withStrict(strict)
            .withThreads(ComponentParameters.computeNumThreads(numThreads));
    if (effort != null) {
      training = training.withEffort(Effort.named(effort));
    }
    if (sourceParser != null) {
      training = training.withSourceParser(sourceParser.toPath());
    }
    if (targetParser != null) {
      training = training.withTargetParser(targetParser.toPath());
    }
    if (languageModel != null) {
      training = training.withLanguageModel(languageModel.toPath());
    }
    if (languageModelText != null) {
      training = training.withLanguageModelText(languageModelText.toPath());
    }
    for (String option : options == null ? List.<String>of() : options) {
      String[] parts = option.split("=", 2);
      if (parts.length != 2) {
        throw new BadInputException("Write the option \"" + option + "\" as name=value.");
      }
      training = training.withOption(parts[0].strip(), parts[1].strip());
    }
    return training;
  }

  private static String language(@Nullable String configured, JCas view, String parameter) {
    String language = configured != null ? configured : view.getDocumentLanguage();
    if (language == null || language.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      throw new BadInputException(
          LayerReader.nameOf(view),
          "the view \"" + view.getViewName() + "\" has no language. Set " + parameter + ".");
    }
    return language;
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try (TrainingSession open = session) {
      if (open == null) {
        throw new BadInputException("There was no document to train on. Check the reader's input.");
      }
      reader.repairSummary().ifPresent(summary -> getLogger().warn("{}", summary));
      open.finish();
    } catch (BadInputException | UncheckedIOException e) {
      throw new AnalysisEngineProcessException(ParameterNames.USUAL.reword(e));
    } finally {
      session = null;
      reader = new SourceReader();
    }
  }
}
