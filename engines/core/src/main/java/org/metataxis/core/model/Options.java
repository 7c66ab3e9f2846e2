package org.metataxis.core.model;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.text.BadInputException;

/** A model's options, as the manifest spells them. Reading one checks its value. */
public record Options(Map<String, String> values) {

  /** Keeps the options in the order of their names. */
  public Options {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns these options with some values replaced. */
  public Options with(Map<String, String> changes) {
    Map<String, String> changed = new HashMap<>(values);
    changes.forEach(
        (name, value) -> {
          if (changed.put(name, value) == null) {
            throw new BadInputException(
                "This model has no option '"
                    + name
                    + "'. It has "
                    + String.join(", ", values.keySet()));
          }
        });
    return new Options(changed);
  }

  /** Returns an option's text. */
  public String text(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** Returns an option that must be one of a few words. */
  public String choice(String name, String... choices) {
    if (!List.of(choices).contains(text(name))) {
      throw wrong(name, "one of " + String.join(", ", choices));
    }
    return text(name);
  }

  /** Returns an option that is true or false. */
  public boolean flag(String name) {
    return Boolean.parseBoolean(choice(name, "true", "false"));
  }

  /** Returns an option that is a whole number in a range. */
  public int integer(String name, int min, int max) {
    double value = parse(name);
    if (!(value >= min && value <= max && value == Math.rint(value))) {
      throw wrong(name, "a whole number from " + min + " to " + max);
    }
    return (int) value;
  }

  /** Returns an option that is a number in a range. */
  public double number(String name, double min, double max) {
    double value = parse(name);
    if (!(value >= min && value <= max)) {
      throw wrong(name, "a number from " + min + " to " + max);
    }
    return value;
  }

  /** Returns the label ids of an option that lists labels with spaces between. */
  public IntSet labels(String name, Vocabulary labels) {
    IntSet ids = new IntOpenHashSet();
    Pattern.compile("\\s+")
        .splitAsStream(text(name))
        .mapToInt(labels::id)
        .filter(id -> id != Vocabulary.UNKNOWN)
        .forEach(ids::add);
    return ids;
  }

  /** Returns a table with the chassis's options {@code smoothing} and {@code stored-rules}. */
  public TableSpec table(String name) {
    return TableSpec.of(name, flag("smoothing"), integer("stored-rules", 1, Integer.MAX_VALUE));
  }

  private double parse(String name) {
    try {
      return Double.parseDouble(text(name));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private BadInputException wrong(String name, String expected) {
    return new BadInputException(
        "Option '" + name + "' must be " + expected + ", not '" + text(name) + "'");
  }
}
