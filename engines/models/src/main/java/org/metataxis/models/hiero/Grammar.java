package org.metataxis.models.hiero;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.rules.extract.TargetSyntax;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.text.Layer;
import org.metataxis.models.structure.SpanFilter;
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
    SpanFilter filter,
    SpanFilter phraseFilter,
    TargetTree.Use use,
    List<TableSpec> tables)
    implements TranslationModel {
  /** The weight of the glue rule before tuning. */
  private static final double GLUE_WEIGHT = -0.3;

  static final int RULES = 0;

  static final Option<Integer> INITIAL_LENGTH =
      Option.of("initial-length", Domain.integers(1, 20), 10, 10);
  static final Option<Integer> MAX_SPAN = Option.of("max-span", Domain.integers(1, 40), 15, 10);
  static final Option<SpanFilter> PHRASE_FILTER =
      Option.of(
          "phrase-filter", Domain.choices(SpanFilter.class), SpanFilter.NONE, SpanFilter.NONE);

  /** The option for the most symbols on a rule's source side. */
  public static final Option<Integer> SOURCE_SYMBOLS =
      Option.of("source-symbols", Domain.integers(1, 10), 5, 5);

  /** Reads the options. */
  public static Grammar of(Options options, TargetTree.Use use) {
    int phraseLength = options.get(SharedOptions.PHRASE_LENGTH_OR_NONE);
    TableSpec rules =
        CommonOptions.table(options, "rule").withMinCount(options.get(SharedOptions.MIN_COUNT));
    return new Grammar(
        options.get(INITIAL_LENGTH),
        options.get(SOURCE_SYMBOLS),
        options.get(MAX_SPAN),
        phraseLength,
        options.get(SpanFilter.OPTION),
        options.get(PHRASE_FILTER),
        use,
        phraseLength == 0 ? List.of(rules) : List.of(rules, CommonOptions.phraseTable(options)));
  }

  @Override
  public Set<Layer> sourceLayers() {
    return Set.of();
  }

  @Override
  public Map<String, Double> initialWeights() {
    return Map.of(Glue.FEATURE, GLUE_WEIGHT);
  }

  @Override
  public OptionalInt hierarchicalSpan() {
    return OptionalInt.of(Math.max(maxSpan, phraseLength));
  }

  @Override
  public Function<DecodingContext, ForestBuilder> load(
      MappedDirectory directory, Vocabularies vocabularies) {
    return builders(List::of);
  }

  @Override
  public Set<Layer> targetLayers() {
    return TargetTree.layers(filter == SpanFilter.NONE ? phraseFilter : filter, use);
  }

  @Override
  public Optional<PhrasePairs> phrases() {
    return isChiangs()
        ? Optional.empty()
        : Optional.of(
            new PhrasePairs(RULES + 1, phraseLength, true, pair -> syntax(pair, phraseFilter)));
  }

  @Override
  public RuleExtractor extractor(Vocabularies vocabularies) {
    return (pair, sink) -> {
      phrases().ifPresent(phrases -> phrases.extract(pair, sink));
      new GapExtraction(this, pair, GapLabels.ANY, sink).run();
    };
  }

  /** Returns a way to make chart parsers whose glue rule comes in the given variants. */
  public Function<DecodingContext, ForestBuilder> builders(Function<Rule, List<Rule>> variants) {
    return context ->
        new ChartParser(this, context.tables(), new Glue(context.weights(), variants));
  }

  /** Where each structure makes a rule of its own, relations would split the rules further. */
  TargetSyntax syntax(AlignedPair pair, SpanFilter admitted) {
    return TargetTree.of(pair, admitted, use, tables.get(RULES).smoothed());
  }

  boolean isChiangs() {
    return phraseLength == 0;
  }
}
