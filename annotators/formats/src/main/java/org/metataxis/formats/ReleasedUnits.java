package org.metataxis.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.formats.migration.StoredPair;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.TargetPlaces;

/**
 * Reads the units of a CAS from its annotations alone, since the reader that made them is no more.
 */
final class ReleasedUnits {
  private ReleasedUnits() {}

  static List<StoredPair> read(JCas source, JCas target) {
    List<Span> places = MarkupLayer.units(source);
    List<MarkedText> units = sources(source, places);
    List<MarkedText> translations = TargetUnits.read(units, source, target);
    List<ReviewNote> reviews = TargetUnits.reviews(source, target);
    List<Span> targets = MarkupLayer.units(target);
    Optional<TargetPlaces> links = links(source, target);
    return IntStream.range(0, units.size())
        .mapToObj(
            unit -> {
              int from = places.get(unit).start();
              int to = targets.get(unit).start();
              int length = translations.get(unit).text().length();
              return new StoredPair(
                  units.get(unit),
                  translations.get(unit),
                  reviews.get(unit),
                  span ->
                      links
                          .flatMap(all -> all.of(new Span(from + span.start(), from + span.end())))
                          .filter(found -> found.start() >= to && found.end() <= to + length)
                          .map(found -> new Span(found.start() - to, found.end() - to)));
            })
        .toList();
  }

  private static List<MarkedText> sources(JCas source, List<Span> places) {
    Deque<Mark> marks = new ArrayDeque<>(MarkupLayer.readTarget(source).marks());
    List<MarkedText> units = new ArrayList<>();
    for (Span place : places) {
      List<Mark> own = new ArrayList<>();
      while (!marks.isEmpty() && marks.element().end() <= place.end()) {
        Mark mark = marks.remove();
        own.add(mark.at(mark.start() - place.start(), mark.end() - place.start()));
      }
      units.add(
          new MarkedText(
              source.getDocumentText().substring(place.start(), place.end()), own, List.of()));
    }
    return units;
  }

  /** A view that no model wrote, or that was cut into other tokens, has none. */
  private static Optional<TargetPlaces> links(JCas source, JCas target) {
    try {
      return source.getAnnotationIndex(Translation.class).stream()
          .filter(translation -> target.getViewName().equals(translation.getTargetView()))
          .findFirst()
          .map(translation -> new TargetPlaces(source, translation.getModel(), target));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
