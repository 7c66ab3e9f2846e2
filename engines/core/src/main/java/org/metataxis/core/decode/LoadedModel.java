package org.metataxis.core.decode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.corpus.NumberReaders;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.directory.FixedOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.extract.RarePhrases;
import org.metataxis.core.lm.NgramModel;
import org.metataxis.core.model.CommonOptions;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.Faithfulness;
import org.metataxis.core.model.Feature;
import org.metataxis.core.model.FeatureScorer;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Guesser;
import org.metataxis.core.model.ModelConfiguration;
import org.metataxis.core.parsing.ParserFinder;
import org.metataxis.core.parsing.StoredParser;
import org.metataxis.core.pipeline.InputCheck;
import org.metataxis.core.rules.RuleFilter;
import org.metataxis.core.rules.RuleLookup;
import org.metataxis.core.rules.RuleTable;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.search.CubePruning;
import org.metataxis.core.search.NgramScorer;
import org.metataxis.core.search.Pruning;
import org.metataxis.core.search.Scorer;
import org.metataxis.core.search.Weights;
import org.metataxis.core.text.BadInputException;

/**
 * The parts of a model directory, opened. It is immutable, so any number of threads can share it.
 */
public final class LoadedModel {
  private final ManifestContent manifest;
  private final ModelConfiguration configuration;
  private final Vocabularies vocabularies;
  private final NgramModel languageModel;
  private final @Nullable ClassModel classModel;
  private final @Nullable Rescorer rescorer;
  private final ModelText text;
  private final @Nullable StoredParser parser;
  private final List<RuleTable> tables;
  private final Function<DecodingContext, ForestBuilder> builders;
  private final Map<Feature, Function<Weights, FeatureScorer>> features = new LinkedHashMap<>();
  private final RuleFilter filter;
  private final @Nullable Guesser guesser;

  private LoadedModel(Path directory) {
    manifest = ManifestJson.read(directory);
    ModelFiles.verify(directory, manifest);
    configuration = configurationOf(manifest, directory.resolve(ModelFiles.MANIFEST));
    FixedOptions.verify(directory, manifest);
    vocabularies = Vocabularies.read(directory);
    languageModel = NgramModel.open(directory.resolve(ModelFiles.LANGUAGE_MODEL));
    classModel = configuration.wordClasses() == 0 ? null : ClassModel.open(directory);
    rescorer =
        configuration.rescoringOrder() == 0
            ? null
            : new Rescorer(
                NgramModel.open(directory.resolve(ModelFiles.RESCORING_MODEL)),
                configuration.rescoringList());
    parser = manifest.files().containsKey(ParserManifest.NAME) ? new StoredParser(directory) : null;
    text = ModelText.open(directory, manifest, configuration, vocabularies);
    tables = configuration.model().tables().stream().map(spec -> table(directory, spec)).toList();
    builders = configuration.model().load(directory, vocabularies);
    configuration
        .features()
        .forEach(feature -> features.put(feature, feature.load(directory, vocabularies)));
    NumberReaders numbers = new NumberReaders(manifest.sourceLanguage(), manifest.targetLanguage());
    filter = new Faithfulness(configuration.options(), vocabularies, numbers);
    guesser =
        configuration.options().get(CommonOptions.GUESS)
            ? new Guesser(vocabularies, manifest.sourceLanguage(), numbers)
            : null;
  }

  private RuleTable table(Path directory, TableSpec spec) {
    return spec.rareOnDemand()
        ? new RuleTable(
            directory,
            spec,
            RarePhrases.load(
                directory,
                spec,
                configuration.model().phrases().orElseThrow(),
                vocabularies.labels(),
                languageModel))
        : new RuleTable(directory, spec);
  }

  private static ModelConfiguration configurationOf(ManifestContent manifest, Path file) {
    ModelConfiguration configuration;
    try {
      configuration = ModelConfiguration.stored(manifest.model(), manifest.optionsMeant());
    } catch (BadInputException e) {
      throw new BadInputException(file, String.valueOf(e.getMessage()));
    }

    Set<String> features = configuration.initialWeights().keySet();
    if (!features.equals(manifest.weights().keySet())) {
      throw new BadInputException(
          file, "the weights must be those of " + String.join(", ", features));
    }
    if (!configuration.model().sourceLayers().equals(manifest.layers())) {
      throw new BadInputException(
          file,
          "'layers' are not those of " + manifest.model() + "; restore the file or train again");
    }
    return configuration;
  }

