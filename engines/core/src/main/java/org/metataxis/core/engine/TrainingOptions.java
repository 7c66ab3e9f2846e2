package org.metataxis.core.engine;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.train.LanguageModelSources;
import org.metataxis.core.train.TrainingPlan;

/** What to train, and how. Each {@code with} method returns a changed copy. */
public final class TrainingOptions {
  /** A corpus of up to so many target words teaches some features more noise than language. */
  private static final int SMALL_CORPUS = 20_000;

  final @Nullable String model;
  final String sourceLanguage;
  final String targetLanguage;
  final Map<String, String> options = new HashMap<>();
  boolean strict;
  @Nullable Effort effort;
  Workers workers = Workers.all();
  @Nullable Path languageModel;
  @Nullable Path rescoringModel;
  @Nullable Path languageModelText;
  boolean languageModelTextTokenized;
  @Nullable Charset encoding;
  @Nullable Path sourceParser;
  @Nullable Path targetParser;

  private TrainingOptions(@Nullable String model, String sourceLanguage, String targetLanguage) {
    this.model = model;
    this.sourceLanguage = LanguageCode.ofName(sourceLanguage);
    this.targetLanguage = LanguageCode.ofName(targetLanguage);
  }

  /** Returns the defaults for one of {@link Model#names()} and two language codes. */
  public static TrainingOptions of(String model, String sourceLanguage, String targetLanguage) {
    return new TrainingOptions(model, sourceLanguage, targetLanguage);
  }

  /** The same, but leaves it to {@link Training} to choose the best model for the given trees. */
  public static TrainingOptions of(String sourceLanguage, String targetLanguage) {
    return new TrainingOptions(null, sourceLanguage, targetLanguage);
  }

  TrainingOptions withModel(String chosen) {
    return changed(chosen, copy -> {});
  }

  private TrainingOptions changed(Consumer<TrainingOptions> change) {
    return changed(model, change);
  }

  private TrainingOptions changed(@Nullable String kind, Consumer<TrainingOptions> change) {
    TrainingOptions copy = new TrainingOptions(kind, sourceLanguage, targetLanguage);
    copy.options.putAll(options);
    copy.strict = strict;
    copy.effort = effort;
    copy.workers = workers;
    copy.languageModel = languageModel;
    copy.languageModelText = languageModelText;
    copy.languageModelTextTokenized = languageModelTextTokenized;
    copy.encoding = encoding;
    copy.rescoringModel = rescoringModel;
    copy.sourceParser = sourceParser;
    copy.targetParser = targetParser;
    change.accept(copy);
    return copy;
  }

  /** Sets whether to train the model just as its paper defines it. */
  public TrainingOptions withStrict(boolean asInPaper) {
    return changed(copy -> copy.strict = asInPaper);
  }

  /** Sets how long the sentence model trains. A strict model has none, whatever this says. */
  public TrainingOptions withEffort(Effort time) {
    return changed(copy -> copy.effort = time);
  }

  /** Sets the number of threads, which is all processors by default and never changes the model. */
  public TrainingOptions withThreads(int threads) {
    return changed(copy -> copy.workers = new Workers(threads));
  }

  /** Takes the language model from an ARPA file of lower-case tokens. */
  public TrainingOptions withLanguageModel(Path arpa) {
    return changed(copy -> copy.languageModel = arpa);
  }

  /** Estimates the language model from raw text or trees, in place of the corpus's target side. */
  public TrainingOptions withLanguageModelText(Path text) {
    return withLanguageModelText(text, false, null);
  }

  /** The same for text that may be tokenized already, or in an encoding other than Unicode. */
  public TrainingOptions withLanguageModelText(
      Path text, boolean tokenized, @Nullable Charset charset) {
    return changed(
        copy -> {
          copy.languageModelText = text;
          copy.languageModelTextTokenized = tokenized;
          copy.encoding = charset;
        });
  }

  /** Rescores k-best lists with a second, usually larger, language model from an ARPA file. */
  public TrainingOptions withRescoringModel(Path arpa) {
    // The file has its own order: the option only switches rescoring on.
    return changed(copy -> copy.rescoringModel = arpa).withOption("rescoring-order", "5");
  }

  /**
   * Names the parser for source sentences that lack trees. It is stored in the model, which then
   * translates raw text by itself.
   *
   * @param parser a parser's directory; or for {@link Training}, a treebank in CoNLL-U to train one
   *     on
   */
  public TrainingOptions withSourceParser(Path parser) {
    return changed(copy -> copy.sourceParser = parser);
  }

  /** The same for the target side, whose parser serves only in training. */
  public TrainingOptions withTargetParser(Path parser) {
    return changed(copy -> copy.targetParser = parser);
  }

  TrainingOptions withParserDirectories(@Nullable Path source, @Nullable Path target) {
    return changed(
        copy -> {
          copy.sourceParser = source;
          copy.targetParser = target;
        });
  }

  /** Parses and checks everything, so that a mistake shows before any work. */
  TrainingPlan plan() {
    return plan(Long.MAX_VALUE);
  }

  /** The same once the number of the corpus's target words is known. */
  TrainingPlan plan(long words) {
    if (model == null) {
      throw new BadInputException("Name a model in the options; only Training can choose one");
    }
    LanguageModelSources sources =
        new LanguageModelSources(
            languageModel, rescoringModel, languageModelText, languageModelTextTokenized, encoding);
    Map<String, String> all = new HashMap<>();
    if (words <= SMALL_CORPUS) {
      FeatureProvider.all().forEach(feature -> all.putAll(feature.forSmallCorpus()));
    }
    all.putAll(options);
    if (effort != null && !strict) {
      all.put("effort", effort.name().toLowerCase(Locale.ROOT));
    }
    return new TrainingPlan(
        model,
        strict,
        ModelConfiguration.of(model, strict, all),
        sourceLanguage,
        targetLanguage,
        sources,
        sourceParser,
        workers);
  }

  /** Sets one of the options that the model's page in the manual lists. */
  public TrainingOptions withOption(String name, String value) {
    return changed(copy -> copy.options.put(name, value));
  }
}
