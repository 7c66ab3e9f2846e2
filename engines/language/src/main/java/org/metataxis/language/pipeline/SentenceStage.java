package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.metataxis.core.result.Span;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.language.spans.ChoiceMessages;
import org.metataxis.language.spans.PrintfCodes;

/** Finds the sentences of running text. Safe to share among threads. */
public final class SentenceStage {
  /** A paragraph of up to this many characters may be one message. */
  private static final int LONGEST_MESSAGE = 600;

  private final TextRules rules;
  private final SentenceSplitter splitter;
  private final Predicate<String> isRemembered;

  /** Creates a stage that leaves whole what a translation memory has. */
  public SentenceStage(TextRules rules, Predicate<String> isRemembered) {
    this.rules = rules;
    this.splitter = new SentenceSplitter(rules.language());
    this.isRemembered = isRemembered;
  }

  /** Returns the sentences, without the white space around them. */
  public List<Span> split(String text) {
    String unit = text.strip();
    if (unit.contains("\n") && isRemembered.test(unit)) {
      return List.of(new Span(text.indexOf(unit), text.indexOf(unit) + unit.length()));
    }
    List<Span> sentences = new ArrayList<>();
    for (Span part : ChoiceMessages.textOf(text)) {
      splitter
          .split(text.substring(part.start(), part.end()), this::vetoes)
          .forEach(
              one -> sentences.add(new Span(part.start() + one.start(), part.start() + one.end())));
    }
    return sentences;
  }

  private IntPredicate vetoes(String paragraph) {
    // Codes that change their order are numbered, and their numbers count through the message.
    boolean mayBeNumbered =
        !rules.isFirstEdition()
            && paragraph.length() <= LONGEST_MESSAGE
            && PrintfCodes.argumentsIn(paragraph) > 2;
    if (mayBeNumbered || isRemembered.test(paragraph)) {
      return offset -> true;
    }
    BitSet inside = new BitSet();
    rules
        .spans()
        .find(paragraph, List.of())
        .forEach(span -> inside.set(span.start() + 1, span.end()));
    return offset ->
        inside.get(offset)
            || (!rules.isFirstEdition() && rules.abbreviations().endsAt(paragraph, offset));
  }
}
