package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.train.RuleStage;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.language.trees.ParserFinder;

/**
 * Training from files to a tuned model. Each method but {@link #run} returns a changed copy. For
 * sentence pairs that are in no file, use a {@link Trainer}.
 */
public final class Training {
  final TrainingOptions options;
  TuningOptions tuning = TuningOptions.defaults();
  Progress progress = Progress.SILENT;
  ParserFinder parsers = ClassPathParsers.ofCaller();
  @Nullable RuleStage rules;
  private List<ParallelText> corpora = List.of();
  boolean heldOutTuning = true;
  private List<ParallelText> development = List.of();

  private Training(TrainingOptions options) {
    this.options = options;
  }

  /** Starts to describe a training. */
  public static Training of(TrainingOptions options) {
    return new Training(options);
  }

  private Training changed(Consumer<Training> change) {
    Training copy = new Training(options);
    copy.tuning = tuning;
    copy.progress = progress;
    copy.parsers = parsers;
    copy.rules = rules;
    copy.corpora = corpora;
    copy.development = development;
    copy.heldOutTuning = heldOutTuning;
    change.accept(copy);
    return copy;
  }

  /** Adds text to train on. */
  public Training on(ParallelText text) {
    return changed(
        copy -> copy.corpora = Stream.concat(corpora.stream(), Stream.of(text)).toList());
  }

  /** Sets the held-out text to tune on. */
  public Training tunedOn(ParallelText text) {
    return changed(copy -> copy.development = List.of(text));
  }

  /** Adds further held-out text. */
  @Internal
  public Training alsoTunedOn(ParallelText text) {
    return changed(
        copy -> copy.development = Stream.concat(development.stream(), Stream.of(text)).toList());
  }

  /**
   * Sets whether, without {@link #tunedOn}, a large enough corpus is tuned on a part of itself, as
   * it is by default. The model is trained on all pairs either way.
   */
  public Training withHeldOutTuning(boolean wanted) {
    return changed(copy -> copy.heldOutTuning = wanted);
  }

  /** Sets how to tune. */
  public Training withTuning(TuningOptions how) {
    return changed(copy -> copy.tuning = how);
  }

  /** Sets what hears of progress and warnings. By default nothing does. */
  public Training withProgress(Progress listener) {
    return changed(copy -> copy.progress = listener);
  }

  /** Sets where parsers are looked for, in place of the class path. */
  @Internal
  public Training withParsers(ParserFinder finder) {
    return changed(copy -> copy.parsers = finder);
  }

  /** Has the rules counted elsewhere, as on Spark. */
  @Internal
  public Training withRules(RuleStage stage) {
    return changed(copy -> copy.rules = stage);
  }

  /**
   * Trains into a directory, and loads the model. Sentences that lack trees are parsed. An earlier
   * model there is replaced only once the new one is whole, and after an interruption the same call
   * goes on from what was finished.
   */
  public Model run(Path directory) {
    try (TrainingSession session = start(directory)) {
      return session.finish();
    }
  }

  /** Reads the files, for an adapter that has further pairs to add. */
  @Internal
  public TrainingSession start(Path directory) {
    TrainingSession session = new TrainingSession(this, optionsWithModel(), corpora, directory);
    try {
      // Read first, so that a fault in it does not wait for the end of training.
      development.forEach(session::holdOut);
      corpora.forEach(session::add);
      return session;
    } catch (RuntimeException | Error e) {
      session.close();
      throw e;
    }
  }

  private TrainingOptions optionsWithModel() {
    if (options.model != null) {
      return options;
    }
    ModelChoice choice =
        options.sourceParser != null || options.targetParser != null
            ? ModelChoice.forParser(options.sourceParser)
            : ModelChoice.of(
                Stream.concat(corpora.stream(), development.stream()).toList(),
                options.sourceLanguage);
    progress.note(choice.announcement());
    return options.withModel(choice.model());
  }
}
