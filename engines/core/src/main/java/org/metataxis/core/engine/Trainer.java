package org.metataxis.core.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.metataxis.core.api.Internal;
import org.metataxis.core.corpus.TrainingCorpus;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.model.RuleStage;
import org.metataxis.core.surface.RecaserTrainer;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;

/** Collects sentence pairs, then trains one model from them. It is used by one thread, once. */
public final class Trainer {
  /**
   * Pairs with more words than this on a side are skipped: they are slow and rarely well aligned.
   */
  @Internal public static final int MAX_WORDS = 250;

  private static final int SKIPS_NAMED = 5;

  private final TrainingOptions options;
  private final Blueprint blueprint;
  private final Progress progress;
  private final TrainingCorpus corpus;
  private final SwapCheck sides;
  private final RecaserTrainer casing = new RecaserTrainer();
  private final Map<String, Long> tagCounts = new HashMap<>();
  private final List<String> firstSkipped = new ArrayList<>();
  private Consumer<Path> tuning = directory -> {};
  private long skipped;

  /**
   * Prepares to train.
   *
   * @throws BadInputException if the model or one of its options is wrong
   */
  public Trainer(TrainingOptions options, Progress progress) {
    if (options.languageModel != null && options.languageModelText != null) {
      throw new BadInputException("Give a language model or text to estimate one from, not both");
    }
    for (Path file :
        Arrays.asList(options.languageModel, options.rescoringModel, options.languageModelText)) {
      if (file != null && !Files.isRegularFile(file)) {
        throw new BadInputException(
            file,
            Files.exists(file)
                ? "is read twice, so it must be a file and no pipe or folder"
                : "no such file");
      }
    }
    this.options = options;
    this.blueprint = Blueprint.of(options.model, options.strict, options.options);
    this.progress = progress;
    this.sides = new SwapCheck(options.sourceLanguage, options.targetLanguage);
    this.corpus = new TrainingCorpus(sourceLayers(), targetLayers());
  }

  /** Returns the layers that source sentences need. */
  public Set<Layer> sourceLayers() {
    return blueprint.model().sourceLayers();
  }

  /** Returns the layers that target sentences need. */
  public Set<Layer> targetLayers() {
    return blueprint.model().targetLayers();
  }

  /** Adds all pairs of a reader. */
  public void addAll(PairReader pairs) {
    progress.begin("Reading", 0);
    for (SentencePair pair = pairs.next(); pair != null; pair = pairs.next()) {
      add(pair, pairs.position());
      progress.advance(1);
    }
  }

  /**
   * Adds a pair, unless a side is empty or too long. Either all pairs bring their links, or none.
   *
   * @param position where the pair comes from, for messages
   */
  public void add(SentencePair pair, String position) {
    int shorter = Math.min(pair.source().size(), pair.target().size());
    if (shorter == 0 || Math.max(pair.source().size(), pair.target().size()) > MAX_WORDS) {
      if (skipped++ < SKIPS_NAMED) {
        firstSkipped.add(position);
      }
      return;
    }
    sides.add(pair, position);
    require(sourceLayers(), pair.source(), "source", position);
    require(targetLayers(), pair.target(), "target", position);
    checkLinks(pair, position);
    corpus.add(pair);
    casing.add(corpus.targets().get(corpus.size() - 1).words(), pair.target().words());
    if (sourceLayers().contains(Layer.TAGS)) {
      pair.source().tags().forEach(tag -> tagCounts.merge(tag, 1L, Long::sum));
    }
  }

  private void require(Set<Layer> layers, AnalyzedSentence sentence, String side, String position) {
    for (Layer layer : Layer.values()) {
      if (layers.contains(layer) && !sentence.has(layer)) {
        throw new BadInputException(
            position,
            options.model
                + " needs "
                + layer.name().toLowerCase(Locale.ROOT)
                + " on the "
                + side
                + " side; give it parsed");
      }
    }
  }

  private void checkLinks(SentencePair pair, String position) {
    Alignment links = pair.alignment();
    if (corpus.size() > 0 && corpus.alignments().isEmpty() != (links == null)) {
      throw new BadInputException(position, "either all pairs bring their word links, or none");
    }
    for (int link = 0; links != null && link < links.size(); link++) {
      if (links.source(link) >= pair.source().size()
          || links.target(link) >= pair.target().size()) {
        throw new BadInputException(
            position,
            "link " + links.source(link) + "-" + links.target(link) + " is outside the pair");
      }
    }
  }

  /**
   * Has the model tuned as the last stage of training, so that it replaces an earlier one only when
   * tuned.
   */
  public void tuneOn(TuningOptions how, DevelopmentSet text) {
    tuning = directory -> new Tuner(how, progress).tune(directory, text);
  }

  /** Refuses now, before the pairs are read, a directory that training would refuse at its end. */
  public static void checkDestination(Path directory) {
    Workspace.requireReplaceable(directory);
    Path above = directory.toAbsolutePath().getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    if (above != null && !(Files.isDirectory(above) && Files.isWritable(above))) {
      throw new BadInputException(
          directory, "cannot be created, because " + above + " is no folder that you may write in");
    }
  }

  /**
   * Trains the model into a directory, and loads it. An earlier model there is replaced only once
   * the new one is whole. After an interruption, the same call goes on from the last finished
   * stage.
   */
  public Model train(Path directory) {
    return train(directory, RuleStage.local(options.workers, progress));
  }

  /** Trains with the rules counted elsewhere, as the Spark module does. */
  @Internal
  public Model train(Path directory, RuleStage rules) {
    if (skipped > 0) {
      progress.warn(
          "Skipped "
              + skipped
              + (skipped == 1 ? " pair" : " pairs")
              + " with an empty side or over "
              + MAX_WORDS
              + " words: "
              + String.join("; ", firstSkipped)
              + (skipped > SKIPS_NAMED ? "; and more" : ""));
    }
    if (corpus.size() == 0) {
      throw new BadInputException("There are no sentence pairs to train on");
    }
    sides.finish();
    TrainingRun run = new TrainingRun(options, blueprint, corpus, progress);
    try (Workspace workspace = Workspace.open(directory, run.fingerprint(), progress)) {
      Map<String, Long> sizes = run.runStages(workspace, rules);
      casing.write(workspace.model().resolve(ModelFiles.RECASER));
      FixedOptions.write(options.model, blueprint.options().values(), workspace.model());
      new Manifest(
              new ManifestJson.Content(
                  options.model,
                  options.strict,
                  options.sourceLanguage,
                  options.targetLanguage,
                  sourceLayers(),
                  blueprint.options().values(),
                  blueprint.initialWeights(),
                  new TreeMap<>(tagCounts),
                  sizes,
                  workspace.checksums()))
          .write(workspace.model());
      tuning.accept(workspace.model());
      workspace.publish();
    }
    return Model.load(directory);
  }
}
