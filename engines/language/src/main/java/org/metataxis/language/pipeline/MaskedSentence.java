package org.metataxis.language.pipeline;

import it.unimi.dsi.fastutil.objects.Reference2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TermSpan;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.Prescription;
import org.metataxis.language.terms.SentenceText;

/**
 * A sentence as a model sees it, in training and in translation. Each of its units is a word under
 * its key, a protected span under the token of its kind, or a term; each knows how it is written.
 */
public final class MaskedSentence {
  private final Segment segment;
  private final TextRules rules;
  private final ContractedSentence units;
  private final boolean showsSpacing;
  private final Span[] places;
  private final @Nullable Protection[] protections;

  /**
   * Lays the terms and the protected spans over the words of an analyzed sentence.
   *
   * @param targetLanguage the language whose terms count
   */
  public static MaskedSentence of(Segment segment, TextRules rules, String targetLanguage) {
    SentenceText located = segment.located();
    Map<Prescription, Protection> typed = typed(segment, located, rules);
    List<Prescription> prescribed = new ArrayList<>(wholeTerms(segment));
    prescribed.addAll(typed.keySet());
    List<Span> kept = new ArrayList<>(segment.kept());
    if (rules.isFirstEdition()) {
      for (Protection span : segment.protections()) {
        Span place = new Span(span.start(), span.end());
        if (span.kind() == SpanKind.CUSTOM || located.isCut(place)) {
          kept.add(place);
        }
      }
    } else if (segment.showsSpacing()) {
      // Another annotator may have made tokens of a list mark.
      kept.add(new Span(0, ListMarks.afterListMarks(segment.text())));
    }
    return new MaskedSentence(
        segment, rules, located, located.placed(prescribed, kept, targetLanguage), typed);
  }

  /**
   * Lays terms that are given by their tokens, and the protected spans that they leave.
   *
   * @throws BadInputException if the terms overlap or leave the sentence
   */
  public static MaskedSentence of(Segment segment, List<TermSpan> terms, TextRules rules) {
    ContractedSentence.check(segment.sentence(), terms);
    SentenceText located = segment.located();
    BitSet taken = new BitSet();
    List<SentenceText.Placed> fixed = new ArrayList<>();
    for (TermSpan term : terms) {
      taken.set(term.firstWord(), term.lastWord() + 1);
      int start = located.places().get(term.firstWord()).start() + term.startOffset();
      int end = located.places().get(term.lastWord()).start() + term.endOffset();
      fixed.add(
          new SentenceText.Placed(term, new Prescription(start, end, term.translation(), null)));
    }
    Map<Prescription, Protection> typed = typed(segment, located, rules);
    if (!typed.isEmpty()) {
      located.placed(List.copyOf(typed.keySet()), List.of(), rules.language()).stream()
          .filter(one -> typed.containsKey(one.origin()))
          .filter(one -> taken.get(one.span().firstWord(), one.span().lastWord() + 1).isEmpty())
          .forEach(fixed::add);
      fixed.sort(Comparator.comparingInt(one -> one.span().firstWord()));
    }
    return new MaskedSentence(segment, rules, located, fixed, typed);
  }

  /**
   * Returns the protected spans that are typed tokens, each under a prescription of itself. A
   * pattern does not cut a token that was given.
   */
  private static Map<Prescription, Protection> typed(
      Segment segment, SentenceText located, TextRules rules) {
    Map<Prescription, Protection> typed = new Reference2ObjectLinkedOpenHashMap<>();
    if (!rules.isFirstEdition()) {
      segment.protections().stream()
          .filter(
              span ->
                  span.kind() == SpanKind.CUSTOM
                      || !located.isPartOfWord(new Span(span.start(), span.end())))
          .forEach(
              span ->
                  typed.put(
                      new Prescription(
                          span.start(),
                          span.end(),
                          segment.text().substring(span.start(), span.end()),
                          null),
                      span));
    }
    return typed;
  }

