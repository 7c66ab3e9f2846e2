package org.metataxis.files.document;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.result.Span;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.language.unit.TargetHabits;

/**
 * How the documents of one run are read.
 *
 * @param options what a file does not say about itself
 * @param sentencePerLine whether each line of raw text is one sentence
 * @param trees a file with further trees of the same sentences
 * @param splitter finds the sentences of running text
 * @param target decides which units the plurals of a catalog have
 * @param modelCutsWords whether the model has the tokenizer or parser that it was trained with
 */
public record ReadContext(
    ReadOptions options,
    boolean sentencePerLine,
    @Nullable Path trees,
    Function<String, List<Span>> splitter,
    TargetHabits target,
    boolean modelCutsWords) {
  /** Reads for no target in particular. */
  public ReadContext(
      ReadOptions options,
      boolean sentencePerLine,
      @Nullable Path trees,
      Function<String, List<Span>> splitter) {
    this(options, sentencePerLine, trees, splitter, TargetHabits.UNKNOWN, false);
  }

  ReadContext withoutTarget() {
    return new ReadContext(
        options,
        sentencePerLine,
        trees,
        splitter,
        TargetHabits.UNKNOWN.withFuzzyRepair(target.repairsFuzzy()),
        modelCutsWords);
  }

  /** Returns the sentences of a text that has none marked. */
  public List<Span> sentences(String text) {
    return sentencePerLine ? SentenceSplitter.lines(text) : splitter.apply(text);
  }
}
