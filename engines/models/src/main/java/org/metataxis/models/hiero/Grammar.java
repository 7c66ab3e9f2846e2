package org.metataxis.models.hiero;

import java.util.List;
import java.util.Set;
import org.metataxis.core.corpus.AlignedPair;
import org.metataxis.core.extract.PhrasePairs;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.extract.TargetSyntax;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Glue;
import org.metataxis.core.model.Options;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.text.Layer;
import org.metataxis.models.structure.Filter;
import org.metataxis.models.structure.TargetTree;

/**
 * The shape of a hierarchical grammar, which {@code str2dep} shares. The page of {@code hiero} in
 * the manual describes the options.
 *
 * @param phraseLength the longest phrase in a table of its own; 0 for Chiang's single table of
 *     tight phrases, with his way of counting
 */
public record Grammar(
    int initialLength,
    int sourceSymbols,
    int maxSpan,
    int phraseLength,
    Filter filter,
    Filter phraseFilter,
    TargetTree.Use use,
    List<TableSpec> tables) {
  /** The weight of the glue rule before tuning. */
  public static final double GLUE_WEIGHT = -0.3;

  static final int RULES = 0;

  /** Reads and checks the options. */
  public static Grammar of(Options options, TargetTree.Use use) {
    int phraseLength = options.integer("phrase-length", 0, 20);
    TableSpec rules = options.table("rule").withMinCount(options.number("min-count", 0, 100));
    return new Grammar(
        options.integer("initial-length", 1, 20),
        options.integer("source-symbols", 1, 10),
        options.integer("max-span", 1, 40),
        phraseLength,
        Filter.of(options, "filter"),
        Filter.of(options, "phrase-filter"),
        use,
        phraseLength == 0 ? List.of(rules) : List.of(rules, options.table("phrase")));
  }

  /** Returns the layers that target sentences need. */
  public Set<Layer> targetLayers() {
    return TargetTree.layers(filter == Filter.NONE ? phraseFilter : filter, use);
  }

  /** Returns the extractor of phrases and of rules with gaps. */
  public RuleExtractor extractor() {
    return (pair, sink) -> {
      if (phraseLength > 0) {
        new PhrasePairs(RULES + 1, phraseLength, true)
            .extract(pair, syntax(pair, phraseFilter), sink);
      }
      new GapExtraction(this, pair, sink).run();
    };
  }

  /** Returns one thread's chart parser. */
  public ForestBuilder builder(DecodingContext context, Glue glue) {
    return new ChartParser(this, context.tables(), glue);
  }

  /** Where each structure makes a rule of its own, relations would split the rules further. */
  TargetSyntax syntax(AlignedPair pair, Filter admitted) {
    return TargetTree.of(pair, admitted, use, tables.get(RULES).smoothed());
  }

  boolean isChiangs() {
    return phraseLength == 0;
  }
}
