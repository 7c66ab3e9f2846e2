package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.reading.words.UnknownWords;
import org.metataxis.language.reading.words.WordSplitter;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.SentenceText;

/**
 * The text rules in which a protected span is one typed word, list marks are none, and all other
 * words are in plain spelling.
 */
sealed class SecondEdition implements TextEdition permits ThirdEdition {
  /** A paragraph of up to this many characters may be one message. */
  private static final int LONGEST_MESSAGE = 600;

  private final Spelling spelling;
  private final UnknownWords unknown;

  SecondEdition(Spelling spelling) {
    this.spelling = spelling;
    this.unknown = new UnknownWords(spelling);
  }

  @Override
  public String key(String word) {
    return spelling.key(word);
  }

  @Override
  public int bodyStart(String sentence) {
    return ListMarks.end(sentence);
  }

  /** Codes that change their order are numbered, and their numbers count through the message. */
  @Override
  public boolean staysWhole(String paragraph) {
    return paragraph.length() <= LONGEST_MESSAGE && PrintfCodes.argumentsIn(paragraph) > 2;
  }

  @Override
  public Function<String, List<Tokenizer.Token>> tokenizer(String language) {
    return new WordSplitter(language)::tokens;
  }

  @Override
  public Cut cut(Segment sentence, Function<String, List<Tokenizer.Token>> tokenizer) {
    Cut cut = new Cut(new ArrayList<>(), new ArrayList<>());
    String text = sentence.text();
    int reached = bodyStart(text);
    for (Protection span : sentence.protections()) {
      addWords(text, new Span(Math.min(reached, span.start()), span.start()), tokenizer, cut);
      cut.words().add(text.substring(span.start(), span.end()));
      cut.places().add(new Span(span.start(), span.end()));
      reached = span.end();
    }
    addWords(text, new Span(reached, text.length()), tokenizer, cut);
    return cut;
  }

  private void addWords(
      String text, Span stretch, Function<String, List<Tokenizer.Token>> tokenizer, Cut cut) {
    Spelling.Plain plain = spelling.plain(text.substring(stretch.start(), stretch.end()));
    if (plain.text().isBlank()) {
      return;
    }
    List<Span> places = cut.places();
    for (Tokenizer.Token token : tokenizer.apply(plain.text())) {
      Span place = plain.original(token.start(), token.end());
      // Two words can come from one character, as from a ligature of a whole phrase.
      int reached = places.isEmpty() ? 0 : places.get(places.size() - 1).end();
      cut.words().add(token.text());
      places.add(
          new Span(
              Math.max(reached, stretch.start() + place.start()), stretch.start() + place.end()));
    }
  }

  /** A pattern does not cut a token that was given. */
  @Override
  public List<Protection> typedSpans(Segment sentence, SentenceText words) {
    return sentence.protections().stream()
        .filter(
            span ->
                span.kind() == SpanKind.CUSTOM
                    || !words.isPartOfWord(new Span(span.start(), span.end())))
        .toList();
  }

  /** Another annotator may have made tokens of a list mark. */
  @Override
  public List<Span> copiedSpans(Segment sentence, SentenceText words) {
    return sentence.showsSpacing() ? List.of(new Span(0, bodyStart(sentence.text()))) : List.of();
  }

  @Override
  public List<Span> unknownCompounds(Segment sentence) {
    List<Span> words = unknown.in(sentence.text());
    return words.isEmpty() ? words : words.stream().filter(sentence.located()::isCut).toList();
  }

  @Override
  public String masked(String word) {
    return key(word);
  }

  @Override
  public boolean isSpellingOf(String word, String text) {
    return text.indexOf('\n') < 0 && key(text).equals(key(word));
  }
}
