package org.metataxis.core.rules;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One of a model's rule tables.
 *
 * @param name the table's name, and the prefix of its features
 * @param smoothed whether probabilities are discounted and rare rules marked; the papers use plain
 *     relative frequencies
 * @param limit how many rules to store per source side
 * @param minCount rules seen less often than this are not stored
 * @param countFeature the feature that counts uses of the rules, which tables may share
 * @param structuresDiffer whether rules that differ only in their target structure are two rules;
 *     if not, the most frequent structure is kept
 */
public record TableSpec(
    String name,
    boolean smoothed,
    int limit,
    double minCount,
    String countFeature,
    boolean structuresDiffer) {

  /** Returns this table without the rules seen less often than given. */
  public TableSpec withMinCount(double count) {
    return new TableSpec(name, smoothed, limit, count, countFeature, structuresDiffer);
  }

  /** Returns this table with its uses counted by another table's feature. */
  public TableSpec countedWith(TableSpec other) {
    return new TableSpec(name, smoothed, limit, minCount, other.countFeature, structuresDiffer);
  }

  /** Returns this table with the target structure as part of a rule's identity, or not. */
  public TableSpec withDistinctStructures(boolean distinct) {
    return new TableSpec(name, smoothed, limit, minCount, countFeature, distinct);
  }

  /** Returns the name of the table's file in a model directory. */
  public String fileName() {
    return name + ".table";
  }

  /** Returns the features that are stored with each rule. */
  public List<Column> columns() {
    return Arrays.stream(Column.values()).filter(column -> smoothed || column.inPapers()).toList();
  }

  /** Returns the name of a stored feature. */
  public String feature(Column column) {
    return name + "." + column.label();
  }

  /** Returns the table's features, with the weights they have before tuning. */
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    columns().forEach(column -> weights.put(feature(column), column.initialWeight()));
    weights.put(countFeature, -0.1);
    return weights;
  }
}
