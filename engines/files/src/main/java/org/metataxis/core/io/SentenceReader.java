package org.metataxis.core.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;

/** Streams the sentences of a file. Every fault is a {@link BadInputException}. */
public interface SentenceReader extends AutoCloseable {
  /** Returns the next sentence, which may be empty, or null after the last. */
  @Nullable AnalyzedSentence next();

  /** Returns {@code "file, line N"} for the start of the sentence last returned. */
  String position();

  @Override
  void close();

  /** Returns all remaining sentences. */
  default List<AnalyzedSentence> readAll() {
    List<AnalyzedSentence> sentences = new ArrayList<>();
    for (AnalyzedSentence sentence = next(); sentence != null; sentence = next()) {
      sentences.add(sentence);
    }
    return sentences;
  }

  /** Opens CoNLL-U, Penn brackets or plain text, whichever the file holds. */
  static SentenceReader open(Path file, ReadOptions options, TreeRepair.Tally repairs) {
    return open(file, null, options, repairs);
  }

  /** Opens a file, and adds to its sentences the trees of a second one, if that is given. */
  static SentenceReader open(
      Path file, @Nullable Path trees, ReadOptions options, TreeRepair.Tally repairs) {
    return open(LineReader.open(file, options.encoding()), trees, options, repairs);
  }

  /** Reads a sentence a line, whatever the lines look like, and takes them over. */
  @Internal
  static SentenceReader ofLines(LineReader lines, ReadOptions options) {
    return new PlainReader(lines, options);
  }

  /** Reads from lines that are already open, such as standard input, and takes them over. */
  @Internal
  static SentenceReader open(
      LineReader lines, @Nullable Path trees, ReadOptions options, TreeRepair.Tally repairs) {
    try {
      FileKind kind = FileKind.of(lines);
      SentenceReader sentences =
          switch (kind) {
            case CONLLU -> new ConlluReader(lines, repairs);
            case PENN -> new PennReader(lines);
            case PLAIN -> new PlainReader(lines, options);
            case XMI, TMX, TSV ->
                throw new BadInputException(
                    lines.name(),
                    "is " + kind + ", but CoNLL-U, Penn brackets or plain text is needed here");
          };
      if (trees == null) {
        return sentences;
      }
      boolean raw = kind == FileKind.PLAIN && !options.tokenized();
      return TreeZipper.open(sentences, lines.name(), raw, trees, options, repairs);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }
}
