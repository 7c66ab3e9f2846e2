package org.metataxis.language.pipeline;

import java.util.List;
import java.util.Set;
import org.metataxis.language.reading.TextHandling;
import org.metataxis.language.reading.sentences.Abbreviations;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.SpanFinder;

/**
 * How one side of a model reads text: the same in training and in translation, apart from what
 * training has learned. Safe to share among threads.
 */
public record TextRules(
    TextEdition edition,
    String language,
    SpanFinder spans,
    Spelling spelling,
    Abbreviations abbreviations) {
  /** Returns today's rules for a language of which nothing has been learned. */
  public static TextRules of(String language, SpanFinder spans) {
    return of(TextHandling.RULES, language, spans, Spelling.of(language), Abbreviations.NONE);
  }

  /**
   * Returns the rules of the second or a later edition, with the spellings and abbreviations that
   * training found.
   */
  public static TextRules of(
      int edition, String language, SpanFinder spans, Spelling spelling, Abbreviations learned) {
    return new TextRules(
        edition == 2 ? new SecondEdition(spelling) : new ThirdEdition(spelling),
        language,
        spans,
        spelling,
        learned.withThoseOf(language));
  }

  /** Returns the rules of model format 1. */
  public static TextRules firstEdition(String language, SpanFinder spans) {
    return new TextRules(
        new FirstEdition(), language, spans, Spelling.of(language), Abbreviations.NONE);
  }

  /** Returns rules that protect nothing and respell nothing, for text that no model will read. */
  public static TextRules plain(String language) {
    return firstEdition(language, new SpanFinder(Set.of(), List.of()));
  }

  /** Returns these rules with other protected spans. */
  public TextRules with(SpanFinder other) {
    return new TextRules(edition, language, other, spelling, abbreviations);
  }

  /** Returns the form under which the model knows a word. */
  public String key(String word) {
    return edition.key(word);
  }
}
