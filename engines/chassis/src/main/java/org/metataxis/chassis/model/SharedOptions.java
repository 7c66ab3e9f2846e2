package org.metataxis.chassis.model;

import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;

/** Options that several models have. Each of them lists the ones that it reads. */
public final class SharedOptions {

  /** The longest bilingual phrase. */
  public static final Option<Integer> PHRASE_LENGTH =
      Option.of("phrase-length", Domain.integers(1, 20), 7, 7);

  /** Whether to learn from single words that form no phrase as well. */
  public static final Option<Boolean> EVERY_WORD = Option.flag("every-word", true, false);

  /** Rules that count less than this are left out. */
  public static final Option<Double> MIN_COUNT =
      Option.of("min-count", Domain.numbers(0, 100), 1.01, 0.0);

  /** Whether a sentence may be joined from parts that cross the tree. */
  public static final Option<Boolean> GLUE = Option.flag("glue", true, false);

  /** The longest bilingual phrase, in models that can do without a phrase table: then it is 0. */
  public static final Option<Integer> PHRASE_LENGTH_OR_NONE =
      Option.of("phrase-length", Domain.integers(0, 20), 7, 0);

  private SharedOptions() {}
}
