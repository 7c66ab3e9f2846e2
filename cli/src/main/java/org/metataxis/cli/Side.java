package org.metataxis.cli;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;

/**
 * One language of a corpus, and what a model needs to know of its sentences.
 *
 * @param language the language's code
 * @param tokenized whether plain text is already tokens
 * @param layers the analysis that every sentence must have
 */
record Side(String language, boolean tokenized, Set<Layer> layers) {
  /** Tokens as they are, in any language. */
  static final Side TOKENS = new Side("und", true, Set.of());

  /** Returns this side for references, which need no analysis. */
  Side wordsOnly() {
    return new Side(language, tokenized, Set.of());
  }

  /**
   * Returns a sentence with every layer that is needed. Each sentence that a command reads passes
   * through here, so this is where a parser supplies what the file lacks.
   *
   * @param position names the sentence's place in an error
   */
  AnalyzedSentence analyze(AnalyzedSentence sentence, Supplier<String> position) {
    if (layers.stream().allMatch(sentence::has)) {
      return sentence;
    }
    String missing =
        layers.stream()
            .filter(layer -> !sentence.has(layer))
            .sorted()
            .map(Side::describe)
            .collect(Collectors.joining(" and "));
    throw new BadInputException(
        position.get(),
        "the model needs " + missing + ", which this input lacks. Give it parsed text");
  }

  private static String describe(Layer layer) {
    return switch (layer) {
      case TAGS -> "part-of-speech tags";
      case DEPENDENCIES -> "dependency trees (CoNLL-U)";
      case CONSTITUENTS -> "constituency trees (Penn brackets, see --source-trees)";
    };
  }
}
