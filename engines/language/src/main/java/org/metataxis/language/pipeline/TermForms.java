package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.terms.Inflections;
import org.metataxis.language.terms.Prescription;

/**
 * Settles the forms of terms that may be inflected. A term takes the form that the model writes
 * when left alone, or else the one with which the sentence scores best.
 *
 * @param search translates a sentence whose terms are exact
 */
record TermForms(Inflections inflections, Function<Segment, PipelineResult> search) {
  private static final int MOST_FORMS = 6;

  PipelineResult translate(Segment segment) {
    List<Prescription> terms = new ArrayList<>(segment.terms());
    int[] open = IntStream.range(0, terms.size()).filter(term -> isOpen(terms.get(term))).toArray();
    if (open.length == 0) {
      return search.apply(segment);
    }
    PipelineResult free =
        search.apply(segment.withOnlyTerms(terms.stream().filter(term -> !isOpen(term)).toList()));
    for (int term : open) {
      terms.set(term, terms.get(term).exactly(choose(segment, terms, term, free)));
    }
    PipelineResult result = search.apply(segment.withOnlyTerms(terms));
    for (int term : open) {
      String text = Objects.requireNonNull(terms.get(term).translation());
      if (startsSentence(text, result)) {
        int second = text.offsetByCodePoints(0, 1);
        terms.set(
            term,
            terms
                .get(term)
                .exactly(
                    Character.toString(Character.toTitleCase(text.codePointAt(0)))
                        + text.substring(second)));
        return search.apply(segment.withOnlyTerms(terms));
      }
    }
    return result;
  }

  private static boolean isOpen(Prescription term) {
    return term.use() == Prescription.Use.ANY_FORM || term.use() == Prescription.Use.INFLECTED;
  }

  private String choose(Segment segment, List<Prescription> terms, int index, PipelineResult free) {
    Prescription term = terms.get(index);
    String base = Objects.requireNonNull(term.translation());
    Optional<String> own = asWritten(base, linkedWords(term, free));
    List<String> others = inflections.formsOf(base).stream().limit(MOST_FORMS).toList();
    List<String> all = Stream.concat(Stream.of(base), others.stream()).toList();

    if (own.isPresent() || others.isEmpty()) {
      return own.orElse(base);
    }
    Map<String, Double> scores = new LinkedHashMap<>();
    for (String form : term.use() == Prescription.Use.INFLECTED ? others : all) {
      List<Prescription> tried = new ArrayList<>(terms);
      tried.set(index, term.exactly(form));
      search.apply(segment.withOnlyTerms(tried)).translations().stream()
          .limit(1)
          .forEach(best -> scores.put(form, best.score()));
    }
    return scores.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(base);
  }

  /**
   * Returns the term with the ending that each of its words has in a translation, if all are there.
   */
  private static Optional<String> asWritten(String term, Set<String> written) {
    List<String> forms = new ArrayList<>();
    for (String word : term.split(" ", -1)) {
      Optional<String> form =
          written.stream()
              .flatMap(other -> Inflections.inFormOf(word, other).stream())
              .min(Comparator.comparing(found -> !found.equals(word)));
      if (form.isEmpty()) {
        return Optional.empty();
      }
      forms.add(form.get());
    }
    return Optional.of(String.join(" ", forms));
  }

  private static Set<String> linkedWords(Prescription term, PipelineResult free) {
    Set<String> words = new LinkedHashSet<>();
    if (free.failure() == null) {
      Alignment links = free.translations().get(0).alignment();
      List<Span> places = free.segment().located().places();
      for (int link = 0; link < links.size(); link++) {
        Span place = places.get(links.source(link));
        if (place.start() < term.end() && term.start() < place.end()) {
          words.add(Vocabulary.fold(free.target().words().get(links.target(link))));
        }
      }
    }
    return words;
  }

  /** A term with a capital inside, such as iPhone, stays. So does all of a source in lower case. */
  private static boolean startsSentence(String term, PipelineResult result) {
    return term.codePoints().noneMatch(Character::isUpperCase)
        && result.text().replaceFirst("^[^\\p{L}\\p{N}]+", "").startsWith(term)
        && !Character.isLowerCase(
            result.segment().text().codePoints().filter(Character::isLetter).findFirst().orElse(0));
  }
}
