package org.metataxis.type.convert;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Counts the faults that were worked around in the layers of a run's views, for one warning at the
 * end.
 */
final class LayerWarnings {
  long doubledTokens;
  long uncoveredWords;
  long straddlingTokens;
  long outsideWords;

  void add(LayerWarnings more) {
    doubledTokens += more.doubledTokens;
    uncoveredWords += more.uncoveredWords;
    straddlingTokens += more.straddlingTokens;
    outsideWords += more.outsideWords;
  }

  List<String> warnings() {
    return Stream.of(
            said(
                doubledTokens,
                "Ignored %s that other tokens overlap. Run only one tokenizer.",
                "token"),
            said(uncoveredWords, "Found %s without a Token, and took each as one.", "word"),
            said(
                straddlingTokens,
                "Found %s across the edge of a Sentence; the part outside may come out twice.",
                "token"),
            said(outsideWords, "Left %s outside every Sentence untranslated.", "word"))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> said(long count, String sentence, String noun) {
    return count == 0
        ? Optional.empty()
        : Optional.of(sentence.formatted(count + " " + noun + (count == 1 ? "" : "s")));
  }
}
