package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Glue;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.SourceSentence;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.text.Layer;

/** Registers {@code dep2str}. */
public final class Dep2Str implements ModelProvider {

  @Override
  public String name() {
    return "dep2str";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    return Dep2StrOptions.defaults(strict);
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Configured(options, Dep2StrOptions.of(options));
  }

  private record Configured(Options all, Dep2StrOptions options) implements TranslationModel {
    @Override
    public Set<Layer> sourceLayers() {
      return EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES);
    }

    @Override
    public List<TableSpec> tables() {
      TableSpec rules = all.table("rule").withMinCount(all.number("min-count", 0, 100));
return options.phraseLength() == 0 ? List.of(rules) : List.of(rules, all.table("phrase"));
    }

    @Override
    public Map<String, Double> initialWeights() {
      Map<String, Double> weights = new HashMap<>();
      if (options.phraseLength() > 0) {
        weights.put(RelationForestBuilder.PSEUDO, -0.8);
        
      }
      if (options.glue()) {
        weights.put(Glue.FEATURE, -0.8);
        weights.put(RelationForestBuilder.CROSSING, 0.0);
      }
      return weights;
    }

    @Override
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return new RelationExtractor(
          options, all.labels(Dep2StrOptions.OPEN_TAGS, vocabularies.labels()));
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      IntSet openTags = all.labels(Dep2StrOptions.OPEN_TAGS, vocabularies.labels());
      return context -> new RelationForestBuilder(options, openTags, context);
    }
  }
}
