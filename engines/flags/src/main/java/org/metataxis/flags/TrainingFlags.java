package org.metataxis.flags;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.OptionalArgument;
import org.metataxis.core.engine.Effort;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code train}, on one machine and on Spark. */
public final class TrainingFlags {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      completionCandidates = ModelNames.class,
      description =
          "One of: ${COMPLETION-CANDIDATES}. Default: the best that the given trees allow.")
  private @Nullable String model;

  @Option(
      names = "--source-language",
      paramLabel = "CODE",
      required = true,
      description = "Such as zh.")
  private String sourceLanguage;

  @Option(
      names = "--target-language",
      paramLabel = "CODE",
      required = true,
      description = "Such as en.")
  private String targetLanguage;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The model directory to write.")
  private Path out;

  @Option(
      names = "--source",
      paramLabel = "F",
      description = "CoNLL-U, Penn brackets, or one sentence a line.")
  private @Nullable Path source;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @Option(names = "--target", paramLabel = "F", description = "Their translations.")
  private @Nullable Path target;

  @Option(
      names = "--corpus",
      paramLabel = "F",
      arity = "1..*",
      description = "TMX, XLIFF, PO, MO, TSV or CSV, or a folder of them. Repeatable.")
  private List<Path> corpora = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "N",
      split = ",",
      description = "The table's source and target column, as in 2,3. Default: found.")
  private List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--source-parser",
      paramLabel = "DIR|TREEBANK",
      description = "A trained parser, or CoNLL-U to train one on. It is stored in the model.")
  private @Nullable Path sourceParser;

  @Option(
      names = "--target-parser",
      paramLabel = "DIR|TREEBANK",
      description = "The same for the target side, for a model that builds target trees.")
  private @Nullable Path targetParser;

  @Option(
      names = "--alignment",
      paramLabel = "F",
      description = "Word links as 0-based i-j. Default: learned.")
  private @Nullable Path alignment;

  @Option(
      names = "--lm",
      paramLabel = "F.arpa",
      description = "A language model of lower-case tokens.")
  private @Nullable Path languageModel;

  @Option(
      names = "--rescoring-lm",
      paramLabel = "F.arpa",
      description = "A second, larger language model that rescores k-best lists.")
  private @Nullable Path rescoringModel;

  @Option(
      names = "--lm-text",
      paramLabel = "F",
      description = "Text to build the language model from. Default: --target.")
  private @Nullable Path languageModelText;

  @Option(
      names = "--effort",
      paramLabel = "quick|default|thorough",
      description =
          "How long the sentence model trains: not at all, up to ten minutes, or up to an hour.")
  private @Nullable Effort effort;

  @Option(names = "--strict", description = "Train the model as its paper defines it.")
  private boolean strict;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Sets an option of the model.")
  private Map<String, String> modelOptions = new LinkedHashMap<>();

  @Option(
      names = "--dev-corpus",
      paramLabel = "F",
      arity = "1..*",
      description = "Held-out pairs to tune on, in the formats of --corpus.")
  private List<Path> devCorpora = new ArrayList<>();

  @Option(
      names = "--no-tune",
      description = "Keep the untuned weights. Default: without --dev-*, tune on a held-out part.")
  private boolean noTune;

  @Option(names = "--dev-source", paramLabel = "F", description = "Held-out sentences to tune on.")
  private @Nullable Path devSource;

  @Option(names = "--dev-source-trees", paramLabel = "F", description = "Further trees of those.")
  private @Nullable Path devSourceTrees;

  @Option(
      names = "--dev-target",
      paramLabel = "F",
      arity = "1..*",
      description = "Their translations, one file per reference.")
  private List<Path> devTargets = new ArrayList<>();

  @Mixin private TuningFlags tuning;

  /** Returns the model directory to write. */
  public Path out() {
    return out;
  }

  /**
   * Returns the training that the flags describe.
   *
   * @param tokenized whether plain text is already tokens
   * @param encoding that of input which is not Unicode
   */
  public Training training(boolean tokenized, @Nullable Charset encoding, int threads) {
    if (corpora.isEmpty() && devCorpora.isEmpty() && !columns.isEmpty()) {
      throw new BadInputException("--columns goes with --corpus");
    }
    if (languageModel != null && languageModelText != null) {
      throw new BadInputException("Give --lm or --lm-text, not both");
    }
    UnaryOperator<ParallelText> reading =
        text ->
            OptionalArgument.apply(
                text.withTokenized(tokenized), encoding, ParallelText::withEncoding);
    Training training =
        Training.of(options(tokenized, encoding).withThreads(threads))
            .withTuning(tuning.options(threads))
            .withHeldOutTuning(!noTune);
    for (ParallelText text :
        new TrainingFiles(corpora, columns, source, sourceTrees, Stream.ofNullable(target).toList())
            .training(alignment)) {
      training = training.on(reading.apply(text));
    }
    Path heldOut = devSource == null ? null : StandardInput.asFile(devSource);
    for (ParallelText text :
        new TrainingFiles(devCorpora, columns, heldOut, devSourceTrees, devTargets)
            .development(noTune)) {
      training = training.alsoTunedOn(reading.apply(text));
    }
    return training;
  }

  private TrainingOptions options(boolean tokenized, @Nullable Charset encoding) {
    TrainingOptions options =
        (model == null
                ? TrainingOptions.of(sourceLanguage, targetLanguage)
                : TrainingOptions.of(model, sourceLanguage, targetLanguage))
            .withStrict(strict);
    options = OptionalArgument.apply(options, effort, TrainingOptions::withEffort);
    options = OptionalArgument.apply(options, sourceParser, TrainingOptions::withSourceParser);
    options = OptionalArgument.apply(options, targetParser, TrainingOptions::withTargetParser);
    options = OptionalArgument.apply(options, languageModel, TrainingOptions::withLanguageModel);
    options = OptionalArgument.apply(options, rescoringModel, TrainingOptions::withRescoringModel);
    if (languageModelText != null) {
      options = options.withLanguageModelText(languageModelText, tokenized, encoding);
    }
    for (Map.Entry<String, String> option : modelOptions.entrySet()) {
      options = options.withOption(option.getKey(), option.getValue());
    }
    return options;
  }
}
