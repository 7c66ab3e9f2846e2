package org.metataxis.core.parse;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;

/** Analyzes the sentences of one language. Safe to share among threads. */
public interface Parser {

  /**
   * Splits one sentence into the words that this parser was trained on. Each token is a piece of
   * the text as written, and only white space lies between them.
   */
  List<Tokenizer.Token> tokens(String sentence);

  /**
   * Adds the wanted layers that a sentence lacks, and keeps its words and the layers that it has. A
   * sentence that cannot be parsed gets flat trees.
   *
   * @param warnings hears why a sentence got flat trees
   */
  AnalyzedSentence complete(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings);

  /** Like {@link #complete}, but first splits a sentence anew if it is still raw text. */
  default AnalyzedSentence parse(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings) {
    String raw = sentence.raw();
    AnalyzedSentence split =
        raw == null
            ? sentence
            : AnalyzedSentence.of(tokens(raw).stream().map(Tokenizer.Token::text).toList());
    return complete(split, wanted, warnings);
  }
}
