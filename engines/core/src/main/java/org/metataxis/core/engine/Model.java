package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.lm.NgramModel;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.rules.RuleLookup;
import org.metataxis.core.rules.RuleTable;
import org.metataxis.core.search.CubePruning;
import org.metataxis.core.search.NgramScorer;
import org.metataxis.core.search.Pruning;
import org.metataxis.core.search.Scorer;
import org.metataxis.core.search.Weights;
import org.metataxis.core.surface.Detokenizer;
import org.metataxis.core.surface.Recaser;
import org.metataxis.core.text.BadInputException;

/** A trained model, loaded. It is immutable, so any number of threads can share it. */
public final class Model {
  private final Manifest manifest;
  private final Blueprint blueprint;
  private final Vocabularies vocabularies;
  private final NgramModel languageModel;
  private final @Nullable ClassModel classModel;
  private final @Nullable Rescorer rescorer;
  private final Recaser recaser;
  private final List<RuleTable> tables;
  private final Function<DecodingContext, ForestBuilder> builders;

  /**
   * A rule as a table stores it.
   *
   * @param table the table's name
   * @param rule the rule in readable form
   * @param features its own features
   */
  public record StoredRule(String table, String rule, FeatureVector features) {}

  private Model(Path directory) {
    manifest = Manifest.read(directory);
    ModelFiles.verify(directory, manifest);
    blueprint = blueprintOf(manifest, directory.resolve(Manifest.FILE));
    FixedOptions.verify(directory, manifest);
    vocabularies = Vocabularies.read(directory);
    languageModel = NgramModel.open(directory.resolve(ModelFiles.LANGUAGE_MODEL));
    classModel = blueprint.wordClasses() == 0 ? null : ClassModel.open(directory);
    rescorer =
        blueprint.rescoringOrder() == 0
            ? null
            : new Rescorer(
                NgramModel.open(directory.resolve(Rescorer.FILE)), blueprint.rescoringList());
    recaser = Recaser.open(directory.resolve(ModelFiles.RECASER));
    tables =
        blueprint.model().tables().stream().map(spec -> new RuleTable(directory, spec)).toList();
    builders = blueprint.model().load(directory, vocabularies);
  }

  private static Blueprint blueprintOf(Manifest manifest, Path file) {
    Blueprint blueprint;
    try {
      // Options that are newer than the model take their strict values, which switch them off.
      blueprint = Blueprint.of(manifest.model(), true, manifest.options());
    } catch (BadInputException e) {
      throw new BadInputException(file, String.valueOf(e.getMessage()));
    }

    Set<String> features = blueprint.initialWeights().keySet();
    if (!features.equals(manifest.weights().keySet())) {
      throw new BadInputException(
          file, "the weights must be those of " + String.join(", ", features));
    }
    if (!blueprint.model().sourceLayers().equals(manifest.layers())) {
      throw new BadInputException(
          file,
          "'layers' are not those of " + manifest.model() + "; restore the file or train again");
    }
    return blueprint;
  }

  /** Loads a model directory, after checking its files. */
  public static Model load(Path directory) {
    return new Model(Workspace.current(directory));
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} folder. */
  public static Model load(String location) {
    return load(new ModelLocation(location).directory());
  }

  /** Returns the names of the models that can be trained. */
  public static List<String> names() {
    return ModelProvider.all().stream().map(ModelProvider::name).toList();
  }

  /** Returns what the model says about itself. */
  public Manifest manifest() {
    return manifest;
  }

  /** Returns a new decoder, for use by one thread at a time. */
  public Decoder decoder(SearchOptions options) {
    return decoder(options, new Weights(manifest.weights()));
  }

  Decoder decoder(SearchOptions options, Weights weights) {
    ForestBuilder builder = builder(weights);
    Pruning own = blueprint.pruning();
    Pruning pruning =
        new Pruning(
            options.widthFor(own.beam()),
            own.threshold(),
            own.falloff() * weights.get(weights.index(Weights.LM)));
    int listLength = Math.max(options.nbest(), rescorer == null ? 1 : rescorer.listLength());
    CubePruning search = new CubePruning(weights, scorers(weights, builder), pruning, listLength);
    Presenter presenter =
        new Presenter(
            vocabularies,
            weights,
            search,
            builder,
            recaser,
            Detokenizer.forLanguage(manifest.targetLanguage()));
    return new Decoder(
        manifest,
        vocabularies,
        weights,
        builder,
        new Ranking(search, weights, languageModel, rescorer, options.nbest()),
        presenter);
  }

  ForestBuilder builder(Weights weights) {
    return builders.apply(
        new DecodingContext(
            weights,
            tables.stream()
                .map(
                    table ->
                        new RuleLookup(
                            table,
                            weights,
                            blueprint.ruleLimit(),
                            blueprint.keepsNumbers() ? vocabularies : null))
                .toList()));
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

  Blueprint blueprint() {
    return blueprint;
  }

  List<RuleTable> tables() {
    return tables;
  }

  @Nullable ClassModel classModel() {
    return classModel;
  }

  /** Returns the language model that search uses. */
  NgramModel searchModel() {
    return languageModel;
  }

  Vocabularies vocabularies() {
    return vocabularies;
  }

  /** Returns the language model whose score the outputs carry. */
  NgramModel languageModel() {
    return rescorer == null ? languageModel : rescorer.model();
  }

  /** Returns the rules whose source side names a word, shortest first. This reads all tables. */
  public List<StoredRule> rulesFor(String word) {
    return new RuleListing(tables, vocabularies, new Weights(manifest.weights())).rulesFor(word);
  }
}
