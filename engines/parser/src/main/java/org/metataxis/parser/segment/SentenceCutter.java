package org.metataxis.parser.segment;

import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.learn.Perceptron;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.treebank.Paragraph;

/** Decides after which tokens of a paragraph a sentence ends. Immutable. */
public final class SentenceCutter {
  private static final Lexicon NO_CLASSES = Lexicon.of(Int2IntMaps.EMPTY_MAP);

  private final Classifier classifier;

  private SentenceCutter(Classifier classifier) {
    this.classifier = classifier;
  }

  /** Trains on running text. */
  public static SentenceCutter train(List<Paragraph> paragraphs, int epochs) {
    return new SentenceCutter(Perceptron.train(2, paragraphs, epochs, SentenceCutter::teach));
  }

  private static void teach(Paragraph paragraph, Decider judge) {
    List<UntaggedWord> pieces = new ArrayList<>();
    BitSet opens = new BitSet();
    for (ParsedSentence sentence : paragraph.sentences()) {
      opens.set(pieces.size());
      pieces.addAll(UntaggedWord.of(sentence));
    }
    cut(
        pieces,
        new BitSet(),
        (clues, next) -> {
          judge.decide(clues, opens.get(next) ? 1 : 0);
          return opens.get(next);
        });
  }

  /** Reads what {@link #write} wrote. */
  public static SentenceCutter read(TableInput in) {
    return new SentenceCutter(Classifier.read(in));
  }

  /** Stores the cutter. */
  public void write(TableOutput out) {
    classifier.write(out);
  }

  /**
   * Returns the words of each sentence.
   *
   * @param unbroken the offsets at which no sentence may start
   */
  public List<List<UntaggedWord>> cut(List<UntaggedWord> paragraph, BitSet unbroken) {
    return cut(
        paragraph, unbroken, (clues, next) -> classifier.decide(clues, Decider.UNKNOWN) == 1);
  }

  private static List<List<UntaggedWord>> cut(
      List<UntaggedWord> pieces, BitSet unbroken, BiPredicate<Clues, Integer> opens) {
    EncodedWords words =
        new EncodedWords(pieces.stream().map(UntaggedWord::form).toList(), NO_CLASSES);
    List<List<UntaggedWord>> sentences = new ArrayList<>();
    Clues clues = new Clues();
    int first = 0;
    for (int next = 1; next <= pieces.size(); next++) {
      if (next == pieces.size()
          || (!pieces.get(next).joined()
              && !unbroken.get(pieces.get(next).place().start())
              && opens.test(describe(pieces, words, first, next, clues), next))) {
        sentences.add(pieces.subList(first, next));
        first = next;
      }
    }
    return sentences;
  }

  private static Clues describe(
      List<UntaggedWord> pieces, EncodedWords words, int first, int next, Clues clues) {
    int spaced = spacedBefore(pieces, next);
    int last = words.form(next - 1);
    clues.clear().add(spaced);
    for (int offset = -2; offset <= 1; offset++) {
      clues.add(words.form(next + offset));
      clues.add(words.shape(next + offset));
    }
    clues.add(last, spaced, spacedBefore(pieces, next - 1), spacedBefore(pieces, next + 1));
    clues.add(last, words.shape(next), spaced);
    clues.add(last, words.form(next));
    clues.add(last, words.form(next - 2));
    clues.add(last, words.shape(next - 2), words.shape(next));
    clues.add(words.form(next), words.shape(next));
    clues.add(words.form(next), words.shape(next), words.isMark(next - 1) ? 1 : 0);
    clues.add(words.form(next), spaced, spacedBefore(pieces, next + 1));
    clues.add(words.form(next), words.form(next + 1));
    clues.add(words.shape(next - 1), words.shape(next), spaced);
    clues.add(words.shape(next - 1), words.shape(next), words.shape(next + 1));
    clues.add(words.suffix(next - 1), words.shape(next));
    clues.add(Clues.bucket(next - first), words.shape(next - 1));
    clues.add(words.form(first), last);
    clues.add(Clues.bucket(pieces.size() - next), words.shape(next));
    return clues;
  }

  private static int spacedBefore(List<UntaggedWord> pieces, int index) {
    return index <= 0
            || index >= pieces.size()
            || pieces.get(index - 1).place().end() < pieces.get(index).place().start()
        ? 1
        : 0;
  }
}
