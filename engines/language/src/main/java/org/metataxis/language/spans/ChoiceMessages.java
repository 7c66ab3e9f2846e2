package org.metataxis.language.spans;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;

/**
 * The {@code plural} and {@code select} constructs of ICU's MessageFormat, whose branches are text
 * to translate inside a frame that must stay.
 */
public final class ChoiceMessages {
  private static final Pattern HEAD =
      Pattern.compile("\\{\\s*\\w+\\s*,\\s*(?:plural|select|selectordinal)\\s*,");
  private static final int DEEPEST = 20;

  private ChoiceMessages() {}

  /** Returns the stretches of a text that lie outside every frame: one, if it has none. */
  public static List<Span> textOf(String text) {
    List<Span> stretches = new ArrayList<>();
    Matcher head = HEAD.matcher(text);
    // For each open brace, whether it is a frame's own, in which only selectors stand.
    Deque<Boolean> frames = new ArrayDeque<>();
    int start = 0;
    for (int at = text.indexOf('{');
        at >= 0 && at < text.length() && frames.size() < DEEPEST;
        at++) {
      boolean inFrame = !frames.isEmpty() && frames.element();
      if (text.charAt(at) == '{' && inFrame) {
        frames.push(false);
        start = at + 1;
      } else if (text.charAt(at) == '{' && head.region(at, text.length()).lookingAt()) {
        stretches.add(new Span(start, at));
        frames.push(true);
      } else if (text.charAt(at) == '{' && !frames.isEmpty()) {
        at = Math.max(at, text.indexOf('}', at));
      } else if (text.charAt(at) == '}' && !frames.isEmpty()) {
        if (!frames.pop()) {
          stretches.add(new Span(start, at));
        }
        start = at + 1;
      }
    }
    stretches.add(new Span(start, text.length()));
    return frames.isEmpty() ? stretches : List.of(new Span(0, text.length()));
  }
}
