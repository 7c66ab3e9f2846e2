package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.SentenceText;

/**
 * The text rules of model format 1, which are frozen. They know no other spellings, list marks or
 * typed tokens, and only keep whole the protected spans that the tokenizer would cut.
 */
record FirstEdition() implements TextEdition {
  @Override
  public String key(String word) {
    return Vocabulary.fold(word);
  }

  @Override
  public int bodyStart(String sentence) {
    return 0;
  }

  @Override
  public boolean staysWhole(String paragraph) {
    return false;
  }

  @Override
  public Function<String, List<Tokenizer.Token>> tokenizer(String language) {
    return Tokenizer.forLanguage(language)::tokens;
  }

  @Override
  public Cut cut(Segment sentence, Function<String, List<Tokenizer.Token>> tokenizer) {
    return new Cut(
        tokenizer.apply(sentence.unwrapped()).stream().map(Tokenizer.Token::text).toList(),
        List.of());
  }

  @Override
  public List<Protection> typedSpans(Segment sentence, SentenceText words) {
    return List.of();
  }

  @Override
  public List<Span> copiedSpans(Segment sentence, SentenceText words) {
    List<Span> copied = new ArrayList<>();
    for (Protection span : sentence.protections()) {
      Span place = new Span(span.start(), span.end());
      if (span.kind() == SpanKind.CUSTOM || words.isCut(place)) {
        copied.add(place);
      }
    }
    return copied;
  }

  @Override
  public List<Span> unknownCompounds(Segment sentence) {
    return List.of();
  }

  @Override
  public String masked(String word) {
    return word;
  }

  @Override
  public boolean isSpellingOf(String word, String text) {
    return false;
  }
}
