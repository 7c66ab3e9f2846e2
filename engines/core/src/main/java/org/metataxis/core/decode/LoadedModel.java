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
import org.metataxis.chassis.corpus.NumberReaders;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.NumberAndScriptFilter;
import org.metataxis.chassis.model.UnknownWordGuesser;
import org.metataxis.chassis.rules.RuleFilter;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.RarePhrases;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.NgramScorer;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.directory.FixedOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.pipeline.InputCheck;
import org.metataxis.language.trees.ParserFinder;
import org.metataxis.language.trees.StoredParser;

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
  private final @Nullable UnknownWordGuesser guesser;

  private LoadedModel(Path directory) {
    manifest = ManifestJson.read(directory);
    ModelFiles.verify(directory, manifest);
    configuration = configurationOf(manifest, directory.resolve(ModelFiles.MANIFEST));
    FixedOptions.verify(directory, manifest);
    vocabularies = Vocabularies.read(directory);
    languageModel = NgramModel.open(directory.resolve(ModelFiles.LANGUAGE_MODEL));
    classModel =
        configuration.get(CommonOptions.WORD_CLASSES) == 0 ? null : ClassModel.open(directory);
    rescorer =
        configuration.get(CommonOptions.RESCORING_ORDER) == 0
            ? null
            : new Rescorer(
                NgramModel.open(directory.resolve(ModelFiles.RESCORING_MODEL)),
                configuration.get(CommonOptions.RESCORING_LIST));
    parser = manifest.files().containsKey(ParserManifest.NAME) ? new StoredParser(directory) : null;
    text = ModelText.open(directory, manifest, configuration, vocabularies);
    tables = configuration.model().tables().stream().map(spec -> table(directory, spec)).toList();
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
    TranslationAssembler presenter =
        new TranslationAssembler(vocabularies, weights, search, builder, text.typesetter());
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

  @Nullable UnknownWordGuesser guesser() {
    return guesser;
  }

  private ForestBuilder ownBuilder(Weights weights, boolean quick) {
    return builders.apply(
        new DecodingContext(
            weights,
            tables.stream()
                .map(
                    table ->
                        new RuleLookup(
                            table, weights, configuration.get(CommonOptions.RULE_LIMIT), filter))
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
