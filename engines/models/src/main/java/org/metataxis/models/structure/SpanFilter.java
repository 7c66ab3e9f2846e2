package org.metataxis.models.structure;

import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;

/**
 * Which spans of a target tree may be the target side of a rule. Each admits the ones before it.
 */
public enum SpanFilter {
  /** Fixed and floating structures (Shen et al. 2008, definitions 1 and 2). */
  WELL_FORMED,
  /** Also floating ones whose outermost sub-roots are incomplete (Su et al. 2010, section 3.2). */
  RELAXED,
  /** Also those with one gap below a sub-root on either boundary (Su et al. 2010, section 5.3). */
  GAPS,
  /** Every span. */
  NONE;

  /** The option that names the filter of a model's main table. */
  public static final Option<SpanFilter> OPTION =
      Option.of("filter", Domain.choices(SpanFilter.class), SpanFilter.NONE, SpanFilter.NONE);

  boolean admits(SpanFilter strictest) {
    return compareTo(strictest) >= 0;
  }
}
