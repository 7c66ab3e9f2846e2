package org.metataxis.core.engine;

import java.util.Arrays;
import org.metataxis.core.text.BadInputException;

/**
 * How much time training spends on the sentence model, which chooses among a sentence's
 * translations.
 */
public enum Effort {
  /** None: the model does without it. */
  QUICK,
  /** At most ten minutes on two cores, and less for a small corpus. */
  DEFAULT,
  /** At most an hour. */
  THOROUGH;

  /** Returns the effort with a name, in any case. */
  public static Effort named(String name) {
    return Arrays.stream(values())
        .filter(effort -> effort.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The efforts are quick, default and thorough, not '" + name + "'"));
  }
}
