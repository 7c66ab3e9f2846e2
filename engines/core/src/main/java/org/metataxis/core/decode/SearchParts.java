package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.NumberReaders;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.NumberAndScriptFilter;
import org.metataxis.chassis.model.SlowFeature;
import org.metataxis.chassis.model.UnknownWordGuesser;
import org.metataxis.chassis.rules.RuleFilter;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.StoredRuleLookup;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.Concordance;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RarePhrases;
import org.metataxis.chassis.search.NgramScorer;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ModelFiles;

/**
 * The files of a model that search reads: rules, language models and features. It is immutable, and
 * makes what each decoder needs of its own.
 */
public final class SearchParts {
  private final ModelConfiguration configuration;
  private final NgramModel searchModel;
  private final @Nullable NgramModel rescoringModel;
  private final @Nullable ClassModel classModel;
  private final List<RuleTable> tables;
  private final Function<DecodingContext, ForestBuilder> builders;
  private final Map<Feature, Function<Weights, FeatureScorer>> features = new LinkedHashMap<>();
  private final RuleFilter filter;
  private final @Nullable Supplier<Concordance> concordance;
  private final @Nullable UnknownWordGuesser guesser;

  SearchParts(
      MappedDirectory directory,
      ModelConfiguration configuration,
      Vocabularies vocabularies,
      ManifestContent manifest) {
    this.configuration = configuration;
    searchModel = NgramModel.open(directory, ModelFiles.LANGUAGE_MODEL);
    rescoringModel =
        configuration.get(CommonOptions.RESCORING_ORDER) == 0
            ? null
            : NgramModel.open(directory, ModelFiles.RESCORING_MODEL);
    classModel =
        configuration.get(CommonOptions.WORD_CLASSES) == 0 ? null : ClassModel.open(directory);
    tables =
        configuration.model().tables().stream()
            .map(spec -> table(directory, spec, vocabularies))
            .toList();
    concordance =
        configuration.model().tables().stream().anyMatch(TableSpec::rareOnDemand)
            ? Concordance.open(directory, vocabularies)
            : null;
    builders = configuration.model().load(directory, vocabularies);
    configuration
        .features()
        .forEach(feature -> features.put(feature, feature.load(directory, vocabularies)));
    NumberReaders numbers = new NumberReaders(manifest.sourceLanguage(), manifest.targetLanguage());
    filter = new NumberAndScriptFilter(configuration.options(), vocabularies, numbers);
    guesser =
        configuration.get(CommonOptions.GUESS)
            ? new UnknownWordGuesser(vocabularies, manifest.sourceLanguage(), numbers)
            : null;
  }

  private RuleTable table(MappedDirectory directory, TableSpec spec, Vocabularies vocabularies) {
    if (!spec.rareOnDemand()) {
      return new RuleTable(directory, spec);
    }
    PhrasePairs phrases = configuration.model().phrases().orElseThrow();
    return new RuleTable(
        directory,
        spec,
        RarePhrases.load(directory, spec, phrases, vocabularies.labels(), searchModel));
  }

  /** Returns new scorers of the features that a preset uses. */
  List<FeatureScorer> features(Weights weights, Preset preset) {
    List<FeatureScorer> scorers = new ArrayList<>();
    features.forEach(
        (feature, maker) -> {
          if ((preset != Preset.FAST || !feature.isCostly()) && !isSilenced(feature, weights)) {
            scorers.add(maker.apply(weights));
          }
        });
    if (rescoringModel != null) {
      scorers.add(
          new RescoringLm(
              searchModel,
              rescoringModel,
              configuration.get(CommonOptions.RESCORING_LIST),
              weights));
    }
    return scorers;
  }

  /** A slow feature without weight is not worth its time. */
  private static boolean isSilenced(Feature feature, Weights weights) {
    return feature instanceof SlowFeature
        && feature.initialWeights().keySet().stream()
            .allMatch(name -> weights.get(weights.index(name)) == 0);
  }

  /** Returns a new builder of forests, which shows each sentence to some features. */
  ForestBuilder builder(Weights weights, Preset preset, List<FeatureScorer> scorers) {
    int limit = configuration.get(CommonOptions.RULE_LIMIT);
    List<RuleLookup> lookups = new ArrayList<>();
    tables.forEach(table -> lookups.add(new StoredRuleLookup(table, weights, limit, filter)));

    for (FeatureScorer scorer : scorers) {
      if (scorer instanceof FeatureScorer.RuleSource source) {
        lookups.replaceAll(source::beside);
      }
    }
    ForestBuilder own =
        builders.apply(new DecodingContext(weights, lookups, preset == Preset.FAST));
    return scorers.isEmpty() ? own : new FeatureForests(own, scorers, weights);
  }

  /** Returns new scorers of the language models, followed by those of a builder. */
  List<Scorer> scorers(Weights weights, ForestBuilder builder) {
    List<Scorer> scorers = new ArrayList<>();
    scorers.add(new NgramScorer(searchModel, null, weights, Weights.LM));
    if (classModel != null) {
      scorers.add(classModel.scorer(weights));
    }
    scorers.addAll(builder.scorers());
    return scorers;
  }

  /** Returns the slow features that had enough text to be trained. */
  public List<SlowFeature> trainedSlowFeatures() {
    Weights any = new Weights(configuration.initialWeights());
    return configuration.slowFeatures().stream()
        .filter(
            feature ->
                Objects.requireNonNull(features.get(feature)).apply(any)
                    instanceof FeatureScorer.Rescoring)
        .toList();
  }

  @Nullable UnknownWordGuesser guesser() {
    return guesser;
  }

  /** Indexes the training text anew, if the model holds it. */
  public Optional<Concordance> concordance() {
    return Optional.ofNullable(concordance).map(Supplier::get);
  }

  /** Returns the rule tables, in the model's order. */
  public List<RuleTable> tables() {
    return tables;
  }

  /** Returns the language model over classes, if there is one. */
  public @Nullable ClassModel classModel() {
    return classModel;
  }

  /** Returns the language model that search uses. */
  public NgramModel searchModel() {
    return searchModel;
  }

  /** Returns the language model whose score the outputs carry. */
  public NgramModel languageModel() {
    return rescoringModel == null ? searchModel : rescoringModel;
  }
}
