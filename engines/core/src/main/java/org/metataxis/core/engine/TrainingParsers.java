package org.metataxis.core.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.trees.TreebankParsers;

/**
 * The parsers that a training names. One that is given as a treebank is trained first, beside the
 * model, and learns its word classes from the corpus too.
 */
final class TrainingParsers {
  private final TrainingOptions options;
  private final List<ParallelText> corpora;
  private final Path model;
  private final Progress progress;
  private final List<Path> trainedHere = new ArrayList<>();

  TrainingParsers(
      TrainingOptions options, List<ParallelText> corpora, Path model, Progress progress) {
    this.options = options;
    this.corpora = corpora;
    this.model = model.toAbsolutePath().normalize();
    this.progress = progress;
  }

  /** Returns the options with a directory for each parser that the model has a use for. */
  TrainingOptions resolve() {
    TranslationModel kind = options.plan().configuration().model();
    return options.withParserDirectories(
        directory(
            options.sourceParser,
            "source",
            options.sourceLanguage,
            kind.sourceLayers(),
            SentencePair::source),
        directory(
            options.targetParser,
            "target",
            options.targetLanguage,
            kind.targetLayers(),
            SentencePair::target));
  }

  private @Nullable Path directory(
      @Nullable Path given,
      String side,
      String language,
      Set<Layer> needed,
      Function<SentencePair, AnalyzedSentence> text) {
    if (given == null) {
      return null;
    }
    if (needed.isEmpty()) {
      progress.warn(options.model + " needs no " + side + " trees, so " + given + " is not used");
      return null;
    }
    if (Files.isDirectory(given)) {
      String own = ParserManifest.read(given).language();
      if (!LanguageCode.primary(own).equals(LanguageCode.primary(language))) {
        throw new BadInputException(
            given, "parses " + own + ", but the " + side + " language is " + language);
      }
      return given;
    }
    Path directory = model.resolveSibling("." + model.getFileName() + "." + side + "-parser");
    trainedHere.add(directory);
    TreebankParsers.installed()
        .train(language, given, action -> read(text, action), directory, options.workers, progress);
    return directory;
  }

  private void read(Function<SentencePair, AnalyzedSentence> side, Consumer<String> action) {
    for (ParallelText text : corpora.stream().filter(ParallelText::isRereadable).toList()) {
      try (PairReader pairs =
          text.open(
              options.sourceLanguage,
              options.targetLanguage,
              new TreeRepair.Tally(),
              Progress.SILENT)) {
        for (SentencePair pair = pairs.next(); pair != null; pair = pairs.next()) {
          action.accept(Segment.of(side.apply(pair), "").unwrapped());
        }
      }
    }
  }

  /** Deletes the parsers that were trained for this run. */
  void discard() {
    trainedHere.forEach(Workspace::discard);
  }
}
