package org.metataxis.core.model;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.core.align.Symmetrization;
import org.metataxis.core.option.Domain;
import org.metataxis.core.option.Labels;
import org.metataxis.core.option.Option;
import org.metataxis.core.option.Options;
import org.metataxis.core.protect.SpanFinder;
import org.metataxis.core.protect.SpanKind;
import org.metataxis.core.rules.RuleCoding;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.search.Pruning;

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
  public static final Option<Boolean> KEEP_NUMBERS =
      Option.flag("keep-numbers", true, false).ofSearch();

  public static final Option<Boolean> REWRITE_NUMBERS =
      Option.flag("rewrite-numbers", true, false).whenAbsent(false).ofSearch();
  public static final Option<Boolean> COPY_SCRIPT =
      Option.flag("copy-script", true, false).whenAbsent(false).ofSearch();
  public static final Option<Boolean> GUESS =
      Option.flag("guess", true, false).whenAbsent(false).ofSearch();
  public static final Option<Labels> PROTECT = protectedKinds();
  public static final Option<String> PROTECT_PATTERN =
      Option.of("protect-pattern", Domain.patterns(), "", "").whenAbsent("").ofSearch();
  public static final Option<Boolean> MEMORY = Option.flag("memory", true, false).whenAbsent(false);

  public static final Option<Boolean> DROP_BAD_PAIRS =
      Option.flag("drop-bad-pairs", false, false).whenAbsent(false);
  public static final Option<Boolean> COMPACT =
      Option.flag("compact", true, false).whenAbsent(false);

  static final List<Option<?>> ALL =
      List.of(
          LM_ORDER,
          WORD_CLASSES,
          CLASS_ORDER,
          RESCORING_ORDER,
          RESCORING_LIST,
          SYMMETRIZATION,
          SMOOTHING,
          STORED_RULES,
          RULE_LIMIT,
          BEAM,
          THRESHOLD,
          FALLOFF,
          CUTOFF,
          KEEP_NUMBERS,
          REWRITE_NUMBERS,
          COPY_SCRIPT,
          GUESS,
          PROTECT,
          PROTECT_PATTERN,
          MEMORY,
          DROP_BAD_PAIRS,
          COMPACT);

  private CommonOptions() {}

  private static Option<Labels> protectedKinds() {
    Labels all = Labels.of(SpanKind.spell(EnumSet.range(SpanKind.PRINTF, SpanKind.NUMBER)));
    return Option.of("protect", Domain.labels(), all, all).whenAbsent(all).ofSearch();
  }

  /** Returns the finder of the protected spans that the options name. */
  static SpanFinder spans(Options options) {
    String pattern = options.get(PROTECT_PATTERN);
    return new SpanFinder(
        SpanKind.named(options.get(PROTECT).names()),
        pattern.isEmpty() ? List.of() : List.of(Pattern.compile(pattern)));
  }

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
