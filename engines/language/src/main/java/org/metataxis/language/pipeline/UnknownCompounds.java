package org.metataxis.language.pipeline;

import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.language.terms.SentenceText;

/**
 * Keeps whole a hyphenated word that the tokenizer has cut and of which the model does not know
 * every part, such as a double name. Rules would drop its hyphen, or part its halves.
 */
record UnknownCompounds(TextRules rules) implements Stage {
  private static final Pattern COMPOUND =
      Pattern.compile("(?<![\\p{L}\\d])\\p{LC}{1,40}+(?:[-‐‑]\\p{LC}{1,40}+){1,9}+");
  private static final Pattern HYPHEN = Pattern.compile("[-‐‑]");

  @Override
  public Segment apply(Segment segment) {
    if (rules.isFirstEdition() || !HYPHEN.matcher(segment.text()).find()) {
      return segment;
    }
    SentenceText words = segment.located();
    return segment.withKept(
        COMPOUND
            .matcher(segment.text())
            .results()
            .filter(
                found ->
                    !HYPHEN
                        .splitAsStream(found.group())
                        .map(rules::key)
                        .allMatch(rules.spelling().isKnown()))
            .map(found -> new Span(found.start(), found.end()))
            .filter(words::isCut)
            .toList());
  }
}
