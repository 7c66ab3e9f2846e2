package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.metataxis.core.result.Span;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.language.spans.ChoiceMessages;

/** Finds the sentences of running text. Safe to share among threads. */
public final class SentenceStage {

  private final TextRules rules;
  private final SentenceSplitter splitter;

  /** Creates a stage for one side of a model. */
  public SentenceStage(TextRules rules) {
    this.rules = rules;
    this.splitter = new SentenceSplitter(rules.language());
  }

  /**
   * Returns the sentences, without the white space around them. What a translation memory has stays
   * whole.
   */
  public List<Span> split(String text, Predicate<String> isRemembered) {
    String unit = text.strip();
    if (unit.contains("\n") && isRemembered.test(unit)) {
      return List.of(new Span(text.indexOf(unit), text.indexOf(unit) + unit.length()));
    }
    List<Span> sentences = new ArrayList<>();
    for (Span part : ChoiceMessages.textOf(text)) {
      splitter
          .split(
              text.substring(part.start(), part.end()),
              paragraph -> vetoes(paragraph, isRemembered))
          .forEach(
              one -> sentences.add(new Span(part.start() + one.start(), part.start() + one.end())));
    }
    return sentences;
  }

  private IntPredicate vetoes(String paragraph, Predicate<String> isRemembered) {
    if (rules.edition().staysWhole(paragraph) || isRemembered.test(paragraph)) {
      return offset -> true;
    }
    BitSet inside = new BitSet();
    rules
        .spans()
        .find(paragraph, List.of())
        .forEach(span -> inside.set(span.start() + 1, span.end()));
    return offset -> inside.get(offset) || rules.abbreviations().endsAt(paragraph, offset);
  }
}
