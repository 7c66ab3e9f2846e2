package org.metataxis.models.str2dep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.Column;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.models.hiero.Grammar;
import org.metataxis.models.hiero.Hiero;
import org.metataxis.models.structure.Merges;
import org.metataxis.models.structure.Operation;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetModels;
import org.metataxis.models.structure.TargetTree;
import org.metataxis.models.structure.TreeBuildingModel;

/** Registers {@code str2dep}. */
public final class Str2Dep implements ModelProvider {

  @Override
  public String name() {
    return "str2dep";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(new Hiero().options());
    options.addAll(
        List.of(
            // A variable has one head only if its span is well-formed.
            SpanFilter.OPTION.fixedAt(SpanFilter.WELL_FORMED),
            Merges.BEST_OPERATION,
            TargetModels.WORD_DEPENDENCIES,
            TargetModels.TAG_DEPENDENCIES.withValues(true, false),
            Grammar.SOURCE_SYMBOLS.withValues(5, 7),
            CommonOptions.BEAM.withValues(120, 200),
            CommonOptions.CUTOFF.withValues(7.0, 0.0),
            CommonOptions.LM_ORDER.withValues(4, 3),
            CommonOptions.RESCORING_ORDER.withValues(0, 5)));
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {

    return new Configured(
        Grammar.of(options, TargetTree.Use.STRUCTURES),
        TargetModels.of(options),
        new Merges(List.of(Operation.values()), null, options.get(Merges.BEST_OPERATION)));
  }

  private static final class Configured extends TreeBuildingModel {
    private final Grammar grammar;
    private final Merges merges;

    Configured(Grammar grammar, TargetModels target, Merges merges) {
      super(grammar, target);
      this.grammar = grammar;
      this.merges = merges;
    }

    /** Section 4 has one word alignment probability and no rule penalty. */
    @Override
    public List<TableSpec> tables() {
      return grammar.tables().stream()
          .map(
              table ->
                  table.smoothed()
                      ? table
                      : table
                          .withDistinctStructures(true)
                          .withOnly(Column.FORWARD, Column.BACKWARD, Column.LEX_FORWARD))
          .toList();
    }

    /** A concatenation rule may combine its two structures by any of the four operations. */
    @Override
    public Function<DecodingContext, ForestBuilder> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      return withTrees(grammar.builders(merges::variants), directory, vocabularies, merges);
    }
  }
}
