package org.metataxis.parser;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.metataxis.base.Internal;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.TreebankParsers;

/** Lets training and translation reach this module. */
@Internal
public final class ParserService implements TreebankParsers {
  @Override
  public Parser load(Path directory) {
    return TrainedParser.load(directory);
  }

  @Override
  public Parser read(String language, MappedFile weights) {
    return TrainedParser.read(language, weights);
  }

  @Override
  public void train(
      String language,
      Path treebank,
      Consumer<Consumer<String>> text,
      Path directory,
      Workers workers,
      Progress progress) {
    ParserTraining.of(language, treebank)
        .withLines(text)
        .withThreads(workers.threads())
        .withProgress(progress)
        .run(directory);
  }
}
