package org.metataxis.language.writing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.pipeline.MaskedSentence;

/**
 * What a source sentence shows about the spacing of its translation. Words are matched by their
 * spelling, since training counts the spacing before it has any links.
 */
final class SourceSpacing {
  /** A language has its own habits with these, whatever the source does. */
  private static final String CONVENTIONAL = ".,;:!?%\"'";

  private final MaskedSentence source;
  private final Map<String, IntArrayList> unitsOf = new HashMap<>();

  SourceSpacing(MaskedSentence source) {
    this.source = source;
    for (int slot = 0; slot < source.size() && source.gapBefore(0) != null; slot++) {
      unitsOf.computeIfAbsent(source.written(slot), word -> new IntArrayList(1)).add(slot);
    }
  }

  /** Returns for each word the slot that is spelled alike, the n-th for the n-th; -1 for none. */
  int[] match(List<String> words) {
    Object2IntOpenHashMap<String> seen = new Object2IntOpenHashMap<>();
    int[] slots = new int[words.size()];
    for (int i = 0; i < slots.length; i++) {
      IntArrayList alike = unitsOf.get(words.get(i));
      slots[i] =
          alike == null
              ? -1
              : alike.getInt(Math.min(seen.addTo(words.get(i), 1), alike.size() - 1));
    }
    return slots;
  }

  /** Returns the source's gap between two neighbours of the translation, if it has a say. */
  @Nullable Gap between(String left, int leftUnit, String right, int rightUnit) {
    if (isConventional(left) || isConventional(right)) {
      boolean codeFollows =
          rightUnit > 0
              && source.protection(rightUnit) != null
              && source.written(rightUnit - 1).equals(left);
      return codeFollows ? Gap.of(source.gapBefore(rightUnit)) : null;
    }
    if (leftUnit >= 0
        && leftUnit + 1 < source.size()
        && source.written(leftUnit + 1).equals(right)) {
      return Gap.of(source.gapBefore(leftUnit + 1));
    }
    Gap after =
        leftUnit >= 0 && isSymbol(left.charAt(left.length() - 1))
            ? beside(leftUnit + 1, leftUnit + 1)
            : null;
    Gap before =
        rightUnit >= 0 && isSymbol(right.charAt(0)) ? beside(rightUnit - 1, rightUnit) : null;
    return after == null || (before != null && before != Gap.NONE) ? before : after;
  }

  /** A symbol's gap says something only beside a word of a script with spaces. */
  private @Nullable Gap beside(int neighbour, int gap) {
    if (neighbour < 0 || neighbour >= source.size() || source.written(neighbour).isEmpty()) {
      return null;
    }
    boolean word =
        source.protection(neighbour) != null
            || Scripts.joins(source.written(neighbour).codePointAt(0));
    return word ? Gap.of(source.gapBefore(gap)) : null;
  }

  private static boolean isConventional(String word) {
    return word.isEmpty()
        || (word.length() == 1
            && !Character.isLetterOrDigit(word.charAt(0))
            && !isSymbol(word.charAt(0)));
  }

  private static boolean isSymbol(char c) {
    return c < 0x7f && !Character.isLetterOrDigit(c) && CONVENTIONAL.indexOf(c) < 0;
  }
}
