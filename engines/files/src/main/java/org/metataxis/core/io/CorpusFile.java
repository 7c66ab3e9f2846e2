package org.metataxis.core.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.Corpora;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.corpus.format.TextPairReader;

/**
 * A parallel corpus in one file: TMX, XLIFF, a catalog of gettext (PO or MO), Qt or Xcode, or a
 * table such as TSV or CSV. A folder stands for all such files below it.
 *
 * @param file the file, which may be compressed
 * @param sourceLanguage the code of the language to read as the source
 * @param targetLanguage the code of the language to read as the target
 * @param columns a table's source and target column, counted from 1; empty to have them found
 */
public record CorpusFile(
    Path file, String sourceLanguage, String targetLanguage, List<Integer> columns) {

  /** Checks the columns. */
  public CorpusFile {
    columns = List.copyOf(columns);
    if (!columns.isEmpty()
        && (columns.size() != 2
            || Collections.min(columns) < 1
            || columns.get(0).equals(columns.get(1)))) {
      throw new BadInputException("Give two different columns, counted from 1, as in 2,3");
    }
  }

  /** Starts a pass over the corpus as it was written. */
  @Internal
  public TextPairReader open(@Nullable Charset encoding, Progress progress) {
    return new Corpora(List.of(file), sourceLanguage, targetLanguage, columns, encoding, progress);
  }

  /** Starts a pass that gives the sentences which two line-aligned plain files would give. */
  public PairReader open(
      ReadOptions source, ReadOptions target, @Nullable Path alignment, Progress progress) {
    return open(List.of(), source, target, alignment, progress);
  }

  /** The same for this corpus and further ones, as one. */
  PairReader open(
      List<Path> further,
      ReadOptions source,
      ReadOptions target,
      @Nullable Path alignment,
      Progress progress) {
    List<Path> all = Stream.concat(Stream.of(file), further.stream()).toList();
    return sentences(
        new Corpora(all, sourceLanguage, targetLanguage, columns, source.encoding(), progress),
        source,
        target,
        alignment);
  }

  /** Returns the sentences of some pairs that come from this file. */
  PairReader sentences(
      TextPairReader texts, ReadOptions source, ReadOptions target, @Nullable Path alignment) {
    Queue<String> translations = new ArrayDeque<>();
    AtomicReference<String> context = new AtomicReference<>("");
    Supplier<@Nullable String> sentences =
        () -> {
          TextPair pair = texts.next();
          if (pair == null) {
            return null;
          }
          translations.add(pair.target());
          context.set(pair.context());
          return pair.source();
        };
    try {
      PairReader pairs =
          new ParallelFiles(file, null, file, alignment)
              .zip(
                  new Column(texts, sentences, new LineSplitter(source)),
                  new Column(texts, translations::poll, new LineSplitter(target)));
      return new KeyedPairs(pairs, context::get);
    } catch (RuntimeException e) {
      texts.close();
      throw e;
    }
  }

  private record KeyedPairs(PairReader pairs, Supplier<String> lastKey) implements PairReader {
    @Override
    public @Nullable SentencePair next() {
      return pairs.next();
    }

    @Override
    public String position() {
      return pairs.position();
    }

    @Override
    public String context() {
      return lastKey.get();
    }

    @Override
    public void close() {
      pairs.close();
    }
  }

  /** One language of the corpus, as if it were a file of its own. */
  private record Column(
      TextPairReader texts, Supplier<@Nullable String> lines, LineSplitter splitter)
      implements SentenceReader {
    @Override
    public @Nullable AnalyzedSentence next() {
      String line = lines.get();
      return line == null ? null : splitter.split(line, this::position);
    }

    @Override
    public String position() {
      return texts.position();
    }

    @Override
    public void close() {
      texts.close();
    }
  }
}
