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
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.Prescription;
import org.metataxis.language.terms.SentenceText;

/**
 * A sentence as a model sees it, in training and in translation. Each of its slots is a word under
 * its key, a protected span under the token of its kind, or a term; each knows how it is written.
 */
public final class MaskedSentence {
  private final Segment segment;
  private final TextRules rules;
  private final ContractedSentence slots;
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
    kept.addAll(rules.edition().copiedSpans(segment, located));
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

  /** Returns the protected spans that are typed tokens, each under a prescription of itself. */
  private static Map<Prescription, Protection> typed(
      Segment segment, SentenceText located, TextRules rules) {
    Map<Prescription, Protection> typed = new Reference2ObjectLinkedOpenHashMap<>();
    for (Protection span : rules.edition().typedSpans(segment, located)) {
      String text = segment.text().substring(span.start(), span.end());
      typed.put(new Prescription(span.start(), span.end(), text, null), span);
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
    this.slots =
        new ContractedSentence(
            segment.sentence(), fixed.stream().map(SentenceText.Placed::span).toList());
    this.places = new Span[slots.size()];
    this.protections = new Protection[slots.size()];
    Iterator<SentenceText.Placed> next = fixed.iterator();
    int reached = 0;
    for (int slot = 0; slot < places.length; slot++) {
      Span word = located.places().get(slots.tokens(slot, slot + 1).start());
      int start = Math.max(reached, word.start());
      int end = slots.isToken(slot) ? word.end() : start + slots.text(slot).length();
      if (slots.translation(slot) != null) {
        Prescription origin = next.next().origin();
        protections[slot] = typed.get(origin);
        start = Math.max(reached, origin.start());
        end = origin.end();
      }
      reached = Math.min(segment.text().length(), Math.max(start, end));
      places[slot] = new Span(Math.min(start, reached), reached);
    }
  }

  /** Returns the sentence that this stands for. */
  public Segment segment() {
    return segment;
  }

  /** Returns the number of slots. */
  public int size() {
    return places.length;
  }

  /** Returns the slots with their tags and trees, each protected span as its token. */
  public AnalyzedSentence masked() {
    return masked(
        slot ->
            protections[slot] == null ? null : Objects.requireNonNull(protections[slot]).kind());
  }

  /** The same with other kinds; a slot without one is an ordinary word. */
  public AnalyzedSentence masked(IntFunction<@Nullable SpanKind> kinds) {
    AnalyzedSentence contracted = slots.sentence();

    List<String> keys = new ArrayList<>(size());
    for (int slot = 0; slot < size(); slot++) {
      SpanKind kind = kinds.apply(slot);
      keys.add(kind != null ? kind.token() : rules.edition().masked(slots.text(slot)));
    }
    return new AnalyzedSentence(
        keys, contracted.tags(), contracted.dependencies(), contracted.constituents());
  }

  /** Returns the span that a slot is, if it is a protected one. */
  public @Nullable Protection protection(int slot) {
    return protections[slot];
  }

  /** Returns the text that is prescribed for a slot, if it is a term. */
  public @Nullable String term(int slot) {
    return protections[slot] == null ? slots.translation(slot) : null;
  }

  /** Returns a slot's words as the analysis has them. */
  public String word(int slot) {
    return slots.text(slot);
  }

  /**
   * Returns a slot as the text has it, unless a line break or an annotator has changed the word.
   */
  public String written(int slot) {
    String text = segment.text().substring(places[slot].start(), places[slot].end());
    String word = slots.text(slot);
    boolean same = text.equals(word) || rules.edition().isSpellingOf(word, text);
    return same || protections[slot] != null || (word.equals("'") && text.equals("’"))
        ? text
        : word;
  }

  /** Returns the characters of a slot. */
  public Span place(int slot) {
    return places[slot];
  }

  /** Returns the text before a slot, or after the last; null if the spacing is not known. */
  public @Nullable String gapBefore(int slot) {
    if (!showsSpacing) {
      return null;
    }
    return segment
        .text()
        .substring(
            slot == 0 ? 0 : places[slot - 1].end(),
            slot == size() ? segment.text().length() : places[slot].start());
  }

  /** Returns the original tokens that the slots {@code [start, end)} touch. */
  public Span tokens(int start, int end) {
    return slots.tokens(start, end);
  }
}
