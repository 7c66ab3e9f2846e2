package org.metataxis.language.spans;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.text.Scripts;

/** Finds the protected spans of a text. Safe to share among threads. */
public final class SpanFinder {
  private final Set<SpanKind> wanted;
  private final List<Pattern> custom;
  private final List<SpanKind> kinds;
  private final Pattern known;

  /**
   * Prepares to search.
   *
   * @param wanted the kinds to find by their own patterns
   * @param custom further patterns, which come first
   */
  public SpanFinder(Set<SpanKind> wanted, List<Pattern> custom) {
    this.wanted = Set.copyOf(wanted);
    this.custom = List.copyOf(custom);
    Map<SpanKind, String> patterns = SpanPatterns.inOrder();
    this.kinds = List.copyOf(patterns.keySet());
    this.known =
        Pattern.compile(patterns.values().stream().collect(Collectors.joining(")|(", "(", ")")));
  }

  /** Returns a finder with further patterns, and without some kinds. */
  public SpanFinder changed(List<Pattern> more, Set<SpanKind> off) {
    return new SpanFinder(
        wanted.stream().filter(kind -> !off.contains(kind)).collect(Collectors.toSet()),
        Stream.concat(custom.stream(), more.stream()).toList());
  }

  /** Tells whether a kind is switched on. */
  public boolean wants(SpanKind kind) {
    return wanted.contains(kind);
  }

  /** Returns the spans of a text in order: those that are given, and those that they leave. */
  public List<Protection> find(String text, List<Protection> given) {
    BitSet taken = new BitSet();
    List<Protection> spans = new ArrayList<>();
    Consumer<Protection> claim =
        span -> {
          int next = taken.nextSetBit(span.start());
          if (span.start() < span.end() && (next < 0 || next >= span.end())) {
            taken.set(span.start(), span.end());
            spans.add(span);
          }
        };
    given.forEach(claim);
    for (Pattern pattern : custom) {
      pattern
          .matcher(text)
          .results()
          .forEach(
              found -> claim.accept(new Protection(found.start(), found.end(), SpanKind.CUSTOM)));
    }
    findKnown(text, taken, claim);
    spans.sort(Comparator.comparingInt(Protection::start));
    return spans;
  }

  private void findKnown(String text, BitSet taken, Consumer<Protection> claim) {
    Matcher matcher = known.matcher(text).useTransparentBounds(true);
    for (int at = taken.nextClearBit(0); at < text.length(); at = taken.nextClearBit(at)) {
      int plain = endOfPlainText(text, at);
      int limit = plain > at ? -1 : taken.nextSetBit(at);
      if (plain > at || !matcher.region(at, limit < 0 ? text.length() : limit).lookingAt()) {
        at = Math.max(plain, at + 1);
        continue;
      }
      int group = 1;
      while (matcher.start(group) < 0) {
        group++;
      }
      // A kind that is switched off still takes its text, or others would claim its parts.
      if (wanted.contains(kinds.get(group - 1))) {
        claim.accept(new Protection(at, matcher.end(), kinds.get(group - 1)));
      }
      at = matcher.end();
    }
  }

  /** Skips a character or an ordinary word at which no span can start, which most text is. */
  private static int endOfPlainText(String text, int start) {
    char first = text.charAt(start);
    if (first <= ' '
        || first == ','
        || (first > '~' && "−±≤≥≠".indexOf(first) < 0 && !precedesAtSign(text, start))) {
      return start + 1;
    }
    int end = start + 1;
    while (end < text.length() && text.charAt(end) >= 'a' && text.charAt(end) <= 'z') {
      end++;
    }
    boolean wordEnds = end == text.length() || text.charAt(end) == ' ' || text.charAt(end) == ',';
    return Character.isLetter(first) && wordEnds ? end : start;
  }

  /** An e-mail address is the only span that can start with a letter beyond ASCII. */
  private static boolean precedesAtSign(String text, int start) {
    int limit = Scripts.joins(text.charAt(start)) ? Math.min(text.length(), start + 65) : start;
    for (int at = start; at < limit && text.charAt(at) != ' '; at++) {
      if (text.charAt(at) == '@') {
        return true;
      }
    }
    return false;
  }
}
