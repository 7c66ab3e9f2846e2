package org.metataxis.models.cons2str;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.extract.PhrasePairs;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.model.TreeGlue;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.text.Layer;

/** Registers {@code cons2str}. */
public final class Cons2Str implements ModelProvider {
  static final int RULES = 0;
  static final int PHRASES = 1;

  @Override
  public String name() {
    return "cons2str";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    return Map.of(
        "height",
        "3",
        "length",
        "7",
        "phrase-length",
        "7",
        "binarize",
        Boolean.toString(!strict),
        "every-word",
        Boolean.toString(!strict),
        "min-count",
        strict ? "0" : "1.01",
        TreeGlue.OPTION,
        Boolean.toString(!strict));
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Configured(
        new Fragments.Limits(
            options.integer("height", 1, 5),
            options.integer("length", 2, 20),
            options.flag("binarize")),
        new PhrasePairs(
            PHRASES, options.integer("phrase-length", 1, 20), options.flag("every-word")),
        options.flag(TreeGlue.OPTION),
        List.of(
            options.table("rule").withMinCount(options.number("min-count", 0, 100)),
            options.table("phrase")));
  }

  private record Configured(
      Fragments.Limits limits, PhrasePairs phrases, boolean glue, List<TableSpec> tables)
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
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return new FragmentExtractor(limits, phrases, vocabularies.labels());
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      return context ->
          new FragmentForestBuilder(
              limits, phrases.maxLength(), glue, vocabularies.labels(), context);
    }
  }
}
