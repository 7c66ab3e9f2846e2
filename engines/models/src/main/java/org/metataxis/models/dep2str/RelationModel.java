package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.model.option.LabelList;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.core.text.Layer;
import org.metataxis.models.hiero.GappedRules;

/** A model of head-dependents relations: {@code dep2str}, or an extension with phrasal nodes. */
public final class RelationModel implements TranslationModel {
  private final List<TableSpec> tables;
  private final LabelList openTags;
  private final Optional<GappedRules> gapped;
  private final Dep2StrOptions options;
  private final @Nullable Labelling labelling;

  /** Finds the phrasal nodes of a sentence that has constituents. */
  @FunctionalInterface
  public interface Labelling {
    /** Labels a sentence's dependency tree. */
    PhrasalNodes label(EncodedSentence sentence, Vocabulary labels);
  }

  /** Creates the model, with phrasal nodes if a labelling is given. */
  public RelationModel(Options options, @Nullable Labelling labelling) {

    this.options = Dep2StrOptions.of(options);
    List<TableSpec> own = tablesOf(options, this.options.phraseLength());
    this.gapped = GappedRules.after(own, options);
    this.tables = Stream.concat(own.stream(), gapped.map(GappedRules::table).stream()).toList();
    this.openTags = options.get(Dep2StrOptions.OPEN_TAGS);
    this.labelling = labelling;
  }

  @Override
  public Set<Layer> sourceLayers() {
    return labelling == null
        ? EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES)
        : EnumSet.allOf(Layer.class);
  }

  @Override
  public List<TableSpec> tables() {
    return tables;
  }

  private static List<TableSpec> tablesOf(Options options, int phraseLength) {
    TableSpec all = CommonOptions.table(options, "rule");
    if (phraseLength == 0) {
      // This table then holds the head rules too, and no word may lose its translation.
      return List.of(all);
    }
    TableSpec rules = all.withMinCount(options.get(SharedOptions.MIN_COUNT));
    TableSpec phrases = CommonOptions.phraseTable(options);
    // The 2013 paper has one penalty for rules and phrases.
    return List.of(rules, rules.smoothed() ? phrases : phrases.countedWith(rules));
  }

  @Override
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = TreeGlue.initialWeights(options.glue());
    if (options.phraseLength() == 0) {
      weights.remove(TreeGlue.PSEUDO);
    }
    if (labelling != null && options.split()) {
      weights.put(RelationForestBuilder.PHRASAL, 0.0);
    }
    return weights;
  }

  @Override
  public Optional<PhrasePairs> phrases() {
    return options.phraseLength() == 0 ? Optional.empty() : Optional.of(options.phrases());
  }

  @Override
  public RuleExtractor extractor(Vocabularies vocabularies) {
    RuleExtractor relations =
        new RelationExtractor(
            options,
            openTags.idsIn(vocabularies.labels()),
            phrasalNodes(vocabularies),
            labelling != null);
    return (pair, sink) -> {
      relations.extract(pair, sink);
      gapped.ifPresent(rules -> rules.extract(pair, sink));
    };
  }

  @Override
  public Function<DecodingContext, ForestBuilder> load(
      MappedDirectory directory, Vocabularies vocabularies) {
    IntSet open = openTags.idsIn(vocabularies.labels());
    return context ->
        new RelationForestBuilder(options, open, phrasalNodes(vocabularies), gapped, context);
  }

  private Function<EncodedSentence, PhrasalNodes> phrasalNodes(Vocabularies vocabularies) {
    return sentence ->
        labelling == null ? PhrasalNodes.NONE : labelling.label(sentence, vocabularies.labels());
  }
}
