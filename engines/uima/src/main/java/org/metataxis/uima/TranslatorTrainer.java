package org.metataxis.uima;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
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
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;

/**
 * Trains a model on documents with a source and a target view, whose sentences correspond one to
 * one. The model is written when the collection is complete.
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

  /** The number of threads. 0 means all cores, and a negative number leaves that many free. */
  public static final String PARAM_NUM_THREADS = ComponentParameters.PARAM_NUM_THREADS;

  @ConfigurationParameter(name = PARAM_NUM_THREADS, defaultValue = "0")
  private int numThreads;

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

  private @Nullable Trainer trainer;
  private LayerReader reader = new LayerReader();

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      JCas source = Views.named(cas, sourceView, PARAM_SOURCE_VIEW);
      JCas target = Views.named(cas, targetView, PARAM_TARGET_VIEW);
      if (trainer == null) {
        Trainer.checkDestination(targetLocation.toPath());
        trainer = new Trainer(trainingOptions(source, target), new LoggedProgress(getLogger()));
      }
      addPairs(source, target, trainer);
    } catch (BadInputException | UncheckedIOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private void addPairs(JCas source, JCas target, Trainer into) {
    List<AnnotatedSentence> sources = reader.read(source, into.sourceLayers());
    List<AnnotatedSentence> targets = reader.read(target, into.targetLayers());
    String document = LayerReader.nameOf(source);
    if (sources.size() != targets.size()) {
      throw new BadInputException(
          document,
          String.format(
              Locale.ROOT,
              "the source view has %d sentences and the target view %d."
                  + " Annotate one Sentence on each side of every pair.",
              sources.size(),
              targets.size()));
    }
    for (int i = 0; i < sources.size(); i++) {
      SentencePair pair =
          new SentencePair(sources.get(i).analysis(), targets.get(i).analysis(), null);
      into.add(pair, document + ", sentence " + (i + 1));
    }
  }

  private TrainingOptions trainingOptions(JCas source, JCas target) {
    TrainingOptions training =
        TrainingOptions.of(
                model,
                language(sourceLanguage, source, PARAM_SOURCE_LANGUAGE),
                language(targetLanguage, target, PARAM_TARGET_LANGUAGE))
            .withStrict(strict)
            .withThreads(ComponentParameters.computeNumThreads(numThreads));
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
    try {
      if (trainer == null) {
        throw new BadInputException("There was no document to train on. Check the reader's input.");
      }
      reader.repairSummary().ifPresent(summary -> getLogger().warn("{}", summary));
      trainer.train(targetLocation.toPath());
    } catch (BadInputException | UncheckedIOException e) {
      throw new AnalysisEngineProcessException(e);
    } finally {
      trainer = null;
      reader = new LayerReader();
    }
  }
}
