package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.train.CorpusScreen;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.PairAnalysis;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.trees.LazyParser;
import org.metataxis.language.trees.ParseLog;
import org.metataxis.language.trees.StoredParser;

/** A {@link Training} that has begun: it takes text through the pipeline's stages to a trainer. */
@Internal
public final class TrainingSession implements AutoCloseable {
  private final Training training;
  private final Path directory;
  private final Trainer trainer;
  private final CorpusScreen screen;
  private final ParseLog log;
  private final TrainingParsers parsers;
  private final PairAnalysis analysis;
  private final TreeRepair.Tally repairs = new TreeRepair.Tally();
  private final List<Segment> heldOut = new ArrayList<>();
  private final List<List<Segment>> references = new ArrayList<>();

  TrainingSession(
      Training training, TrainingOptions named, List<ParallelText> corpora, Path directory) {
    this.training = training;
    this.directory = directory;
    Trainer.checkDestination(directory);
    parsers = new TrainingParsers(named, corpora, directory, training.progress);
    TrainingOptions options = parsers.resolve();
    trainer = new Trainer(options, training.progress);
    screen =
        new CorpusScreen(
            trainer.plan().configuration().get(TextOptions.DROP_BAD_PAIRS), this::collect);
    log = ParseLog.beside(directory, training.progress);
    analysis =
        new PairAnalysis(
            stages(trainer.plan().sourceRules(), trainer.sourceLayers(), options.sourceParser),
            stages(trainer.plan().targetRules(), trainer.targetLayers(), options.targetParser),
            options.workers,
            training.progress);
  }

  /** A trained parser is about as quick as the log of parses, so it keeps none. */
  private Analysis stages(TextRules rules, Set<Layer> layers, @Nullable Path parser) {
    LazyParser lazy =
        parser == null
            ? new LazyParser(rules.language(), training.parsers, training.progress, log)
            : new LazyParser(rules.language(), new StoredParser(parser), training.progress, null);
    return new Analysis(rules, layers, lazy, training.progress);
  }

  /** Returns the stages that the pairs go through. */
  public PairAnalysis analysis() {
    return analysis;
  }

  void add(ParallelText text) {
    analysis.forEach(text, repairs, screen::add);
  }

  /** Adds pairs to train on. */
  public void add(List<SegmentPair> pairs) {
    analysis.analyze(pairs).forEach(screen::add);
  }

  private void collect(SegmentPair pair) {
    trainer.add(pair);
    trainer.offerForTuning(pair);
  }

  void holdOut(ParallelText text) {
    HeldOutText read = HeldOutText.read(text, analysis, repairs);
    heldOut.addAll(read.sources());
    references.addAll(read.references());
  }

  /** Adds pairs to tune on. */
  public void holdOut(List<SegmentPair> pairs) {
    for (SegmentPair pair : analysis.analyze(pairs)) {
      heldOut.add(pair.source());
      references.add(List.of(pair.target()));
    }
  }

  /** Trains and tunes. */
  public Model finish() {
    repairs.warning().ifPresent(training.progress::warn);
    screen.finish(training.progress);
    if (!heldOut.isEmpty()) {
      trainer.tuneOn(
          training.tuning, screen.unseen(new HeldOutText(heldOut, references), training.progress));
    } else if (training.heldOutTuning) {
      trainer.tuneOnOwnPart(training.tuning);
    }
    Model model =
        training.rules == null
            ? trainer.train(directory)
            : trainer.train(directory, training.rules);
    log.discard();
    return model;
  }

  @Override
  public void close() {
    log.close();
    parsers.discard();
  }
}
