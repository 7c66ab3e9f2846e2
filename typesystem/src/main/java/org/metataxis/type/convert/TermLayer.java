package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.terms.Prescription;
import org.metataxis.language.terms.SentenceText;
import org.metataxis.type.ForbiddenTerm;
import org.metataxis.type.Term;

/** Reads the annotations that steer translation: terms, markup, and what is kept verbatim. */
@Internal
public final class TermLayer {
  private final List<Type> keptTypes;
  private final MarkedText marked;
  private final MessageLayer messages;

  /**
   * Prepares to read a view.
   *
   * @param keptTypes full or short names of span types, whose subtypes count too
   * @throws BadInputException if a name is not that of exactly one span type
   */
  public TermLayer(JCas view, List<String> keptTypes) {
    this.keptTypes = keptTypes.stream().map(name -> SpanTypes.named(view, name)).toList();
    this.marked = MarkupLayer.read(view);
    this.messages = new MessageLayer(view);
  }

  /**
   * Returns the terms that start in a sentence, cut off at its end, with offsets from its start.
   */
  private static List<Prescription> prescriptions(Sentence sentence) {
    Stream<Prescription> required =
        asMade(sentence, Term.class)
            .map(
                term ->
                    over(
                        within(sentence, term),
                        term.getTranslation(),
                        term.getLanguage(),
                        Prescription.Use.EXACT));
    Stream<Prescription> forbidden =
        asMade(sentence, ForbiddenTerm.class)
            .map(
                term ->
                    over(
                        within(sentence, term),
                        term.getTranslation(),
                        term.getLanguage(),
                        Prescription.Use.FORBIDDEN))
            .filter(term -> term.translation() != null);
    return Stream.concat(required, forbidden).toList();
  }

  private static Prescription over(
      Span place, @Nullable String translation, @Nullable String language, Prescription.Use use) {
    return new Prescription(place.start(), place.end(), translation, language, use);
  }

  /**
   * Returns the annotations that start in a sentence, oldest first. An older CAS may lack the type.
   */
  private static <T extends Annotation> Stream<T> asMade(Sentence sentence, Class<T> kind) {
    Type type = sentence.getJCas().getTypeSystem().getType(kind.getName());
    return type == null
        ? Stream.empty()
        : startingIn(sentence, type)
            .sorted(Comparator.comparingInt(Annotation::_id))
            .map(kind::cast);
  }

  /** Annotates the terms of a sentence that it does not have yet, such as a glossary's. */
  public static void addMissing(
      Sentence sentence, List<Prescription> terms, String targetLanguage) {
    List<Prescription> present = prescriptions(sentence);
    terms.stream()
        .filter(term -> !present.contains(term))
        .forEach(term -> add(sentence.getJCas(), sentence.getBegin(), term, targetLanguage));
  }

  /** Annotates a term whose offsets count from a place in a view. */
  public static void add(JCas view, int offset, Prescription term, String targetLanguage) {
    String translation = term.translation() == null ? null : XmlText.legal(term.translation());
    if (!term.forbids()) {
      Term required = new Term(view, offset + term.start(), offset + term.end());
      if (translation != null) {
        required.setTranslation(translation);
      }
      required.setLanguage(targetLanguage);
      required.addToIndexes();
    } else if (translation != null
        && view.getTypeSystem().getType(ForbiddenTerm.class.getName()) != null) {
      ForbiddenTerm forbidden = new ForbiddenTerm(view, offset + term.start(), offset + term.end());
      forbidden.setTranslation(translation);
      forbidden.setLanguage(targetLanguage);
      forbidden.addToIndexes();
    }
  }

  /** Returns a sentence as the pipeline takes it, with all that its translation must obey. */
  public Segment segment(AnnotatedSentence annotated, String document) {
    Sentence sentence = annotated.sentence();
    List<Span> places = places(annotated);
    List<Span> kept = new ArrayList<>();
    keptTypes.forEach(
        type -> startingIn(sentence, type).forEach(one -> kept.add(within(sentence, one))));
    MarkedText own = marked.slice(new Span(sentence.getBegin(), sentence.getEnd()));
    return new Segment(
        sentence.getCoveredText(),
        new Segment.Provenance(
            document + ", offset " + sentence.getBegin(), messages.contextOf(sentence)),
        places.isEmpty() ? null : annotated.analysis(),
        places,
        prescriptions(sentence),
        kept,
        own.protections(),
        own.enclosed());
  }

  private static Stream<Annotation> startingIn(Sentence sentence, Type type) {
    return sentence
        .getJCas()
        .<Annotation>select(type)
        .coveredBy(sentence)
        .includeAnnotationsWithEndBeyondBounds()
        .asList()
        .stream();
  }

  /** Returns a sentence's text with its tokens. */
  static SentenceText located(AnnotatedSentence annotated) {
    return new SentenceText(
        annotated.sentence().getCoveredText(),
        annotated.tokens().stream().map(Token::getText).toList(),
        places(annotated));
  }

  /** Returns the characters of each token, counted from the start of its sentence. */
  private static List<Span> places(AnnotatedSentence annotated) {
    return annotated.tokens().stream().map(token -> within(annotated.sentence(), token)).toList();
  }

  private static Span within(Sentence sentence, Annotation annotation) {
    int start = Math.max(annotation.getBegin(), sentence.getBegin());
    int end = Math.max(start, Math.min(annotation.getEnd(), sentence.getEnd()));
    return new Span(start - sentence.getBegin(), end - sentence.getBegin());
  }
}