  /** Loads a model directory, after checking its files. */
  public static LoadedModel open(Path directory) {
    return new LoadedModel(Workspace.current(directory));
  }

  /** Returns what the model says about itself. */
  public ManifestContent manifest() {
    return manifest;
  }

  /** Returns how the model reads and writes text. */
  public ModelText text() {
    return text;
  }

  /** Returns the parser that is stored in the model, if there is one. */
  public Optional<ParserFinder> parser() {
    return Optional.ofNullable(parser);
  }

  /** Returns the weights that the manifest holds. */
  public Weights weights() {
    return new Weights(manifest.weights());
  }

  /** Returns the weights that were tuned for a preset. */
  public Weights weights(Preset preset) {
    Map<String, Double> weights = new LinkedHashMap<>(manifest.weights());
    Map<String, Double> changes = manifest.presets().getOrDefault(preset.label(), Map.of());
    weights.replaceAll((feature, weight) -> weight + changes.getOrDefault(feature, 0.0));
    return new Weights(weights);
  }

  /** Starts to watch the input of one run. */
  public InputCheck inputCheck(Consumer<String> warn) {
    return new InputCheck(
        manifest.sourceLanguage(), manifest.tagCounts(), vocabularies.source(), warn);
  }

  /**
   * Returns a new decoder of the {@code nbest} best translations, for one thread at a time.
   *
   * @param beam 0 for the preset's
   */
  public SentenceDecoder decoder(Weights weights, Preset preset, int beam, int nbest) {
    ForestBuilder builder = builder(weights, preset == Preset.FAST);
    Pruning pruning =
        configuration
            .pruning()
            .with(
                beam > 0 ? beam : preset.beam(configuration.pruning().beam()),
                weights.get(weights.index(Weights.LM)));
    int listLength = Math.max(nbest, rescorer == null ? 1 : rescorer.listLength());
    CubePruning search = new CubePruning(weights, scorers(weights, builder), pruning, listLength);
    Presenter presenter = new Presenter(vocabularies, weights, search, builder, text.typesetter());
    return new SentenceDecoder(
        this,
        weights,
        builder,
        new Ranking(search, weights, languageModel, rescorer, nbest),
        presenter);
  }

  ForestBuilder builder(Weights weights, boolean quick) {
    ForestBuilder own = ownBuilder(weights, quick);
    List<FeatureScorer> scorers =
        features.entrySet().stream()
            .filter(feature -> !quick || !feature.getKey().isCostly())
            .map(feature -> feature.getValue().apply(weights))
            .toList();
    return scorers.isEmpty() ? own : new FeatureForests(own, scorers, manifest.layers(), weights);
  }

  @Nullable Guesser guesser() {
    return guesser;
  }

  private ForestBuilder ownBuilder(Weights weights, boolean quick) {
    return builders.apply(
        new DecodingContext(
            weights,
            tables.stream()
                .map(table -> new RuleLookup(table, weights, configuration.ruleLimit(), filter))
                .toList(),
            quick));
  }

  List<Scorer> scorers(Weights weights, ForestBuilder builder) {
    List<Scorer> scorers = new ArrayList<>();
    scorers.add(new NgramScorer(languageModel, null, weights, Weights.LM));
    if (classModel != null) {
      scorers.add(classModel.scorer(weights));
    }
    scorers.addAll(builder.scorers());
    return scorers;
  }

  /** Returns the model with its options. */
  public ModelConfiguration configuration() {
    return configuration;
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
    return languageModel;
  }

  /** Returns the words and labels that the model knows. */
  public Vocabularies vocabularies() {
    return vocabularies;
  }

  /** Returns the language model whose score the outputs carry. */
  public NgramModel languageModel() {
    return rescorer == null ? languageModel : rescorer.model();
  }
}
