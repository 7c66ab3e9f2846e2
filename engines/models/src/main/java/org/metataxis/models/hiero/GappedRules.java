package org.metataxis.models.hiero;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.chassis.search.Node;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetTree;

/** The rules with gaps of {@code hiero}, as a further table of a model that follows a tree. */
public final class GappedRules {
  private static final Option<Boolean> ENABLED =
      Option.flag("gapped-rules", true, false).whenAbsent(false);
  private static final Option<Boolean> TAGGED =
      Option.flag("gap-tags", true, false).whenAbsent(false);

  /** The options that add and shape them. */
  public static final List<Option<?>> OPTIONS = List.of(ENABLED, TAGGED);

  /** Shorter than in {@code hiero}, which keeps the table small. The tree's rules reach further. */
  private static final int INITIAL_LENGTH = 8;

  private final Grammar grammar;
  private final int index;
  private final boolean tagged;

  private GappedRules(Options options, int index) {
    this.index = index;
    this.tagged = options.get(TAGGED);
    TableSpec table =
        CommonOptions.table(options, "gapped").withMinCount(options.get(SharedOptions.MIN_COUNT));
    grammar =
        new Grammar(
            INITIAL_LENGTH,
            Grammar.SOURCE_SYMBOLS.byDefault(),
            Grammar.MAX_SPAN.byDefault(),
            SharedOptions.PHRASE_LENGTH.byDefault(),
            SpanFilter.NONE,
            SpanFilter.NONE,
            TargetTree.Use.FILTER,
            List.of(table));
  }

  /** Returns their table. */
  public TableSpec table() {
    return grammar.tables().get(Grammar.RULES);
  }

  /** Extracts those of a pair. */
  public void extract(AlignedPair pair, RuleSink sink) {
    new GapExtraction(
            grammar,
            pair,
            labels(pair.source()),
            (table, rule, count) -> sink.add(index, rule, count))
        .run();
  }

  /**
   * Adds them to a chart, unless search is to be quick. Only words and nodes of the tree fill gaps.
   */
  public void match(
      DecodingContext context, EncodedSentence sentence, SpanChart chart, Set<Node> inTree) {
    if (!context.quick()) {
      GapLabels labels = labels(sentence);
      GapLabels ofTree =
          (start, end) ->
              end - start == 1 || inTree.contains(chart.find(start, end))
                  ? labels.of(start, end)
                  : GapLabels.NONE;
      new GapMatcher(grammar, context.tables().get(index), sentence.words(), chart, ofTree).run();
    }
  }

  private GapLabels labels(EncodedSentence sentence) {
    return tagged ? GapLabels.byHeadTag(sentence) : GapLabels.ANY;
  }

  /** Returns those of a model that has some tables already, if its options ask for them. */
  public static Optional<GappedRules> after(List<TableSpec> tables, Options options) {
    return options.get(ENABLED)
        ? Optional.of(new GappedRules(options, tables.size()))
        : Optional.empty();
  }
}
