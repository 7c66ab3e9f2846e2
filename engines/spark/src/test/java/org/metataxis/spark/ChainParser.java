package org.metataxis.spark;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.parse.ParserProvider;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/** A parser for the language xx, in which each word depends on the next. */
public final class ChainParser implements ParserProvider, Parser {
  @Override
  public List<String> languages() {
    return List.of("xx");
  }

  @Override
  public List<Artifact> artifacts(String language) {
    return List.of();
  }

  @Override
  public Parser parser(String language) {
    return this;
  }

  @Override
  public List<org.metataxis.core.surface.Tokenizer.Token> tokens(String sentence) {
    return org.metataxis.core.surface.Tokenizer.forLanguage("xx").tokens(sentence);
  }

  @Override
  public AnalyzedSentence complete(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings) {
    int size = sentence.size();
    List<String> labels = Collections.nCopies(size, "X");
    int[] heads =
        IntStream.range(0, size)
            .map(word -> word + 1 < size ? word + 1 : DependencyTree.NO_HEAD)
            .toArray();
    return new AnalyzedSentence(
        sentence.words(),
        labels,
        new DependencyTree(heads, labels),
        new ConstituentTree("ROOT", 0, size, List.of()));
  }
}
