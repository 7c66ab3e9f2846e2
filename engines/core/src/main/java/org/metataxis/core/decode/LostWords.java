package org.metataxis.core.decode;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.learn.LinkLexicon;
import org.metataxis.core.text.Alignment;

/**
 * Finds the source words of which a translation shows no trace. That a word has no link says
 * little, since an aligner often links only one part of a compound. So it is lost only if none of
 * its usual translations is there, not even inside another word. Safe to share among threads.
 */
final class LostWords {
  /** A word is known by so many of its first letters, whatever its ending. */
  private static final int STEM = 5;

  private final LinkLexicon lexicon;
  private final Map<String, List<String>> stems = new ConcurrentHashMap<>();

  LostWords(LinkLexicon lexicon) {
    this.lexicon = lexicon;
  }

  BitSet in(List<String> source, List<String> target, Alignment links) {
    BitSet lost = new BitSet();
    lost.set(0, source.size());
    IntStream.range(0, links.size()).map(links::source).forEach(lost::clear);
    String text = target.stream().map(Vocabulary::fold).collect(Collectors.joining(" "));
    for (int word : lost.stream().toArray()) {
      List<String> traces = stemsOf(Vocabulary.fold(source.get(word)));
      lost.set(word, !traces.isEmpty() && traces.stream().noneMatch(text::contains));
    }
    return lost;
  }

  /** Only the model's own words are remembered, so that the map is bounded. */
  private List<String> stemsOf(String word) {
    if (!lexicon.knows(word)) {
      return List.of();
    }
    return stems.computeIfAbsent(
        word,
        key ->
            lexicon.tellingTranslations(key).stream()
                .map(one -> one.substring(0, Math.min(STEM, one.length())))
                .toList());
  }
}
