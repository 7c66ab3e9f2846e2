package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Limits;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.reading.words.WordSplitter;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.trees.LazyParser;

/**
 * Splits raw text into words, each with its place. A protected span is one word, list marks are
 * none, and the others are in plain spelling.
 */
final class TokenStage implements Stage {
  private final TextRules rules;
  private final Function<String, List<Tokenizer.Token>> own;
  private final @Nullable LazyParser parser;

  /** Creates a stage that splits as a parser does, if one is given and exists. */
  TokenStage(TextRules rules, @Nullable LazyParser parser) {
    this.rules = rules;
    this.parser = parser;
    this.own =
        rules.isFirstEdition()
            ? Tokenizer.forLanguage(rules.language())::tokens
            : new WordSplitter(rules.language())::tokens;
  }

  @Override
  public Segment apply(Segment segment) {
    if (!isRaw(segment)) {
      return segment;
    }
    // Our own words are only needed to see that a parser has something to do, and not too much.
    String text = segment.text();
    if (parser != null
        && text.length() <= Limits.WORDS
        && text.chars().anyMatch(Character::isLetter)
        && parser.exists()) {
      return split(segment, parser::tokens, false);
    }
    Segment split = split(segment, own, true);
    Limits.checkWords(split.sentence().size(), segment::position);
    return parser != null && split.sentence().size() > 0 && parser.exists()
        ? split(segment, parser::tokens, false)
        : split;
  }

  /** The words that a reader gives with raw text are only a first guess. */
  private static boolean isRaw(Segment segment) {
    AnalyzedSentence given = segment.analysis();
    return given == null
        || (given.raw() != null
            && segment.places().isEmpty()
            && Arrays.stream(Layer.values()).noneMatch(given::has));
  }

  private Segment split(
      Segment segment, Function<String, List<Tokenizer.Token>> splitter, boolean staysRaw) {
    List<String> words = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    String text = segment.text();
    if (rules.isFirstEdition()) {
      splitter.apply(segment.unwrapped()).forEach(token -> words.add(token.text()));
    } else {
      int reached = ListMarks.afterListMarks(text);
      for (Protection span : segment.protections()) {
        addWords(
            text, new Span(Math.min(reached, span.start()), span.start()), splitter, words, places);
        words.add(text.substring(span.start(), span.end()));
        places.add(new Span(span.start(), span.end()));
        reached = span.end();
      }
      addWords(text, new Span(reached, text.length()), splitter, words, places);
    }
    return segment.with(
        staysRaw ? AnalyzedSentence.ofRaw(segment.unwrapped(), words) : AnalyzedSentence.of(words),
        places);
  }

  private void addWords(
      String text,
      Span stretch,
      Function<String, List<Tokenizer.Token>> splitter,
      List<String> words,
      List<Span> places) {
    Spelling.Plain plain = rules.spelling().plain(text.substring(stretch.start(), stretch.end()));
    if (plain.text().isBlank()) {
      return;
    }
    for (Tokenizer.Token token : splitter.apply(plain.text())) {
      Span place = plain.original(token.start(), token.end());
      // Two words can come from one character, as from a ligature of a whole phrase.
      int reached = places.isEmpty() ? 0 : places.get(places.size() - 1).end();
      words.add(token.text());
      places.add(
          new Span(
              Math.max(reached, stretch.start() + place.start()), stretch.start() + place.end()));
    }
  }
}
