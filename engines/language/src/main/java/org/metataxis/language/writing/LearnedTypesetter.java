package org.metataxis.language.writing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Writes with the case and the spacing of the training text, in the layout of the source. */
final class LearnedTypesetter implements Typesetter {
  private final Casing casing;
  private final SpacingModel spacing;
  private final Detokenizer rules;

  LearnedTypesetter(Casing casing, SpacingModel spacing, Detokenizer rules) {
    this.casing = casing;
    this.spacing = spacing;
    this.rules = rules;
  }

  @Override
  public Result write(List<Word> words, MaskedSentence source, Alignment links) {
    List<String> cased = casing.apply(words, source);
    GapClues clues = new GapClues(words.stream().map(Word::key).toList(), cased, source, rules);
    String[] gaps = new String[words.size()];
    for (int i = 1; i < gaps.length; i++) {
      String fixed = fixedGap(words, i, source);
      Gap gap = spacing.before(i, clues);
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
}
