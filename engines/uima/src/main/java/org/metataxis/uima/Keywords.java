package org.metataxis.uima;

import java.util.List;
import java.util.Locale;
import org.metataxis.core.text.BadInputException;

/** Reads a parameter whose value is one of a few words. */
final class Keywords {
  private Keywords() {}

  static <E extends Enum<E>> E parse(Class<E> type, String parameter, String value) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(constant -> constant.name().equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    parameter
                        + " is \""
                        + value
                        + "\". Set it to one of "
                        + all.toString().toLowerCase(Locale.ROOT)
                        + "."));
  }
}
