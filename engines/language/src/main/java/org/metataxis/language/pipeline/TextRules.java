package org.metataxis.language.pipeline;

import java.util.List;
import java.util.Set;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.language.reading.TextHandling;
import org.metataxis.language.reading.sentences.Abbreviations;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.SpanFinder;

/**
 * How one side of a model reads text: the same in training and in translation, apart from what
 * training has learned. Safe to share among threads.
 *
 * <p>Edition 1 knows no other spellings, margins or typed tokens. It stays for the models that were
 * trained with it, and only keeps whole the protected spans that its tokenizer cuts.
 *
 * @param edition see {@link TextHandling}
 */
public record TextRules(
    int edition,
    String language,
    SpanFinder spans,
    Spelling spelling,
    Abbreviations abbreviations) {
  /** Returns today's rules for a language of which nothing has been learned. */
  public static TextRules of(String language, SpanFinder spans) {
    return new TextRules(
        TextHandling.RULES,
        language,
        spans,
        Spelling.of(language),
        Abbreviations.NONE.withThoseOf(language));
  }

  /** Returns rules that protect nothing and respell nothing, for text that no model will read. */
  public static TextRules plain(String language) {
    return new TextRules(
        1,
        language,
        new SpanFinder(Set.of(), List.of()),
        Spelling.of(language),
        Abbreviations.NONE);
  }

  /** Returns these rules with other protected spans. */
  public TextRules with(SpanFinder other) {
    return new TextRules(edition, language, other, spelling, abbreviations);
  }

  /** Tells whether these are the rules of edition 1. */
  public boolean isFirstEdition() {
    return edition == 1;
  }

  /** Returns the form under which the model knows a word. */
  public String key(String word) {
    return isFirstEdition() ? Vocabulary.fold(word) : spelling.key(word);
  }
}
