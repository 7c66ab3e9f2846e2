package org.metataxis.parser;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;
import org.metataxis.parser.treebank.Treebank;

/**
 * Trains a parser from a treebank. The same input gives the same bytes on any number of threads.
 * Each method but {@link #run} returns a changed copy.
 */
public final class ParserTraining {
  private final String language;
  private final Path treebank;
  private @Nullable Path trees;
  private @Nullable Path development;
  private Consumer<Consumer<String>> text = action -> {};
  private Workers workers = Workers.all();
  private Progress progress = Progress.SILENT;

  private ParserTraining(String language, Path treebank) {
    this.language = language;
    this.treebank = treebank;
  }

  /** Starts to describe a training on a file of CoNLL-U. */
  public static ParserTraining of(String language, Path treebank) {
    return new ParserTraining(LanguageCode.ofName(language), treebank);
  }

  private ParserTraining changed(Consumer<ParserTraining> change) {
    ParserTraining copy = new ParserTraining(language, treebank);
    copy.trees = trees;
    copy.development = development;
    copy.text = text;
    copy.workers = workers;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** Adds Penn brackets over the same sentences, so that the parser builds constituents too. */
  public ParserTraining withTrees(Path file) {
    return changed(copy -> copy.trees = file);
  }

  /** Sets a treebank to score the finished parser on. The scores go to the progress as a note. */
  public ParserTraining withDevelopment(Path file) {
    return changed(copy -> copy.development = file);
  }

  /** Adds plain text of the language, from which words that the treebank lacks get classes. */
  public ParserTraining withText(Path file) {
    return changed(copy -> copy.text = text.andThen(action -> readLines(file, action)));
  }

  /** Adds text that is in no file of its own. */
  @Internal
  public ParserTraining withLines(Consumer<Consumer<String>> lines) {
    return changed(copy -> copy.text = text.andThen(lines));
  }

  /** Sets the number of threads. By default there is one per processor. */
  public ParserTraining withThreads(int threads) {
    return changed(copy -> copy.workers = new Workers(threads));
  }

  /** Sets what hears of progress. By default nothing does. */
  public ParserTraining withProgress(Progress listener) {
    return changed(copy -> copy.progress = listener);
  }

  private static void readLines(Path file, Consumer<String> action) {
    try (LineReader lines = LineReader.open(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        action.accept(line);
      }
    }
  }

  /**
   * Trains into a directory. An earlier parser there is replaced only once the new one is whole.
   *
   * @throws BadInputException with the file and the line, if a treebank is malformed
   */
  public TrainedParser run(Path directory) {
    progress.begin("Reading the treebank", 0);
    Treebank heldOut = development == null ? null : Treebank.read(development, language);
    Treebank read = Treebank.read(treebank, language);
    Treebank all = trees == null ? read : read.withTrees(trees);
    try (Workspace workspace = Workspace.openFor(ParserManifest.FILES, directory, progress)) {
      TrainedParser parser = new StepTraining(all, workers, progress).train(language, text);
      parser.write(workspace.model(), all);
      workspace.publish();
      if (heldOut != null) {
        progress.note(ParserEvaluation.of(parser, heldOut).table().stripTrailing());
      }
      return parser;
    }
  }
}
