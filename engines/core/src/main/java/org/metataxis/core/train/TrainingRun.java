package org.metataxis.core.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.align.Aligner;
import org.metataxis.chassis.align.Symmetrization;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.SlowFeature;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.RarePhrases;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.core.directory.Fingerprint;
import org.metataxis.core.directory.FixedOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.TuningResult;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.learn.StoredAligner;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/** The stages that turn a corpus into a model's files. */
public final class TrainingRun {
  private static final String ALIGNMENT = "alignment";

  private final TrainingPlan plan;
  private final ModelConfiguration configuration;
  private final LanguageModelSources sources;
  private final PairCollector pairs;
  private final TrainingCorpus corpus;
  private final Progress progress;

  /** Null in the run that makes the user's model. */
  private final @Nullable TrialOf outer;

  /**
   * The run that a trial is for.
   *
   * @param model its directory, which has the slow features already
   * @param part what the trial must not see
   */
  private record TrialOf(Path model, HeldOutPart part) {}

  /** Prepares to train on all the pairs that were collected. */
  public TrainingRun(TrainingPlan plan, PairCollector pairs, Progress progress) {
    this(plan, pairs, null, progress);
  }

  private TrainingRun(
      TrainingPlan plan, PairCollector pairs, @Nullable TrialOf outer, Progress progress) {
    this.plan = plan;
    this.configuration = plan.configuration();
    this.sources = plan.languageModels();
    this.pairs = pairs;
    this.outer = outer;
    this.corpus = outer == null ? pairs.corpus() : outer.part.rest();
    this.progress = progress;
  }

  /**
   * Trains the model beside a directory, and moves it there when it is whole.
   *
   * @param trial finds the weights on a part of the corpus; null for the untuned ones
   * @param lastStage is given the finished model before the move, to tune it
   */
  public void train(
      Path directory, RuleStage rules, @Nullable HeldOutTuning trial, Consumer<Path> lastStage) {
    pairs.finish(progress);
    try (Workspace workspace = Workspace.open(directory, fingerprint(trial), progress)) {
      writeModel(workspace, rules, trial);
      lastStage.accept(workspace.model());
      workspace.publish();
    }
  }

  private void writeModel(Workspace workspace, RuleStage rules, @Nullable HeldOutTuning trial) {
    Map<String, Long> sizes = runStages(workspace, rules, trial);
    pairs.writeText(
        workspace.model(),
        outer == null ? pair -> true : outer.part.isInRest(),
        configuration.hasNearMatches());
    if (plan.sourceParser() != null) {
      ParserManifest.copy(plan.sourceParser(), workspace.model());
    }
    TuningResult tuned =
        trial == null
            ? TuningResult.untuned(configuration.initialWeights())
            : ManifestJson.read(workspace.scratch()).tuning();
    FixedOptions.write(plan.model(), configuration.options().fixedText(), workspace.model());
    ManifestJson.write(
        new ManifestContent(
            ManifestContent.FORMAT,
            new ManifestContent.Design(
                plan.model(),
                plan.strict(),
                configuration.model().sourceLayers(),
                configuration.options().text()),
            new ManifestContent.LanguagePair(
                plan.sourceLanguage(), plan.targetLanguage(), pairs.textHandling()),
            tuned,
            new ManifestContent.Inventory(pairs.tagCounts(), sizes, workspace.checksums())),
        workspace.model());
  }

  /** Leaves the tuned manifest of a trial model in a directory. The word links are made already. */
  private void runTrial(HeldOutTuning trial, Workspace workspace, RuleStage rules, Workspace own) {
    TrainingRun run =
        new TrainingRun(plan, pairs, new TrialOf(own.model(), trial.part()), progress);
    progress.note(
        "Training a trial model on "
            + run.corpus.size()
            + " pairs, to tune on "
            + trial.part().text().sources().size()
            + " held-out ones. "
            + Setting.NO_TUNING
            + " skips this");
    if (sources.arpa() != null || sources.rescoringArpa() != null) {
      progress.warn(
          "If the given language model was built from this corpus, tuning on a part of it will trust that model too much. "
              + Setting.DEVELOPMENT_TEXT
              + " avoids that");
    }

    run.writeModel(workspace, rules, null);
    trial.tuning().accept(workspace.model());
    ManifestJson.write(ManifestJson.read(workspace.model()), own.scratch());
    progress.note("Training the model on all " + corpus.size() + " pairs, with those weights");
  }

  /** Returns a digest of all that the model depends on, to tell whether old stages still hold. */
  private String fingerprint(@Nullable HeldOutTuning trial) {
    Fingerprint digest = new Fingerprint();
    digest.add(trial == null ? "" : trial.settings());
    digest.add(
        plan.sourceParser() == null ? "" : ParserManifest.read(plan.sourceParser()).toString());
    digest.add(
        List.of(
                ManifestContent.FORMAT,
                plan.model(),
                plan.targetLanguage(),
                configuration.options().text(),
                sources.tokenized(),
                String.valueOf(sources.encoding()))
            .toString());
    for (Path file : Arrays.asList(sources.arpa(), sources.rescoringArpa(), sources.text())) {

      digest.add(file == null ? "" : ModelFiles.checksum(file).toString());
    }
    Vocabularies all = corpus.vocabularies();
    for (Vocabulary vocabulary : List.of(all.source(), all.target(), all.labels())) {
      IntStream.range(0, vocabulary.size()).mapToObj(vocabulary::word).forEach(digest::add);
    }
    Stream.concat(corpus.sources().stream(), corpus.targets().stream())
        .forEach(
            sentence -> {
              digest.add(sentence.words());
              digest.add(sentence.analysis());
            });
    digest.add(pairs.twinsText());
    corpus.alignments().forEach(links -> digest.add(PackedLinks.pack(links)));
    return digest.finish();
  }

