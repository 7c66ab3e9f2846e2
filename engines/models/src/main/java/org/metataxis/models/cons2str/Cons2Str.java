package org.metataxis.models.cons2str;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.core.text.Layer;

/** Registers {@code cons2str}. */
public final class Cons2Str implements ModelProvider {
  static final int RULES = 0;
  static final int PHRASES = 1;

  private static final Option<Integer> HEIGHT = Option.of("height", Domain.integers(1, 5), 3, 3);
  private static final Option<Integer> LENGTH = Option.of("length", Domain.integers(2, 20), 7, 7);
  private static final Option<Boolean> BINARIZE = Option.flag("binarize", true, false);

  @Override
  public String name() {
    return "cons2str";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        HEIGHT,
        LENGTH,
        BINARIZE,
        SharedOptions.PHRASE_LENGTH,
        SharedOptions.EVERY_WORD,
        SharedOptions.MIN_COUNT,
        SharedOptions.GLUE);
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Configured(
        new Fragments.Limits(options.get(HEIGHT), options.get(LENGTH), options.get(BINARIZE)),
        new PhrasePairs(
            PHRASES,
            options.get(SharedOptions.PHRASE_LENGTH),
            options.get(SharedOptions.EVERY_WORD)),
        options.get(SharedOptions.GLUE),
        List.of(
            CommonOptions.table(options, "rule").withMinCount(options.get(SharedOptions.MIN_COUNT)),
            CommonOptions.phraseTable(options)));
  }

  private record Configured(
      Fragments.Limits limits, PhrasePairs pairs, boolean glue, List<TableSpec> tables)
      implements TranslationModel {
    @Override
    public Set<Layer> sourceLayers() {
      return EnumSet.of(Layer.TAGS, Layer.CONSTITUENTS);
    }

    @Override
    public Map<String, Double> initialWeights() {
      return TreeGlue.initialWeights(glue);
    }

    @Override
    public Optional<PhrasePairs> phrases() {
      return Optional.of(pairs);
    }

    @Override
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return new FragmentExtractor(limits, pairs, vocabularies.labels());
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      return context ->
          new FragmentForestBuilder(
              limits, pairs.maxLength(), glue, vocabularies.labels(), context);
    }
  }
}
