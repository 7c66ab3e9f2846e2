package org.metataxis.core.decode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.threads.UseCount;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.directory.FileWatch;
import org.metataxis.core.directory.FixedOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.ManifestJson;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.learn.Learner;
import org.metataxis.core.learn.PairReading;
import org.metataxis.core.learn.StoredAligner;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.Memory;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.InputCheck;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.trees.ParserFinder;
import org.metataxis.language.trees.StoredParser;
import org.metataxis.language.trees.TreebankParsers;
import org.metataxis.language.writing.Typesetter;
import org.metataxis.language.writing.casing.Recaser;

/**
 * A model directory, opened. Any number of threads can share it. Its files stay mapped while it has
 * users, so whatever reads them must hold a {@link Lease}.
 */
public final class LoadedModel {
  /** How often to start again because training replaced the directory during the load. */
  private static final int ATTEMPTS = 5;

  private final Path path;
  private final ManifestContent manifest;
  private final ModelConfiguration configuration;
  private final Vocabularies vocabularies;
  private final ModelText text;
  private final SearchParts parts;
  private final StoredAligner aligner;
  private final Learner learner;
  private final Assessor assessor;
  private final Assessor fastAssessor;
  private final @Nullable StoredParser parser;
  private final DecoderPool decoders = new DecoderPool(this);
  private final UseCount users;
  private final FileWatch watch;

  /** Keeps a model's files mapped until it is closed, which must happen once. */
  public interface Lease extends AutoCloseable {
    @Override
    void close();
  }

  private LoadedModel(MappedDirectory directory, ManifestContent manifest) {
    this.manifest = manifest;
    path = directory.path();
    watch = new FileWatch(path, manifest);
    ModelFiles.verify(path, manifest);
    configuration = configurationOf(manifest, path.resolve(ModelFiles.MANIFEST));
    FixedOptions.verify(path, manifest);
    vocabularies = Vocabularies.read(path);
    text = ModelText.open(directory, manifest, configuration, vocabularies);
    parts = new SearchParts(directory, configuration, vocabularies, manifest);
    aligner = new StoredAligner(directory, manifest.files().keySet(), vocabularies);
    learner =
        Learner.of(
            configuration.model(),
            aligner.lexicon(),
            parts.searchModel(),
            Recaser.open(directory, Typesetter.CASE_FILE));
    assessor = new Assessor(manifest, configuration.features(), aligner.lexicon(), Preset.DEFAULT);
    fastAssessor = new Assessor(manifest, configuration.features(), aligner.lexicon(), Preset.FAST);
    parser = manifest.files().containsKey(ParserManifest.NAME) ? parser(directory) : null;
    watch.keepOnly(directory.mapped());
    users =
        new UseCount(
            () -> {
              decoders.clear();
              directory.close();
            });
  }

  /** Returns the directory that it was loaded from. */
  public Path path() {
    return path;
  }

  /** Maps the parser's weights now, and leaves reading them until a sentence lacks its tree. */
  private StoredParser parser(MappedDirectory directory) {
    String language = ParserManifest.read(directory.path()).language();
    MappedFile weights = directory.map(ParserManifest.WEIGHTS, ParserManifest.KIND);
    return new StoredParser(
        () -> leased(() -> TreebankParsers.installed().read(language, weights)));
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

  /**
   * Opens all files of a model directory, after checking them, or none. The caller is the first
   * user, and ends that with {@link #release}.
   */
  public static LoadedModel open(Path directory) {
    for (int attempt = 1; ; attempt++) {
      MappedDirectory files = new MappedDirectory(Workspace.current(directory));
      ManifestContent manifest = null;
      try {
        manifest = ManifestJson.read(files.path());
        LoadedModel model = new LoadedModel(files, manifest);
        if (!isReplaced(directory, manifest)) {
          return model;
        }
        throw new BadInputException(directory, "is being replaced again and again; try later");
      } catch (RuntimeException e) {
        files.close();
        if (attempt == ATTEMPTS || !isReplaced(directory, manifest)) {
          throw e;
        }
      }
    }
  }

  /** Tells whether a directory now holds another model than was read, or none for the moment. */
  private static boolean isReplaced(Path directory, @Nullable ManifestContent read) {
    try {
      return read == null
          || !ManifestJson.read(Workspace.current(directory)).files().equals(read.files());
    } catch (BadInputException e) {
      return true;
    }
  }

  /** Adds a user, unless the files are unmapped already. */
  public boolean tryAcquire() {
    return users.tryAcquire();
  }

  /** Takes away a user. The last one unmaps the files. */
  public void release() {
    users.release();
  }

  /** Adds a user for a while. */
  public Lease lease() {
    if (!tryAcquire()) {
      throw new IllegalStateException("The model is closed");
    }
    return this::release;
  }

  /**
   * Does something that reads the model's files. If it fails, a file that has changed is blamed.
   */
  public <T> T leased(Supplier<T> work) {
    Lease lease = lease();
    try (lease) {
      return work.get();
    } catch (RuntimeException | VirtualMachineError e) {
      watch.check();
      throw e;
    }
  }

  /**
   * Does something with one of the model's warm decoders.
   *
   * @param learning whether it must be able to learn from examples
   */
  public <T> T withDecoder(Preset preset, boolean learning, Function<SentenceDecoder, T> work) {
    T result = leased(() -> decoders.lend(preset, learning, work));
    // Other bytes need not make search fail.
    watch.check();
    return result;
  }

  /** Tells whether training saw a text as one unit. */
  public boolean remembers(String unit) {
    return leased(() -> text.remembers(unit));
  }

  /** Returns the translation that a sentence had in training, if that obeys its terms. */
  public Optional<TranslatedSentence> recall(Segment sentence) {
    return leased(() -> text.recall(sentence));
  }

  /** Returns the near matches that training saw of a sentence, given its keys. */
  public List<KnownPair> near(List<String> keys) {
    Memory memory = text.memory();
    return memory == null ? List.of() : leased(() -> memory.near(keys));
  }

  /**
   * Returns the way to read a further pair, whose sources some stages cut into words. Its use needs
   * a lease.
   */
  public PairReading pairReading(Analysis sources) {
    return new PairReading(sources, Analysis.ofWords(text.target()), aligner);
  }

  /** Returns what learning needs to know of the model. */
  public Learner learner() {
    return learner;
  }

  /** Returns what the model says about itself. */
  public ManifestContent manifest() {
    return manifest;
  }

  /** Returns the model with its options. */
  public ModelConfiguration configuration() {
    return configuration;
  }

  /** Returns the words and labels that the model knows. */
  public Vocabularies vocabularies() {
    return vocabularies;
  }

  /** Returns how the model reads and writes text. */
  public ModelText text() {
    return text;
  }

  /** Returns the files that search reads. */
  public SearchParts parts() {
    return parts;
  }

  Assessor assessor(Preset preset) {
    return preset == Preset.FAST ? fastAssessor : assessor;
  }

  /** Returns the parser that is stored in the model, if there is one. */
  public Optional<ParserFinder> parser() {
    return Optional.ofNullable(parser);
  }

  /** Returns the weights that the manifest holds. */
  public Weights weights() {
    return new Weights(manifest.weights());
  }

  /** Starts to watch the input of one run. */
  public InputCheck inputCheck(Consumer<String> warn) {
    return new InputCheck(
        manifest.sourceLanguage(), manifest.inventory().tagCounts(), vocabularies.source(), warn);
  }
}
