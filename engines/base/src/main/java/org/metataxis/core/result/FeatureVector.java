package org.metataxis.core.result;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Named feature values, in the order of the model's manifest. */
public final class FeatureVector {
  private final List<String> names;
  private final double[] values;

  /** Pairs names with values. */
  public FeatureVector(List<String> names, double[] values) {
    if (names.size() != values.length) {
      throw new IllegalArgumentException(names.size() + " names for " + values.length + " values");
    }
    this.names = List.copyOf(names);
    this.values = values.clone();
  }

  /** Returns the names. */
  public List<String> names() {
    return names;
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the value at an index of {@link #names()}. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the value of a feature, or 0 if the model has none of that name. */
  public double value(String name) {
    int index = names.indexOf(name);
    return index < 0 ? 0 : values[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeatureVector vector
        && names.equals(vector.names)
        && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < values.length; i++) {
      text.add(names.get(i) + "=" + (float) values[i]);
    }
    return text.toString();
  }
}
