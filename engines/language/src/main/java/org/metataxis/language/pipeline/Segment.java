package org.metataxis.language.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.terms.Prescription;
import org.metataxis.language.terms.SentenceText;

/**
 * A sentence on its way through the pipeline. Each stage adds what is still missing.
 *
 * @param text the sentence as written, or its words joined by spaces if only those are known
 * @param provenance where it comes from
 * @param analysis its words and trees; null until it has any
 * @param places each word's characters in the text; empty to have them found
 * @param terms the translations that are prescribed for stretches of the text
 * @param kept stretches that stay as they are, as far as no term covers them
 * @param protections placeholders and the like, which the model places as typed tokens
 * @param enclosed stretches that inline markup encloses, which should stay together
 */
public record Segment(
    String text,
    Provenance provenance,
    @Nullable AnalyzedSentence analysis,
    List<Span> places,
    List<Prescription> terms,
    List<Span> kept,
    List<Protection> protections,
    List<Span> enclosed) {
  private static final Pattern BREAK = Pattern.compile("\\h*+\\R\\s*+");

  /**
   * Where a sentence comes from.
   *
   * @param position names its place in an error or a warning
   * @param context that of the message which it is part of
   */
  public record Provenance(String position, MessageContext context) {}

  /** Returns a sentence of raw text. */
  public static Segment of(String text, String position) {
    return new Segment(
        text,
        new Provenance(position, MessageContext.NONE),
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Returns a sentence that has its words already. */
  public static Segment of(AnalyzedSentence sentence, String position) {
    String raw = sentence.raw();
    return of(raw != null ? raw : String.join(" ", sentence.words()), position).with(sentence);
  }

  /** Returns the name of its place, for an error or a warning. */
  public String position() {
    return provenance.position();
  }

  /** Returns what a catalog says of the message that it is part of. */
  public MessageContext context() {
    return provenance.context();
  }

  /** Returns this sentence as part of a message. */
  public Segment withContext(MessageContext context) {
    return new Segment(
        text,
        new Provenance(position(), context),
        analysis,
        places,
        terms,
        kept,
        protections,
        enclosed);
  }

  /** Returns the words and trees, to a stage that comes after the one that makes them. */
  public AnalyzedSentence sentence() {
    return Objects.requireNonNull(analysis, "analysis");
  }

  /** Returns this sentence with another analysis. The places stay only if the words do. */
  public Segment with(AnalyzedSentence better) {
    boolean sameWords = analysis != null && analysis.words().equals(better.words());
    return new Segment(
        text,
        provenance,
        better,
        sameWords ? places : List.of(),
        terms,
        kept,
        protections,
        enclosed);
  }

  /** Returns this sentence with words that have been cut from its text. */
  public Segment with(AnalyzedSentence words, List<Span> wordPlaces) {
    return new Segment(text, provenance, words, wordPlaces, terms, kept, protections, enclosed);
  }

  /** Tells whether it is yet to be cut into words. Those that a reader gives are a first guess. */
  public boolean isRaw() {
    return analysis == null
        || (analysis.raw() != null
            && places.isEmpty()
            && Arrays.stream(Layer.values()).noneMatch(analysis::has));
  }

  /** Tells whether the text shows how the sentence is written, and not just its words. */
  public boolean showsSpacing() {
    return sentence().raw() != null || !text.equals(String.join(" ", sentence().words()));
  }

  /** Returns this sentence with further terms, which rank below its own. */
  public Segment withTerms(List<Prescription> more) {
    return new Segment(
        text,
        provenance,
        analysis,
        places,
        Stream.concat(terms.stream(), more.stream()).toList(),
        kept,
        protections,
        enclosed);
  }

  Segment withOnlyTerms(List<Prescription> others) {
    return new Segment(
        text, provenance, analysis, places, List.copyOf(others), kept, protections, enclosed);
  }

  /** Returns this sentence with further stretches to keep. */
  Segment withKept(List<Span> more) {
    return new Segment(
        text,
        provenance,
        analysis,
        places,
        terms,
        Stream.concat(kept.stream(), more.stream()).toList(),
        protections,
        enclosed);
  }

  /** Returns this sentence with these protected spans, and no others. */
  public Segment withProtections(List<Protection> spans) {
    return new Segment(text, provenance, analysis, places, terms, kept, spans, enclosed);
  }

  /** Returns this sentence with the stretches that its markup encloses. */
  public Segment withEnclosed(List<Span> spans) {
    return new Segment(text, provenance, analysis, places, terms, kept, protections, spans);
  }

  /** Returns the text with the place of each word. */
  public SentenceText located() {
    List<String> words = sentence().words();
    return places.isEmpty() ? SentenceText.of(text, words) : new SentenceText(text, words, places);
  }

  /** Returns the text on one line. Scripts without spaces get none for a line break. */
  public String unwrapped() {
    if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return text;
    }
    return BREAK
        .matcher(text)
        .replaceAll(
            found ->
                found.start() > 0
                        && found.end() < text.length()
                        && Scripts.isWrappedWithoutSpace(text.codePointBefore(found.start()))
                        && Scripts.isWrappedWithoutSpace(text.codePointAt(found.end()))
                    ? ""
                    : " ");
  }
}
