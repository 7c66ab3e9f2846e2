package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;

/**
 * Cuts a very long sentence and its translation where no link crosses. Placing a mark looks at all
 * words of its stretch, so this keeps the time in proportion to the length.
 */
final class Stretches {
  /** A stretch has at least this many source words, so an ordinary sentence is never cut. */
  private static final int SHORTEST = 100;

  private Stretches() {}

  /** Some source words, and the target words that translate them. */
  record Stretch(Span source, Span target) {}

  /** Returns stretches that hold all words of both sides, in order. */
  static List<Stretch> of(Alignment links, int sourceWords, int targetWords) {
    // For each source word, the first target word that it or a later one is linked to.
    int[] firstAfter = new int[sourceWords + 1];
    int[] last = new int[sourceWords];
    Arrays.fill(firstAfter, targetWords);
    Arrays.fill(last, -1);
    for (int link = 0; link < links.size(); link++) {
      int word = links.source(link);
      firstAfter[word] = Math.min(firstAfter[word], links.target(link));
      last[word] = Math.max(last[word], links.target(link));
    }
    for (int word = sourceWords - 1; word >= 0; word--) {
      firstAfter[word] = Math.min(firstAfter[word], firstAfter[word + 1]);
    }
    List<Stretch> stretches = new ArrayList<>();
    int source = 0;
    int target = 0;
    int reached = 0;
    for (int word = 1; word + SHORTEST <= sourceWords; word++) {
      reached = Math.max(reached, last[word - 1] + 1);
      if (word - source >= SHORTEST
          && target < reached
          && reached <= firstAfter[word]
          && reached < targetWords) {
        stretches.add(new Stretch(new Span(source, word), new Span(target, reached)));
        source = word;
        target = reached;
      }
    }
    stretches.add(new Stretch(new Span(source, sourceWords), new Span(target, targetWords)));
    return stretches;
  }
}
