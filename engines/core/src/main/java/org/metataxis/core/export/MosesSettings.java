package org.metataxis.core.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.search.Weights;

/**
 * The configuration under which Moses's chart decoder scores as a hierarchical model does.
 *
 * @param tables the model's rule tables
 * @param weights its feature weights
 * @param lmOrder the order of its language model
 * @param span the most words that a rule covers
 * @param beam its beam
 * @param ruleLimit the rules tried per source side
 */
public record MosesSettings(
    List<TableSpec> tables,
    Map<String, Double> weights,
    int lmOrder,
    int span,
    int beam,
    int ruleLimit) {
  /** The file of the language model over words. */
  public static final String LANGUAGE_MODEL = "words.arpa";

  /** The file of {@link #GLUE_RULES}. */
  public static final String GLUE = "glue.rules";

  /** Chiang's glue rules, between the sentence marks. */
  public static final String GLUE_RULES =
      """
      <s> [X] ||| <s> [S] ||| 1 ||| 0-0
      [X][S] </s> [X] ||| [X][S] </s> [S] ||| 1 ||| 0-0 1-1
      [X][S] [X][X] [X] ||| [X][S] [X][X] [S] ||| 2.71828 ||| 0-0 1-1
      """;

  /** Returns the file of a table's rules. */
  public static String fileOf(TableSpec table) {
    return table.name() + ".rules";
  }

  /** Returns the content of {@code moses.ini}. */
  public String ini() {
    List<String> lines = new ArrayList<>();
    section(lines, "input-factors", "0");
    section(lines, "search-algorithm", "3");
    section(lines, "inputtype", "3");
    section(lines, "non-terminals", "X");
    section(lines, "cube-pruning-pop-limit", beam);
    section(lines, "mapping");
    IntStream.rangeClosed(0, tables.size()).forEach(i -> lines.add(i + " T " + i));
    section(lines, "max-chart-span");
    tables.forEach(table -> lines.add(Integer.toString(span)));
    lines.add("1000");

    section(lines, "feature", "UnknownWordPenalty", "WordPenalty");
    tables.forEach(
        table -> lines.add(table(table.name(), fileOf(table), RuleLines.features(table).size())));
    lines.add(table("glue", GLUE, 1));
    lines.add("KENLM name=lm factor=0 path=" + LANGUAGE_MODEL + " order=" + lmOrder);

    // Moses counts words downwards, and takes the language model's logarithm to base e.
    section(lines, "weight", "UnknownWordPenalty0= 0", "WordPenalty0= " + -weight(Weights.WORDS));
    for (TableSpec table : tables) {
      lines.add(
          RuleLines.features(table).stream()
              .map(feature -> " " + weight(feature))
              .collect(Collectors.joining("", table.name() + "=", "")));
    }
    lines.add("glue= " + weight(Glue.FEATURE));
    lines.add("lm= " + weight(Weights.LM) / StrictMath.log(10));
    return String.join("\n", lines).strip() + "\n";
  }

  private double weight(String feature) {
    return Objects.requireNonNull(weights.get(feature), feature);
  }

  private String table(String name, String file, int features) {
    return "PhraseDictionaryMemory name="
        + name
        + " num-features="
        + features
        + " path="
        + file
        + " input-factor=0 output-factor=0 table-limit="
        + ruleLimit;
  }

  private static void section(List<String> lines, String name, Object... values) {
    lines.add("\n[" + name + "]");
    Arrays.stream(values).map(String::valueOf).forEach(lines::add);
  }
}
