package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.metataxis.base.Internal;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ModelJar;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.export.RuleListing;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.language.pipeline.InputCheck;
import org.metataxis.language.reading.TextHandling;

/**
 * A trained model, loaded. It is immutable, so any number of threads can share it. It keeps the
 * files that it was loaded from, even if its directory is trained again.
 *
 * <p>Closing it lets go of those files as soon as the running translations end. A model that is
 * never closed does so when it is garbage collected.
 */
public final class Model implements AutoCloseable {
  private final AtomicBoolean closed = new AtomicBoolean();
  private final LoadedModel loaded;
  private final Manifest manifest;

  /**
   * A rule as a table stores it.
   *
   * @param table the table's name
   * @param rule the rule in readable form
   * @param features its own features
   */
  public record StoredRule(String table, String rule, FeatureVector features) {}

  private Model(LoadedModel loaded) {
    this.loaded = loaded;
    this.manifest = new Manifest(loaded.manifest());
  }

  /** Loads a model directory, after checking its files. */
  public static Model load(Path directory) {
    return new Model(LoadedModel.open(directory));
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} folder. */
  public static Model load(String location) {
    return load(new ModelLocation(location).directory());
  }

  /** Returns the names of the models that can be trained. */
  public static List<String> names() {
    return ModelProvider.all().stream().map(ModelProvider::name).toList();
  }

  /**
   * Packs a model directory as a jar, and returns the {@code classpath:} location that loads it.
   *
   * @param folder where the model lies in the jar, such as {@code models/en-de}
   */
  public static String pack(Path directory, String folder, Path jar) {
    return ModelJar.write(Workspace.current(directory), folder, jar);
  }

  /** Returns what the model says about itself. */
  public Manifest manifest() {
    return manifest;
  }

  /** Returns a translator of running text, which any number of threads can share. */
  public TextTranslator translator() {
    return translator(TranslationOptions.defaults());
  }

  /** Returns a translator with a glossary, k-best lists or other options. */
  public TextTranslator translator(TranslationOptions options) {
    return new TextTranslator(
        List.of(this),
        manifest.model(),
        (search, cancellation) -> decoder(search, cancellation)::translateSegment,
        options);
  }

  /** Returns a decoder of sentences that have their words and trees. */
  public Decoder decoder(SearchOptions options) {
    return decoder(options, Cancellation.NEVER);
  }

  /** The same for a search that may be cancelled. */
  @Internal
  public Decoder decoder(SearchOptions options, Cancellation cancellation) {
    return new Decoder(loaded, options.request(cancellation));
  }

  /**
   * Returns the same model for another user, who closes it in turn; nothing if all have closed it.
   */
  Optional<Model> share() {
    return loaded.tryAcquire() ? Optional.of(new Model(loaded)) : Optional.empty();
  }

  /**
   * Lets go of the model. Once its files are released, its translators throw {@link
   * IllegalStateException}.
   */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      loaded.release();
    }
  }

  /** Starts to watch whether the input of one run is what the model was trained on. */
  @Internal
  public InputCheck inputCheck(Consumer<String> warn) {
    return loaded.inputCheck(warn);
  }

  /** Tells whether the model has the tokenizer or parser that cut its training text into words. */
  boolean cutsWords() {
    ManifestContent content = loaded.manifest();
    return content.layers().isEmpty()
        ? content.languages().text().sourceWords() == TextHandling.Words.TOKENIZER
        : loaded.parser().isPresent();
  }

  /** Returns the parts behind this front. */
  @Internal
  public LoadedModel loaded() {
    return loaded;
  }

  /** Returns the rules whose source side names a word, shortest first. This reads all tables. */
  public List<StoredRule> rulesFor(String word) {
    return loaded.leased(() -> RuleListing.rulesFor(loaded, word)).stream()
        .map(found -> new StoredRule(found.table(), found.rule(), found.features()))
        .toList();
  }
}
