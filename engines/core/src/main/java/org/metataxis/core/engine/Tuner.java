package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiFunction;
import org.metataxis.base.Internal;
import org.metataxis.chassis.tune.BatchMira;
import org.metataxis.chassis.tune.Mert;
import org.metataxis.chassis.tune.Optimizer;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.train.TuningRounds;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.PairAnalysis;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.language.trees.LazyParser;
import org.metataxis.language.trees.ParserFinder;

/**
 * Sets a model's weights for the best BLEU on held-out text. Each round translates the text, adds
 * the k-best lists to a pool, and optimizes on the pool.
 */
public final class Tuner {

  private final TuningOptions options;
  private final Progress progress;

  /** Creates a tuner. */
  public Tuner(TuningOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /**
   * Tunes a model, and writes its weights into the manifest in one step.
   *
   * @return the BLEU of those weights on this text, over lower-case tokens
   */
  public double tune(Path directory, DevelopmentSet text) {
    return tune(directory, text.segments());
  }

  double tune(Path directory, HeldOutText text) {
    Optimizer optimizer =
        options.method == TuningOptions.Method.MERT ? new Mert(options.workers) : new BatchMira();
    return new TuningRounds(optimizer, options.rounds, options.seed, options.workers, progress)
        .tune(directory, text);
  }

  /** Tunes a model on files, whose sentences are parsed if they lack the trees that it needs. */
  public double tune(Path directory, ParallelText text) {
    return tune(directory, text, ClassPathParsers.ofCaller());
  }

  /** The same with parsers from elsewhere than the class path. */
  @Internal
  public double tune(Path directory, ParallelText text, ParserFinder parsers) {
    try (Model model = Model.load(directory)) {
      return tune(directory, read(text, model, parsers));
    }
  }

  private HeldOutText read(ParallelText text, Model model, ParserFinder parsers) {
    BiFunction<TextRules, Set<Layer>, Analysis> stages =
        (rules, layers) ->
            new Analysis(
                rules,
                layers,
                new LazyParser(
                    rules.language(), model.loaded().parser().orElse(parsers), progress, null),
                progress);
    PairAnalysis analysis =
        new PairAnalysis(
            stages.apply(model.loaded().text().source(), model.manifest().layers()),
            stages.apply(model.loaded().text().target(), Set.of()),
            options.workers,
            progress);
    TreeRepair.Tally repairs = new TreeRepair.Tally();
    HeldOutText heldOut = HeldOutText.read(text, analysis, repairs);
    repairs.warning().ifPresent(progress::warn);
    return heldOut;
  }
}
