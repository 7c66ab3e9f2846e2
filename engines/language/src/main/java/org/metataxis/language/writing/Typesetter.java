package org.metataxis.language.writing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.writing.casing.Recaser;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Turns the words of a translation into text. Safe to share among threads. */
public final class Typesetter {
  static final String CASE_FILE = "target.case";

  private final Recaser recaser;
  private final Detokenizer rules;
  private final @Nullable Learned learned;

  /** What a model of the first edition of the text rules lacks. */
  private record Learned(Casing casing, SpacingModel spacing) {}

  /**
   * A translation as people write it.
   *
   * @param words with their case
   */
  public record Result(List<String> words, SourceLayout.Written written) {}

  /** Opens the files of a model. */
  public Typesetter(Path directory, TextRules target) {
    recaser = Recaser.open(directory.resolve(CASE_FILE));
    rules = Detokenizer.forLanguage(target.language());
    learned =
        target.isFirstEdition()
            ? null
            : new Learned(
                new Casing(recaser, target.spelling(), target.abbreviations()),
                new SpacingModel(directory));
  }

  /** Writes the translation of a sentence, whose tokens are linked to the words. */
  public Result write(List<Word> words, MaskedSentence source, Alignment links) {
    if (learned == null) {
      return byRules(words);
    }
    List<String> cased = learned.casing.apply(words, source);
    GapClues clues = new GapClues(words.stream().map(Word::key).toList(), cased, source, rules);
    String[] gaps = new String[words.size()];
    for (int i = 1; i < gaps.length; i++) {
      String fixed = fixedGap(words, i, source);
      Gap gap = learned.spacing.before(i, clues);
      gaps[i] =
          fixed != null
              ? fixed
              : gap == Gap.NONE && wouldMerge(words.get(i - 1), words.get(i))
                  ? clues.fallback(i).text
                  : gap.text;
    }
    return new Result(
        cased,
        SourceLayout.write(cased, gaps, source, links, word -> words.get(word).gap() == null));
  }

  /** Neighbours that both pass through keep what stood between them. */
  private static @Nullable String fixedGap(List<Word> words, int i, MaskedSentence source) {
    Word word = words.get(i);
    if (word.gap() != null || word.copyOf() < 1 || words.get(i - 1).copyOf() != word.copyOf() - 1) {
      return word.gap();
    }
    String gap = source.gapBefore(word.copyOf());
    return gap == null || gap.contains("\n") ? null : gap;
  }

  /** Habit alone must not change a number or a protected span by joining it to its neighbour. */
  private static boolean wouldMerge(Word left, Word right) {
    if (left.text().isEmpty() || right.text().isEmpty()) {
      return false;
    }
    int last = left.text().codePointBefore(left.text().length());
    int first = right.text().codePointAt(0);
    return (Character.isDigit(last) && Character.isDigit(first))
        || ((left.isFixed() || right.isFixed()) && Scripts.joins(last) && Scripts.joins(first));
  }

  /** A term goes to the rules as one token, so that it keeps the spacing it was given. */
  private Result byRules(List<Word> words) {
    List<String> cased =
        recaser.recase(
            words.stream().mapToInt(Word::id).toArray(), words.stream().map(Word::text).toList());
    List<String> pieces = new ArrayList<>();
    int[] pieceOf = new int[cased.size()];
    int[] within = new int[cased.size()];
    for (int i = 0; i < cased.size(); i++) {
      String gap = words.get(i).gap();
      String before = gap == null ? "" : pieces.remove(pieces.size() - 1) + gap;
      pieceOf[i] = pieces.size();
      within[i] = before.length();
      pieces.add(before + cased.get(i));
    }
    Detokenizer.Joined joined = rules.join(pieces);
    return new Result(
        cased,
        new SourceLayout.Written(
            joined.text(),
            IntStream.range(0, cased.size())
                .mapToObj(i -> joined.starts().getInt(pieceOf[i]) + within[i])
                .toList()));
  }
}