  /** A term may hold a protected span, but not a part of one. */
  private static List<Prescription> wholeTerms(Segment segment) {
    BitSet inside = new BitSet();
    segment.protections().forEach(span -> inside.set(span.start() + 1, span.end()));
    return segment.terms().stream()
        .filter(term -> !inside.get(term.start()) && !inside.get(term.end()))
        .toList();
  }

  private MaskedSentence(
      Segment segment,
      TextRules rules,
      SentenceText located,
      List<SentenceText.Placed> fixed,
      Map<Prescription, Protection> typed) {
    this.segment = segment;
    this.rules = rules;
    this.showsSpacing = segment.showsSpacing();
    this.units =
        new ContractedSentence(
            segment.sentence(), fixed.stream().map(SentenceText.Placed::span).toList());
    this.places = new Span[units.size()];
    this.protections = new Protection[units.size()];
    Iterator<SentenceText.Placed> next = fixed.iterator();
    int reached = 0;
    for (int unit = 0; unit < places.length; unit++) {
      Span word = located.places().get(units.tokens(unit, unit + 1).start());
      int start = Math.max(reached, word.start());
      int end = units.isToken(unit) ? word.end() : start + units.text(unit).length();
      if (units.translation(unit) != null) {
        Prescription origin = next.next().origin();
        protections[unit] = typed.get(origin);
        start = Math.max(reached, origin.start());
        end = origin.end();
      }
      reached = Math.min(segment.text().length(), Math.max(start, end));
      places[unit] = new Span(Math.min(start, reached), reached);
    }
  }

  /** Returns the sentence that this stands for. */
  public Segment segment() {
    return segment;
  }

  /** Returns the number of units. */
  public int size() {
    return places.length;
  }

  /** Returns the units with their tags and trees, each protected span as its token. */
  public AnalyzedSentence masked() {
    return masked(
        unit ->
            protections[unit] == null ? null : Objects.requireNonNull(protections[unit]).kind());
  }

  /** The same with other kinds; a unit without one is an ordinary word. */
  public AnalyzedSentence masked(IntFunction<@Nullable SpanKind> kinds) {
    AnalyzedSentence contracted = units.sentence();
    if (rules.isFirstEdition()) {
      return contracted;
    }
    List<String> keys = new ArrayList<>(size());
    for (int unit = 0; unit < size(); unit++) {
      SpanKind kind = kinds.apply(unit);
      keys.add(kind != null ? kind.token() : rules.key(units.text(unit)));
    }
    return new AnalyzedSentence(
        keys, contracted.tags(), contracted.dependencies(), contracted.constituents());
  }

  /** Returns the span that a unit is, if it is a protected one. */
  public @Nullable Protection protection(int unit) {
    return protections[unit];
  }

  /** Returns the text that is prescribed for a unit, if it is a term. */
  public @Nullable String term(int unit) {
    return protections[unit] == null ? units.translation(unit) : null;
  }

  /** Returns a unit's words as the analysis has them. */
  public String word(int unit) {
    return units.text(unit);
  }

  /**
   * Returns a unit as the text has it, unless a line break or an annotator has changed the word.
   */
  public String written(int unit) {
    String text = segment.text().substring(places[unit].start(), places[unit].end());
    String word = units.text(unit);
    boolean same =
        text.equals(word)
            || (!rules.isFirstEdition()
                && text.indexOf('\n') < 0
                && rules.key(text).equals(rules.key(word)));
    return same || protections[unit] != null || (word.equals("'") && text.equals("’"))
        ? text
        : word;
  }

  /** Returns the characters of a unit. */
  public Span place(int unit) {
    return places[unit];
  }

  /** Returns the text before a unit, or after the last; null if the spacing is not known. */
  public @Nullable String gapBefore(int unit) {
    if (!showsSpacing) {
      return null;
    }
    return segment
        .text()
        .substring(
            unit == 0 ? 0 : places[unit - 1].end(),
            unit == size() ? segment.text().length() : places[unit].start());
  }

  /** Returns the original tokens that the units {@code [start, end)} touch. */
  public Span tokens(int start, int end) {
    return units.tokens(start, end);
  }
}
