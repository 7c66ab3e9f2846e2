package org.metataxis.chassis.rules;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of a model's rule tables.
 *
 * @param name the table's name, and the prefix of its features
 * @param smoothed whether probabilities are discounted; the papers use plain relative frequencies
 * @param columns the features that are stored with each rule; the first is always the forward one
 * @param countFeature the feature that counts uses of the rules, if any; tables may share it
 * @param limit how many rules to store per source side
 * @param minCount rules seen less often than this are not stored
 * @param structuresDiffer whether rules that differ only in their target structure are two rules;
 *     if not, the most frequent structure is kept
 * @param coding how rules are stored
 * @param rareOnDemand whether rare phrases are left out, and come from the corpus when they are
 *     needed
 */
public record TableSpec(
    String name,
    boolean smoothed,
    List<Column> columns,
    @Nullable String countFeature,
    int limit,
    double minCount,
    boolean structuresDiffer,
    RuleCoding coding,
    boolean rareOnDemand) {
  private static final double INITIAL_COUNT_WEIGHT = -0.1;

  /** Returns a table with the papers' five features, and with all the others if it is smoothed. */
  public static TableSpec of(String name, boolean smoothed, int limit, RuleCoding coding) {
    List<Column> columns =
        Arrays.stream(Column.values()).filter(column -> smoothed || column.inPapers()).toList();
    return new TableSpec(name, smoothed, columns, name + ".count", limit, 0, false, coding, false);
  }

  /** Returns this table with these features alone, and without a count. */
  public TableSpec withOnly(Column... kept) {
    return new TableSpec(
        name,
        smoothed,
        List.of(kept),
        null,
        limit,
        minCount,
        structuresDiffer,
        coding,
        rareOnDemand);
  }

  /** Returns this table without the rules seen less often than given. */
  public TableSpec withMinCount(double count) {
    return new TableSpec(
        name,
        smoothed,
        columns,
        countFeature,
        limit,
        count,
        structuresDiffer,
        coding,
        rareOnDemand);
  }

  /** Returns this table with its uses counted by another table's feature. */
  public TableSpec countedWith(TableSpec other) {
    return new TableSpec(
        name,
        smoothed,
        columns,
        other.countFeature,
        limit,
        minCount,
        structuresDiffer,
        coding,
        rareOnDemand);
  }

  /** Returns this table with the target structure as part of a rule's identity, or not. */
  public TableSpec withDistinctStructures(boolean distinct) {
    return new TableSpec(
        name, smoothed, columns, countFeature, limit, minCount, distinct, coding, rareOnDemand);
  }

  /** Returns this table of phrases without the rare ones, or with them. */
  public TableSpec withRareOnDemand(boolean onDemand) {
    return new TableSpec(
        name, smoothed, columns, countFeature, limit, minCount, structuresDiffer, coding, onDemand);
  }

  /** Returns the name of the table's file in a model directory. */
  public String fileName() {
    return name + ".table";
  }

  /** Returns the name of a stored feature. */
  public String feature(Column column) {
    return name + "." + column.label();
  }

  /** Returns the table's features, with the weights they have before tuning. */
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    columns.forEach(column -> weights.put(feature(column), column.initialWeight()));
    if (countFeature != null) {
      weights.put(countFeature, INITIAL_COUNT_WEIGHT);
    }
    return weights;
  }
}
