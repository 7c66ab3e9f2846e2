package org.metataxis.parser.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Scripts;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Folds;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.learn.Perceptron;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.treebank.Paragraph;

/** Decides from left to right at which gaps between characters a word ends. Immutable. */
public final class WordCutter {
  private static final int NO_CUT = 0;
  private static final int TOKEN = 1;

  /** The outcome for a cut between two words of one token, as in "do|n't". */
  private static final int INNER = 2;

  /** Words may hold spaces only if at least one in this many of the treebank's does. */
  private static final int RAREST_SPACED = 500;

  private final Lexicon lexicon;
  private final boolean spacedWords;
  private final Classifier classifier;

  private record Lesson(Paragraph paragraph, Lexicon lexicon) {}

  private WordCutter(Lexicon lexicon, boolean spacedWords, Classifier classifier) {
    this.lexicon = lexicon;
    this.spacedWords = spacedWords;
    this.classifier = classifier;
  }

  /** Trains on running text. */
  public static WordCutter train(List<Paragraph> paragraphs, int epochs) {
    Folds<Paragraph> folds = new Folds<>(paragraphs);
    List<Lexicon> lexicons = folds.each(Characters::lexicon);
    boolean spaced =
        paragraphs.stream()
                .flatMap(one -> one.sentences().stream())
                .flatMap(one -> one.forms().stream())
                .mapToInt(form -> form.indexOf(' ') < 0 ? 0 : RAREST_SPACED)
                .average()
                .orElse(0)
            >= 1;
    List<Lesson> lessons =
        IntStream.range(0, paragraphs.size())
            .mapToObj(i -> new Lesson(paragraphs.get(i), lexicons.get(folds.of(i))))
            .toList();
    return new WordCutter(
        lexicons.get(Folds.COUNT),
        spaced,
        Perceptron.train(
            INNER + 1, lessons, epochs, (lesson, judge) -> teach(lesson, spaced, judge)));
  }

  private static void teach(Lesson lesson, boolean spaced, Decider judge) {
    int[] right = new int[lesson.paragraph.text().length()];
    lesson.paragraph.sentences().stream()
        .flatMap(one -> UntaggedWord.of(one).stream())
        .forEach(piece -> right[piece.place().start()] = piece.joined() ? INNER : TOKEN);
    cut(
        new Characters(lesson.paragraph.text(), lesson.lexicon),
        spaced,
        Boundaries.NONE,
        (clues, gap) -> {
          judge.decide(clues, right[gap]);
          return right[gap];
        });
  }

  /** Reads what {@link #write} wrote. */
  public static WordCutter read(TableInput in) {
    return new WordCutter(Lexicon.read(in), in.number() != 0, Classifier.read(in));
  }

  /** Stores the cutter. */
  public void write(TableOutput out) {
    lexicon.write(out);
    out.number(spacedWords ? 1 : 0);
    classifier.write(out);
  }

  /**
   * Returns the words of a text, with contractions not yet expanded. Only white space lies between
   * them.
   */
  public List<UntaggedWord> cut(String text, Boundaries given) {
    return cut(
        new Characters(text, lexicon),
        spacedWords,
        given,
        (clues, gap) -> classifier.decide(clues, Decider.UNKNOWN));
  }

  private static List<UntaggedWord> cut(
      Characters characters,
      boolean spaced,
      Boundaries given,
      ToIntBiFunction<Clues, Integer> choice) {
    String text = characters.text;
    BitSet edges = new BitSet();
    BitSet inside = new BitSet();
    for (Span span : Stream.concat(given.words().stream(), given.phrases().stream()).toList()) {
      edges.set(span.start());
      edges.set(span.end());
    }
    given.words().stream()
        .filter(span -> span.length() > 0)
        .forEach(span -> inside.set(span.start() + 1, span.end()));
    List<UntaggedWord> pieces = new ArrayList<>();
    Clues clues = new Clues();
    int start = -1;
    int end = -1;
    int settled = -1;
    boolean joined = false;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (Scripts.isSpace(c)) {
        continue;
      }
      int cut;
      if (start >= 0 && inside.get(at)) {
        cut = NO_CUT;
      } else if (start < 0
          || edges.get(at)
          || edges.get(end)
          || (end < at && !(spaced && end + 1 == at && text.charAt(end) == ' '))) {
        cut = TOKEN;
      } else {
        cut =
            end == at && (at < settled || isOneCharacter(text, at))
                ? NO_CUT
                : choice.applyAsInt(characters.describe(start, at, clues), at);
      }
      if (cut != NO_CUT) {
        if (start >= 0) {
          pieces.add(new UntaggedWord(text.substring(start, end), new Span(start, end), joined));
        }
        joined = cut == INNER && end == at;
        start = at;
        settled = characters.endOfPlainWord(at);
      }
      end = at + Character.charCount(c);
    }
    if (start >= 0) {
      pieces.add(new UntaggedWord(text.substring(start, end), new Span(start, end), joined));
    }
    return pieces;
  }

  /** Tells whether a reader sees one character on both sides of a gap. */
  private static boolean isOneCharacter(String text, int gap) {
    int c = text.codePointAt(gap);
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == '\u200d'
        || text.charAt(gap - 1) == '\u200d'
        || (c >= 0x1f3fb && c <= 0x1f3ff);
  }
}
