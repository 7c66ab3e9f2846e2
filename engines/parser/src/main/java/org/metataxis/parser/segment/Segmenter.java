package org.metataxis.parser.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.core.result.Span;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.treebank.Paragraph;
import org.metataxis.parser.treebank.Treebank;

/**
 * The three steps from text to words: cutting words, ending sentences and expanding contractions.
 */
public record Segmenter(WordCutter words, SentenceCutter sentences, Contractions contractions) {
  /**
   * The most sentences in a training paragraph. A longer one, as in a treebank that marks no
   * paragraphs, is cut into parts.
   */
  private static final int LONGEST_PARAGRAPH = 10;

  /** Trains all three. */
  public static Segmenter train(Treebank treebank, int epochs) {
    List<Paragraph> paragraphs = treebank.paragraphs(LONGEST_PARAGRAPH);
    return new Segmenter(
        WordCutter.train(paragraphs, epochs),
        SentenceCutter.train(paragraphs, epochs),
        Contractions.train(treebank.sentences(), epochs));
  }

  /** Reads what {@link #write} wrote. */
  public static Segmenter read(TableInput in) {
    return new Segmenter(WordCutter.read(in), SentenceCutter.read(in), Contractions.read(in));
  }

  /** Stores all three. */
  public void write(TableOutput out) {
    words.write(out);
    sentences.write(out);
    contractions.write(out);
  }

  /**
   * Returns the words of each sentence, with contractions not yet expanded. A line break ends a
   * sentence, unless the line looks wrapped.
   */
  public List<List<UntaggedWord>> split(String text, Boundaries given) {
    BitSet unbroken = new BitSet();
    Stream.concat(given.words().stream(), given.phrases().stream())
        .filter(span -> span.length() > 0)
        .forEach(span -> unbroken.set(span.start() + 1, span.end()));
    List<UntaggedWord> pieces = words.cut(text, given);
    List<List<UntaggedWord>> found = new ArrayList<>();
    int first = 0;
    int next = 0;
    for (Span paragraph : SentenceSplitter.paragraphs(text)) {
      while (next < pieces.size() && pieces.get(next).place().start() < paragraph.end()) {
        next++;
      }
      if (next == pieces.size() || !unbroken.get(pieces.get(next).place().start())) {
        found.addAll(sentences.cut(pieces.subList(first, next), unbroken));
        first = next;
      }
    }
    return found;
  }
}
