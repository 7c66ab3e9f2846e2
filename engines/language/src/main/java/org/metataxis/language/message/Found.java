package org.metataxis.language.message;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts that a stretch of a message stands for. */
record Found(int start, int end, List<Part> parts) {
  /** Matches a pattern at an offset. It may look behind that. */
  static Optional<MatchResult> match(Pattern pattern, String text, int start) {
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true).region(start, text.length());
    return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
  }

  Part first() {
    return parts.get(0);
  }
}
