package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.terms.SentenceText;

/** Prefers the translations in which what a tag encloses survives, and stays together. */
public final class MarkupCohesion {
  /** How many translations are compared. */
  public static final int LIST_LENGTH = 20;

  /** What each word that intrudes on a span costs, in places of the list. */
  private static final int PLACES_PER_FAULT = 20;

  /** As how many faults it counts that a span is left without a word of its own. */
  private static final int LOSS = 5;

  private MarkupCohesion() {}

  /** Returns a list, which was best first, with the translation that suits the spans in front. */
  public static List<TranslatedSentence> preferred(
      List<TranslatedSentence> translations, SentenceText source, List<Span> enclosed) {
    SpanIndex places = new SpanIndex(source.places());
    List<Span> spans =
        enclosed.stream()
            .map(span -> places.in(span).summaryStatistics())
            .filter(words -> words.getCount() > 0)
            .map(words -> new Span(words.getMin(), words.getMax() + 1))
            .toList();
    int best = 0;
    long lowest = Long.MAX_VALUE;
    for (int rank = 0; rank < Math.min(translations.size(), LIST_LENGTH) && rank < lowest; rank++) {
      long cost = rank + PLACES_PER_FAULT * faults(spans, source.words(), translations.get(rank));
      if (cost < lowest) {
        lowest = cost;
        best = rank;
      }
    }
    List<TranslatedSentence> ordered = new ArrayList<>(translations);
    ordered.add(0, ordered.remove(best));
    return ordered;
  }

  /**
   * Counts the target words amid a span's own that translate something else, and the spans that
   * vanish or merge with another into one word.
   */
  private static long faults(
      List<Span> spans, List<String> source, TranslatedSentence translation) {
    List<String> target = translation.target().words();
    Alignment links = translation.alignment();
    Span[] targets = new Span[source.size()];
    Span[] sources = new Span[target.size()];
    for (int link = 0; link < links.size(); link++) {
      int from = links.source(link);
      int to = links.target(link);
      targets[from] = hull(targets[from], new Span(to, to + 1));
      sources[to] = hull(sources[to], new Span(from, from + 1));
    }
    Map<Integer, Span> owners = new HashMap<>();
    long faults = 0;
    for (Span span : spans) {
      Span own =
          Arrays.stream(targets, span.start(), span.end())
              .filter(Objects::nonNull)
              .reduce(MarkupCohesion::hull)
              .orElse(null);
      if (own == null || (hasWord(source, span) && !hasWord(target, own))) {
        faults += LOSS;
      } else if (own.length() == 1
          && !SpanIndex.overlap(owners.computeIfAbsent(own.start(), word -> span), span)) {
        faults += LOSS;
      } else {
        faults +=
            Arrays.stream(sources, own.start(), own.end())
                .filter(from -> from != null && !SpanIndex.contains(span, from))
                .count();
      }
    }
    return faults;
  }

  private static Span hull(@Nullable Span one, Span other) {
    return one == null
        ? other
        : new Span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end()));
  }

  private static boolean hasWord(List<String> words, Span span) {
    return words.subList(span.start(), span.end()).stream()
        .anyMatch(word -> word.codePoints().anyMatch(Character::isLetterOrDigit));
  }
}
