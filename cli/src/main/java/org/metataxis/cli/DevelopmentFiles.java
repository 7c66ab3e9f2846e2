package org.metataxis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.DevelopmentSet;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;

/** Reads the text that a model is tuned on. */
final class DevelopmentFiles {
  private DevelopmentFiles() {}

  static DevelopmentSet read(
      Inputs inputs,
      Path file,
      @Nullable Path trees,
      List<Path> references,
      Side source,
      Side target,
      int threads) {
    List<AnalyzedSentence> sources =
        new ArrayList<>(inputs.sentences(file, trees, source, threads));
    while (!sources.isEmpty() && sources.get(sources.size() - 1).size() == 0) {
      sources.remove(sources.size() - 1);
    }
    if (sources.isEmpty()) {
      throw new BadInputException(file, "has no sentences to tune on");
    }
    Function<Path, List<List<String>>> words =
        path ->
            inputs.sentences(path, null, target.wordsOnly()).stream()
                .map(AnalyzedSentence::words)
                .toList();
    return new DevelopmentSet(
        sources, References.read(references, words, List::isEmpty, file, sources.size()));
  }
}
