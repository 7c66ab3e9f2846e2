package org.metataxis.models.structure;

import java.util.Locale;
import org.metataxis.core.model.Options;

/**
 * Which spans of a target tree may be the target side of a rule. Each admits the ones before it.
 */
public enum Filter {
  /** Fixed and floating structures (Shen et al. 2008, definitions 1 and 2). */
  WELL_FORMED,
  /** Also floating ones whose outermost sub-roots are incomplete (Su et al. 2010, section 3.2). */
  RELAXED,
  /** Also those with one gap below a sub-root on either boundary (Su et al. 2010, section 5.3). */
  GAPS,
  /** Every span. */
  NONE;

  /** Reads an option that names a filter. */
  public static Filter of(Options options, String name) {
    return valueOf(
        options
            .choice(name, "well-formed", "relaxed", "gaps", "none")
            .toUpperCase(Locale.ROOT)
            .replace('-', '_'));
  }

  boolean admits(Filter strictest) {
    return compareTo(strictest) >= 0;
  }
}
