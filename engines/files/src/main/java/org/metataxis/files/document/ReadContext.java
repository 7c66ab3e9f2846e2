package org.metataxis.files.document;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.result.Span;
import org.metataxis.language.reading.sentences.SentenceSplitter;

/**
 * How the documents of one run are read.
 *
 * @param options what a file does not say about itself
 * @param sentencePerLine whether each line of raw text is one sentence
 * @param trees a file with further trees of the same sentences
 * @param splitter finds the sentences of running text
 */
public record ReadContext(
    ReadOptions options,
    boolean sentencePerLine,
    @Nullable Path trees,
    Function<String, List<Span>> splitter) {
  /** Returns the sentences of a text that has none marked. */
  public List<Span> sentences(String text) {
    return sentencePerLine ? SentenceSplitter.lines(text) : splitter.apply(text);
  }
}
