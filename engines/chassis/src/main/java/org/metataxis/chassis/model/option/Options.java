package org.metataxis.chassis.model.option;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.metataxis.core.text.BadInputException;

/** The values of a model's options, all parsed and checked. */
public final class Options {
  private final Map<String, Setting> settings = new TreeMap<>();

  private record Setting(String text, Object value, boolean editable) {}

  private Options(
      List<Option<?>> declared, Map<String, String> given, Function<Option<?>, String> otherwise) {
    Map<String, Option<?>> byName = new TreeMap<>();
    declared.forEach(option -> byName.put(option.name(), option));
    for (String name : given.keySet()) {
      if (!byName.containsKey(name)) {
        throw new BadInputException(
            "This model has no option '"
                + name
                + "'. It has "
                + String.join(", ", byName.keySet()));
      }
    }
    byName.forEach(
        (name, option) -> {
          String text =
              Objects.requireNonNullElseGet(given.get(name), () -> otherwise.apply(option));
          settings.put(name, new Setting(text, option.parse(text), option.editable()));
        });
  }

  /**
   * Returns the options of a new model: the default or the strict values, with some changed.
   *
   * @param declared of two options with one name, the later one counts
   */
  public static Options of(List<Option<?>> declared, boolean strict, Map<String, String> changes) {
    return new Options(declared, changes, option -> option.initialText(strict));
  }

  /** Returns the options of a stored model. No default has a say in them. */
  public static Options stored(List<Option<?>> declared, Map<String, String> text) {
    return new Options(declared, text, Option::absentText);
  }

  /** Returns the value of a declared option. */
  public <T> T get(Option<T> option) {
    return option
        .domain()
        .type()
        .cast(Objects.requireNonNull(settings.get(option.name()), option.name()).value);
  }

  /** Returns all options as a manifest spells them, in the order of their names. */
  public Map<String, String> text() {
    return text(setting -> true);
  }

  /** Returns those of them that shape the model's files. */
  public Map<String, String> fixedText() {
    return text(setting -> !setting.editable);
  }

  private Map<String, String> text(Predicate<Setting> wanted) {
    Map<String, String> text = new TreeMap<>();
    settings.forEach(
        (name, setting) -> {
          if (wanted.test(setting)) {
            text.put(name, setting.text);
          }
        });
    return text;
  }
}
