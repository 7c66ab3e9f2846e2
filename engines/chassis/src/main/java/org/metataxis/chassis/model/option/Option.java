package org.metataxis.chassis.model.option;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * The one declaration of an option.
 *
 * @param name what users and the manifest call it
 * @param domain the values that it may have
 * @param byDefault its value in a new model
 * @param strict its value in a new model that follows the paper
 * @param absent its value in a stored model that does not name it; null if a manifest must
 * @param editable whether only search reads it, so that it may be changed in a manifest
 */
public record Option<T>(
    String name, Domain<T> domain, T byDefault, T strict, @Nullable T absent, boolean editable) {
  /** Declares an option that shapes a model's files. */
  public static <T> Option<T> of(String name, Domain<T> domain, T byDefault, T strict) {
    return new Option<>(name, domain, byDefault, strict, null, false);
  }

  /** Declares such an option that is true or false. */
  public static Option<Boolean> flag(String name, boolean byDefault, boolean strict) {
    return of(name, Domain.flags(), byDefault, strict);
  }

  /** Returns the option as one that only search reads. */
  public Option<T> ofSearch() {
    return new Option<>(name, domain, byDefault, strict, absent, true);
  }

  /**
   * Says what the models did that were stored before the option existed. Every new option needs
   * this, and it must never change.
   */
  public Option<T> whenAbsent(T off) {
    return new Option<>(name, domain, byDefault, strict, off, editable);
  }

  /** Returns the option with the values that one model prefers. */
  public Option<T> withValues(T ownDefault, T ownStrict) {
    return new Option<>(name, domain, ownDefault, ownStrict, absent, editable);
  }

  /** Returns the option for a model that allows it only one value. */
  public Option<T> fixedAt(T only) {
    return new Option<>(
        name, Domain.among(domain.type(), List.of(only)), only, only, absent, editable);
  }

  String initialText(boolean asInPaper) {
    return domain.spelling().apply(asInPaper ? strict : byDefault);
  }

  String absentText() {
    if (absent == null) {
      throw new BadInputException(
          "Option '" + name + "' is missing; restore the file or train again");
    }
    return domain.spelling().apply(absent);
  }

  T parse(String text) {
    return domain
        .parser()
        .apply(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "Option '"
                        + name
                        + "' must be "
                        + domain.description()
                        + ", not '"
                        + text
                        + "'"));
  }
}
