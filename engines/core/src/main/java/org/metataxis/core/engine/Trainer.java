package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.train.HeldOutPart;
import org.metataxis.core.train.HeldOutTuning;
import org.metataxis.core.train.PairCollector;
import org.metataxis.core.train.RuleStage;
import org.metataxis.core.train.TrainingPlan;
import org.metataxis.core.train.TrainingRun;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.pipeline.Analysis;

/** Collects sentence pairs, then trains one model from them. It is used by one thread, once. */
public final class Trainer {
  private final TrainingOptions options;
  private final TrainingPlan plan;
  private final Progress progress;
  private final PairCollector collected;
  private final HeldOutPart ownPart;
  private @Nullable HeldOutTuning trial;
  private final Analysis sourceWords;
  private final Analysis targetWords;
  private Consumer<Path> tuning = directory -> {};

  /**
   * Prepares to train.
   *
   * @throws BadInputException if the model or one of its options is wrong
   */
  public Trainer(TrainingOptions options, Progress progress) {
    this.options = options;
    this.plan = options.plan();
    this.progress = progress;
    this.sourceWords = Analysis.ofWords(plan.sourceRules());
    this.targetWords = Analysis.ofWords(plan.targetRules());
    this.collected = new PairCollector(plan);
    this.ownPart = new HeldOutPart(collected);
  }

  /** Returns the layers that source sentences need. */
  public Set<Layer> sourceLayers() {
    return plan.configuration().model().sourceLayers();
  }

  /** Returns the layers that target sentences need. */
  public Set<Layer> targetLayers() {
    return plan.configuration().model().targetLayers();
  }

  /** Adds all pairs of a reader. */
  public void addAll(PairReader pairs) {
    progress.begin("Reading", 0);
    for (SentencePair pair = pairs.next(); pair != null; pair = pairs.next()) {
      add(SegmentPair.of(pair, pairs).analyzed(sourceWords, targetWords));
      progress.advance(1);
    }
  }

  /**
   * Adds a pair, unless a side is empty or too long. Either all pairs bring their links, or none.
   *
   * @param position where the pair comes from, for messages
   */
  public void add(SentencePair pair, String position) {
    add(SegmentPair.of(pair, position).analyzed(sourceWords, targetWords));
  }

  void add(SegmentPair analyzed) {
    collected.add(analyzed);
  }

  TrainingPlan plan() {
    return plan;
  }

  /**
   * Has the model tuned as the last stage of training, so that it replaces an earlier one only when
   * tuned.
   */
  public void tuneOn(TuningOptions how, DevelopmentSet text) {
    tuneOn(how, text.segments());
  }

  void tuneOn(TuningOptions how, HeldOutText text) {
    tuning = directory -> new Tuner(how, progress).tune(directory, text);
  }

  /** Lets {@link #tuneOnOwnPart} draw the pair that was last added. */
  void offerForTuning(SegmentPair pair) {
    ownPart.offer(pair);
  }

  /** Has the weights tuned on some of the offered pairs, if there are enough. */
  void tuneOnOwnPart(TuningOptions how) {
    ownPart
        .shortage()
        .ifPresentOrElse(
            progress::note,
            () ->
                trial =
                    new HeldOutTuning(
                        ownPart,
                        model -> new Tuner(how, progress).tune(model, ownPart.text()),
                        how.method + " " + how.seed + " " + how.rounds));
  }

  /** Refuses now, before the pairs are read, a directory that training would refuse at its end. */
  public static void checkDestination(Path directory) {
    Workspace.checkDestination(directory);
  }

  /**
   * Trains the model into a directory, and loads it. An earlier model there is replaced only once
   * the new one is whole. After an interruption, the same call goes on from the last finished
   * stage.
   */
  public Model train(Path directory) {
    return train(directory, RuleStage.local(plan.workers(), progress));
  }

  /** Trains with the rules counted elsewhere, as the Spark module does. */
  @Internal
  public Model train(Path directory, RuleStage rules) {
    new TrainingRun(options.plan(collected.corpus().targetWordCount()), collected, progress)
        .train(directory, rules, trial, tuning);
    return Model.load(directory);
  }
}
