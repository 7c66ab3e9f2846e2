package org.metataxis.parser.tag;

import java.util.Arrays;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;

/** Tags from left to right, and leaves close calls to the parser. Immutable. */
public final class Tagger {
  private static final int LONGEST_PREFIX = 4;
  private static final int LONGEST_SUFFIX = 5;

  /**
   * The second-best tag is offered to the parser if it is less than this many times {@link
   * #GAP_STEP} behind the best.
   */
  private static final int GAPS = 8;

  private static final int GAP_STEP = 8 * Classifier.UNIT;

  /** Gives a word the set of tags that it had in training. */
  private final Lexicon ambiguity;

  private final Classifier classifier;

  Tagger(Lexicon ambiguity, Classifier classifier) {
    this.ambiguity = ambiguity;
    this.classifier = classifier;
  }

  /** Reads what {@link #write} wrote. */
  public static Tagger read(TableInput in) {
    return new Tagger(Lexicon.read(in), Classifier.read(in));
  }

  /** Stores the tagger. */
  public void write(TableOutput out) {
    ambiguity.write(out);
    classifier.write(out);
  }

  /** Tags a sentence. */
  public Guesses guess(EncodedWords words) {
    Guesses guesses =
        new Guesses(new int[words.size()], new int[words.size()], new int[words.size()]);
    int[] seen = seenTags(words, ambiguity);
    Clues clues = new Clues();
    for (int i = 0; i < words.size(); i++) {
      int[] scores = classifier.scores(describe(words, seen, guesses.first(), i, clues));
      int best = Classifier.best(scores, Decider.UNKNOWN);
      int rival = Classifier.best(scores, best);
      int gap =
          rival == Decider.UNKNOWN
              ? GAPS
              : Math.min(GAPS, (scores[best] - scores[rival]) / GAP_STEP);
      guesses.first()[i] = best + 1;
      guesses.second()[i] = gap < GAPS ? rival + 1 : 0;
      guesses.gaps()[i] = gap;
    }
    return guesses;
  }

  static int[] seenTags(EncodedWords words, Lexicon ambiguity) {
    int[] seen = new int[words.size()];
    Arrays.setAll(seen, i -> ambiguity.get(words.form(i)) + 1);
    return seen;
  }

  static Clues describe(EncodedWords words, int[] seen, int[] tags, int i, Clues clues) {
    int form = words.form(i);
    int before = EncodedWords.at(tags, i - 1);
    int next = EncodedWords.at(seen, i + 1);
    clues.clear().add(0);
    for (int offset = -2; offset <= 2; offset++) {
      clues.add(words.form(i + offset));
    }
    for (int offset = -1; offset <= 1; offset++) {
      clues.add(words.suffix(i + offset));
      clues.add(words.wordClass(i + offset));
    }
    clues.add(words.shape(i), i == 0 ? 0 : 1);
    clues.add(words.shape(i), form);
    clues.add(words.shape(i), seen[i]);
    clues.add(words.shape(i), words.shape(i - 1));
    clues.add(words.shape(i), words.shape(i + 1));
    clues.add(form, words.form(i - 1));
    clues.add(form, words.form(i + 1));
    clues.add(before);
    clues.add(before, EncodedWords.at(tags, i - 2));
    clues.add(before, form);
    clues.add(before, seen[i]);
    clues.add(before, words.suffix(i));
    clues.add(before, next);
    clues.add(seen[i]);
    clues.add(next);
    clues.add(next, form);
    clues.add(next, seen[i]);
    clues.add(next, EncodedWords.at(seen, i + 2));
    clues.add(seen[i], words.form(i - 1));
    clues.add(seen[i], words.form(i + 1));
    clues.add(form, EncodedWords.at(seen, i + 2));
    String word = words.folded(i);
    clues.add(Clues.bucket(word.length()));
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, word.length()); length++) {
      clues.addToBag(0, length, Clues.hash(word, word.length() - length, word.length()));
      if (length <= LONGEST_PREFIX) {
        clues.addToBag(1, length, Clues.hash(word, 0, length));
      }
    }
    return clues;
  }
}
