package org.metataxis.language.pipeline;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Limits;
import org.metataxis.language.trees.LazyParser;

/** Splits raw text into words, as the model's edition of the text rules does. */
final class TokenStage implements Stage {
  private final TextRules rules;
  private final Function<String, List<Tokenizer.Token>> own;
  private final @Nullable LazyParser parser;

  /** Creates a stage that splits as a parser does, if one is given and exists. */
  TokenStage(TextRules rules, @Nullable LazyParser parser) {
    this.rules = rules;
    this.parser = parser;
    this.own = rules.edition().tokenizer(rules.language());
  }

  @Override
  public Segment apply(Segment segment) {
    if (!segment.isRaw()) {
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

  private Segment split(
      Segment segment, Function<String, List<Tokenizer.Token>> splitter, boolean staysRaw) {
    TextEdition.Cut cut = rules.edition().cut(segment, splitter);
    return segment.with(
        staysRaw
            ? AnalyzedSentence.ofRaw(segment.unwrapped(), cut.words())
            : AnalyzedSentence.of(cut.words()),
        cut.places());
  }
}
