package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.terms.SentenceText;

/** Prefers the translations in which what a tag encloses stays together. */
public final class MarkupCohesion {
  /** How many translations are compared. */
  public static final int LIST_LENGTH = 20;

  /** What each word that intrudes on a span costs, in places of the list. */
  private static final int PLACES_PER_FAULT = 20;

  private MarkupCohesion() {}

  /** Returns a list, which was best first, with the translation that suits the spans in front. */
  public static List<TranslatedSentence> preferred(
      List<TranslatedSentence> translations, SentenceText source, List<Span> enclosed) {
    List<BitSet> spans = enclosed.stream().map(span -> wordsIn(span, source.places())).toList();
    int best = 0;
    int lowest = Integer.MAX_VALUE;
    for (int rank = 0; rank < Math.min(translations.size(), LIST_LENGTH) && rank < lowest; rank++) {
      Alignment links = translations.get(rank).alignment();
      int cost = rank + PLACES_PER_FAULT * spans.stream().mapToInt(s -> faults(s, links)).sum();
      if (cost < lowest) {
        lowest = cost;
        best = rank;
      }
    }
    List<TranslatedSentence> ordered = new ArrayList<>(translations);
    ordered.add(0, ordered.remove(best));
    return ordered;
  }

  private static BitSet wordsIn(Span span, List<Span> places) {
    BitSet words = new BitSet();
    for (int word = 0; word < places.size(); word++) {
      words.set(
          word, places.get(word).start() < span.end() && places.get(word).end() > span.start());
    }
    return words;
  }

  /** Counts the target words amid a span's own that translate something else. To vanish is one. */
  private static int faults(BitSet words, Alignment links) {
    BitSet own = new BitSet();
    BitSet foreign = new BitSet();
    for (int link = 0; link < links.size(); link++) {
      (words.get(links.source(link)) ? own : foreign).set(links.target(link));
    }
    if (own.isEmpty()) {
      return 1;
    }
    return foreign.get(own.nextSetBit(0), own.length()).cardinality();
  }
}
