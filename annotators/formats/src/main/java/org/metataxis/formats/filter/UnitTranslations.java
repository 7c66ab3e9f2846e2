package org.metataxis.formats.filter;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;

/** Gives the translations of a file's units, as its filter comes to them. */
public interface UnitTranslations {
  /**
   * A translation.
   *
   * @param review what a reviewer is told of it, if anything
   */
  record Reviewed<T>(T translation, @Nullable ReviewNote review) {}

  /**
   * Returns a unit's translation, which lists its marks in order; nothing leaves it as it is, with
   * a warning.
   */
  Optional<Reviewed<MarkedText>> ofUnit(MarkedText unit);

  /**
   * Returns the translation of a whole message with its syntax, whose units are then not asked for.
   */
  default Optional<Reviewed<String>> ofMessage(String message) {
    return Optional.empty();
  }

  /** Gives translations one after the other, each with its review if there are any. */
  static UnitTranslations inOrder(List<MarkedText> translations, List<ReviewNote> reviews) {
    Iterator<MarkedText> next = translations.iterator();
    Iterator<ReviewNote> nextReview = reviews.iterator();
    return unit ->
        Optional.of(new Reviewed<>(next.next(), nextReview.hasNext() ? nextReview.next() : null));
  }
}
