package org.metataxis.chassis.model;

import java.util.List;
import org.metataxis.chassis.align.Symmetrization;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.RuleCoding;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.search.Pruning;

/** The options that every model has, which {@code docs/models.md} describes. */
public final class CommonOptions {
  public static final Option<Integer> LM_ORDER =
      Option.of("lm-order", Domain.integers(1, 12), 4, 4);
  public static final Option<Integer> WORD_CLASSES =
      Option.of("word-classes", Domain.integers(0, 2000), 200, 0);
  public static final Option<Integer> CLASS_ORDER =
      Option.of("class-order", Domain.integers(1, 12), 5, 5);
  public static final Option<Integer> RESCORING_ORDER =
      Option.of("rescoring-order", Domain.integers(0, 12), 0, 0);
  public static final Option<Integer> RESCORING_LIST =
      Option.of("rescoring-list", Domain.integers(1, Pruning.MAX_NBEST), 1000, 1000);
  public static final Option<Symmetrization> SYMMETRIZATION =
      Option.of(
          "symmetrization",
          Domain.choices(Symmetrization.class),
          Symmetrization.GROW_POSTERIOR,
          Symmetrization.GROW_DIAG_FINAL_AND);
  public static final Option<Boolean> TREE_LINKS =
      Option.flag("tree-links", true, false).whenAbsent(false);
  public static final Option<Boolean> SMOOTHING = Option.flag("smoothing", true, false);
  public static final Option<Integer> STORED_RULES =
      Option.of("stored-rules", Domain.integers(1, Integer.MAX_VALUE), 40, 200);
  public static final Option<Integer> RULE_LIMIT =
      Option.of("rule-limit", Domain.integers(1, Integer.MAX_VALUE), 20, 100).ofSearch();
  public static final Option<Integer> BEAM =
      Option.of("beam", Domain.integers(1, Pruning.MAX_BEAM), 200, 300).ofSearch();
  public static final Option<Double> THRESHOLD =
      Option.of("threshold", Domain.numbers(0, 1), 0.001, 0.001).ofSearch();
  public static final Option<Double> FALLOFF =
      Option.of("falloff", Domain.numbers(0, 100), 1.5, 0.0).ofSearch();
  public static final Option<Double> CUTOFF =
      Option.of("cutoff", Domain.numbers(0, 100), 8.0, 0.0).whenAbsent(0.0).ofSearch();
  public static final Option<Boolean> SKIP_REPEATS =
      Option.flag("skip-repeats", true, false).whenAbsent(false).ofSearch();

  public static final Option<Boolean> KEEP_NUMBERS =
      Option.flag("keep-numbers", true, false).ofSearch();

  public static final Option<Boolean> REWRITE_NUMBERS =
      Option.flag("rewrite-numbers", true, false).whenAbsent(false).ofSearch();
  public static final Option<Boolean> COPY_SCRIPT =
      Option.flag("copy-script", true, false).whenAbsent(false).ofSearch();
  public static final Option<Boolean> GUESS =
      Option.flag("guess", true, false).whenAbsent(false).ofSearch();

  public static final Option<Boolean> COMPACT =
      Option.flag("compact", true, false).whenAbsent(false);

  /** All of them. */
  public static final List<Option<?>> ALL =
      List.of(
          LM_ORDER,
          WORD_CLASSES,
          CLASS_ORDER,
          RESCORING_ORDER,
          RESCORING_LIST,
          SYMMETRIZATION,
          TREE_LINKS,
          SMOOTHING,
          STORED_RULES,
          RULE_LIMIT,
          BEAM,
          THRESHOLD,
          FALLOFF,
          CUTOFF,
          SKIP_REPEATS,
          KEEP_NUMBERS,
          REWRITE_NUMBERS,
          COPY_SCRIPT,
          GUESS,
          COMPACT);

  private CommonOptions() {}

  /** Returns a table that is smoothed and cut as the options say. */
  public static TableSpec table(Options options, String name) {
    return TableSpec.of(
        name,
        options.get(SMOOTHING),
        options.get(STORED_RULES),
        options.get(COMPACT) ? RuleCoding.COMPACT : RuleCoding.PLAIN);
  }

  /** Returns the table of the model's {@link TranslationModel#phrases phrases}. */
  public static TableSpec phraseTable(Options options) {
    return table(options, "phrase").withRareOnDemand(options.get(COMPACT));
  }
}
