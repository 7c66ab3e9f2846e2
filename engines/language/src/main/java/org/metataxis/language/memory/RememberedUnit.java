package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.core.result.Assessment;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.SourceLayout;
import org.metataxis.language.writing.spacing.Detokenizer;

/**
 * The translation of a known unit, as it was written.
 *
 * @param bounds for each word, the length of the gap before it and its own
 * @param slots how many the source had
 * @param slotLinks between the slots of both
 * @param share how many of the unit's known translations are this one
 */
public record RememberedUnit(
    String text, int[] bounds, int slots, Alignment slotLinks, double share) {
  /** Takes a pair whose links are not known yet. */
  public static RememberedUnit of(MaskedSentence source, MaskedSentence target, Detokenizer rules) {
    List<String> words = IntStream.range(0, target.size()).mapToObj(target::written).toList();
    boolean ownMark = ListMarks.end(source.segment().text()) == 0;
    Detokenizer.Joined joined =
        target.gapBefore(0) == null ? rules.join(words) : asWritten(target, words, ownMark);
    int[] bounds = new int[2 * words.size()];
    int reached = 0;
    for (int word = 0; word < words.size(); word++) {
      bounds[2 * word] = joined.starts().getInt(word) - reached;
      bounds[2 * word + 1] = words.get(word).length();
      reached = joined.starts().getInt(word) + words.get(word).length();
    }
    return new RememberedUnit(
        joined.text(), bounds, source.size(), new Alignment.Builder().build(), 1);
  }

  /** What looks like a list mark in the translation alone is part of it, as in "3. Mai". */
  private static Detokenizer.Joined asWritten(
      MaskedSentence target, List<String> words, boolean ownMark) {
    StringBuilder text = new StringBuilder();
    IntList starts = new IntArrayList();
    for (int word = 0; word < words.size(); word++) {
      String gap = Objects.requireNonNull(target.gapBefore(word));
      starts.add(text.append(word > 0 ? gap : ownMark ? gap.stripLeading() : "").length());
      text.append(words.get(word));
    }
    return new Detokenizer.Joined(text.toString(), starts);
  }

  /** Returns the same translation with its links and its share. */
  public RememberedUnit with(Alignment links, double ofAll) {
    return new RememberedUnit(text, bounds, slots, links, ofAll);
  }

  /** Returns the words. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (int word = 0, at = 0; word < bounds.length; word += 2) {
      at += bounds[word] + bounds[word + 1];
      words.add(text.substring(at - bounds[word + 1], at));
    }
    return words;
  }

  /**
   * Returns it as the translation of a sentence, unless it lacks a term or a span that is asked
   * for.
   */
  public Optional<TranslatedSentence> translating(MaskedSentence source, FeatureVector zeros) {
    return obeys(source) ? Optional.of(present(source, zeros)) : Optional.empty();
  }

  /** The translator may have adapted an identifier, but the user has the last word. */
  private boolean obeys(MaskedSentence source) {
    for (int slot = 0; slot < source.size(); slot++) {
      Protection span = source.protection(slot);
      String required =
          span != null && span.kind() == SpanKind.CUSTOM ? source.written(slot) : source.term(slot);
      if (required != null && !text.contains(required)) {
        return false;
      }
    }
    return true;
  }

  private Alignment tokenLinks(MaskedSentence source) {
    Alignment.Builder links = new Alignment.Builder();
    for (int link = 0; slots == source.size() && link < slotLinks.size(); link++) {
      Span tokens = source.tokens(slotLinks.source(link), slotLinks.source(link) + 1);
      for (int token = tokens.start(); token < tokens.end(); token++) {
        links.link(token, slotLinks.target(link));
      }
    }
    return links.build();
  }

  private TranslatedSentence present(MaskedSentence source, FeatureVector zeros) {
    Alignment links = tokenLinks(source);
    List<String> words = new ArrayList<>();
    String[] gaps = new String[bounds.length / 2];
    boolean oneLine = source.segment().text().indexOf('\n') < 0;
    boolean laidOut = false;
    for (int word = 0, at = 0; word < gaps.length; word++) {
      String gap = text.substring(at, at + bounds[2 * word]);
      at += gap.length();
      words.add((word == 0 ? gap : "") + text.substring(at, at + bounds[2 * word + 1]));
      at += bounds[2 * word + 1];
      gaps[word] = oneLine && gap.contains("\n") ? " " : gap;
      laidOut |=
          word > 0 && (oneLine ? gaps[word].length() > 1 || gap.equals("\t") : gap.contains("\n"));
    }
    boolean free = !laidOut;
    SourceLayout.Written written = SourceLayout.write(words, gaps, source, links, word -> free);
    AnalyzedSentence sentence = source.segment().sentence();
    String rule = String.join(" ", sentence.words()) + " → " + String.join(" ", words);
    Step step =
        new Step(
            StepKind.MEMORY,
            rule,
            new Span(0, sentence.size()),
            new Span(0, words.size()),
            zeros,
            0,
            List.of());
    return new TranslatedSentence(
        written.text(),
        AnalyzedSentence.of(words),
        written.offsets(),
        0,
        zeros,
        links,
        step,
        new Assessment(share, List.of()));
  }
}