  /** Runs the stages that are not finished yet, and returns the sizes for the manifest. */
  private Map<String, Long> runStages(
      Workspace workspace, RuleStage rules, @Nullable HeldOutTuning trial) {
    Path model = workspace.model();
    Predicate<int[]> withheld = outer == null ? words -> false : outer.part.references();
    // The language model comes first, so that a fault in its file shows before the long work.
    workspace.stage(
        "language model",
        () -> new LanguageModelStage(plan, corpus, withheld, progress).write(model));
    if (corpus.alignments().isEmpty()) {
      Path links = workspace.scratch().resolve(ALIGNMENT);
      workspace.stage(ALIGNMENT, () -> writeAlignments(links));
      corpus.align(readAlignments(links));
    }
    pairs.linkTwins();
    for (SlowFeature feature : configuration.slowFeatures()) {
      workspace.stage(feature.fileName(), () -> trainOnce(feature, workspace, trial));
    }
    if (trial != null) {
      workspace.stageWithModel("trial", inner -> runTrial(trial, inner, rules, workspace));
    }
    List<TableSpec> tables = configuration.model().tables();
    workspace.stage(
        "rules",
        () ->
            rules.run(
                new RuleStage.Job(
                    plan.model(),
                    configuration,
                    corpus,
                    model.resolve(ModelFiles.LANGUAGE_MODEL),
                    model,
                    workspace.scratch())));
    workspace.stage(
        "other parts",
        () -> {
          boolean rareOnDemand = tables.stream().anyMatch(TableSpec::rareOnDemand);
          if (rareOnDemand) {
            RarePhrases.write(
                corpus, configuration.model().phrases().orElseThrow(), plan.workers(), model);
          }
          if (configuration.get(TextOptions.LEARNING)) {
            StoredAligner.train(corpus, rareOnDemand, model);
          }
          configuration.model().trainParts(corpus, plan.workers(), progress, model);
          configuration
              .features()
              .forEach(feature -> feature.train(corpus, plan.workers(), progress, model));
        });

    Map<String, Long> sizes = new LinkedHashMap<>();
    sizes.put("pairs", (long) corpus.size());
    sizes.put("sourceTokens", corpus.sourceWords().stream().mapToLong(words -> words.length).sum());
    sizes.put("targetTokens", corpus.targetWordCount());
    try (MappedDirectory files = new MappedDirectory(model)) {
      tables.forEach(spec -> sizes.put(spec.name() + ".rules", new RuleTable(files, spec).size()));
    }
    return sizes;
  }

  /** The feature must not know the text that it is tuned on, or it would be trusted too much. */
  private void trainOnce(SlowFeature feature, Workspace workspace, @Nullable HeldOutTuning trial) {
    Path file = workspace.model().resolve(feature.fileName());
    Path checkpoint = workspace.scratch().resolve(feature.fileName() + ".checkpoint");
    try {
      if (outer != null) {
        Files.copy(
            outer.model.resolve(feature.fileName()), file, StandardCopyOption.REPLACE_EXISTING);
      } else {
        feature.trainOnce(
            trial == null ? corpus : trial.part().rest(),
            plan.workers(),
            progress,
            file,
            checkpoint);
        Files.deleteIfExists(checkpoint);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private void writeAlignments(Path file) {
    Vocabularies words = corpus.vocabularies();
    Aligner aligner = new Aligner(plan.workers(), progress);
    Symmetrization method = configuration.get(CommonOptions.SYMMETRIZATION);
    List<Alignment> all =
        configuration.get(CommonOptions.TREE_LINKS)
            ? aligner.alignWithTrees(corpus, method)
            : aligner.align(
                corpus.sourceWords(), corpus.targetWords(), words.source(), words.target(), method);
    try (BinaryWriter out = new BinaryWriter(file, ALIGNMENT)) {
      for (Alignment links : all) {
        out.putInt(links.size());
        Arrays.stream(PackedLinks.pack(links)).forEach(out::putInt);
      }
    }
  }

  private static List<Alignment> readAlignments(Path file) {
    try (MappedFile in = MappedFile.open(file, ALIGNMENT)) {
      List<Alignment> all = new ArrayList<>();
      for (long at = 0; at < in.size(); ) {
        int[] ends = new int[2 * in.getInt(at)];
        at += Integer.BYTES;
        for (int end = 0; end < ends.length; end++, at += Integer.BYTES) {
          ends[end] = in.getInt(at);
        }
        all.add(PackedLinks.unpack(ends));
      }
      return all;
    }
  }
}
