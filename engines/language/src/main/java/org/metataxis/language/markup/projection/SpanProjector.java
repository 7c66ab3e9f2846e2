package org.metataxis.language.markup.projection;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;

/**
 * Finds where spans of a sentence went in its translation.
 *
 * <p>The hull of a span's links (Yarowsky, Ngai and Wicentowski 2001) swallows half a sentence if
 * one link strays. So each target token gets a worth, and the projection is the stretch with the
 * greatest sum: a distant link counts only if it outweighs the other words on the way.
 *
 * @param source the source tokens
 * @param target the target tokens
 * @param links the links between them
 */
public record SpanProjector(List<String> source, List<String> target, Alignment links) {
  /** Stray links mostly go to short function words, so a word is worth its letters, up to this. */
  private static final int FULL_WORD = 5;

  private static final double FOREIGN = -4;
  private static final double UNLINKED = -1;
  private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}\\p{L}");
  private static final Pattern SIGN = Pattern.compile("[%‰\\p{Sc}]");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}&&[^%‰#&@]]+");

  /** Returns the target tokens of a source span, unless it is linked to no word. */
  public Optional<Span> project(Span span) {
    double[] worth = worth(span);
    Span best = null;
    double bestSum = 0;
    double sum = 0;
    int start = 0;
    for (int token = 0; token < worth.length; token++) {
      if (sum <= 0) {
        sum = 0;
        start = token;
      }
      sum += worth[token];
      if (sum > bestSum) {
        bestSum = sum;
        best = new Span(start, token + 1);
      }
    }
    return Optional.ofNullable(best).map(core -> complete(core, span));
  }

  /** Aligners often link only the telling part of a name or number: "York" without "New". */
  private Span complete(Span core, Span span) {
    int start = core.start();
    while (start > 0 && belongs(start - 1, start, span)) {
      start--;
    }
    int end = core.end();
    while (end < target.size() && belongs(end, end - 1, span)) {
      end++;
    }
    return new Span(start, end);
  }

  private boolean belongs(int token, int neighbour, Span span) {
    String word = target.get(token);
    boolean unlinked =
        IntStream.range(0, links.size()).noneMatch(link -> links.target(link) == token);
    boolean sameSign =
        SIGN.matcher(word).matches()
            && source.subList(span.start(), span.end()).stream()
                .anyMatch(own -> own.contains(word));
    return unlinked && (sameSign || (isNamePart(token) && isNamePart(neighbour)));
  }

  /** A sentence's first word has a capital anyway, and a single one is mostly the English "I". */
  private boolean isNamePart(int token) {
    return token > 0 && CAPITALIZED.matcher(target.get(token)).lookingAt();
  }

  private double[] worth(Span span) {
    int[] all = new int[target.size()];
    int[] own = new int[target.size()];
    for (int link = 0; link < links.size(); link++) {
      all[links.target(link)]++;
      if (links.source(link) >= span.start() && links.source(link) < span.end()) {
        own[links.target(link)]++;
      }
    }
    boolean punctuated =
        source.subList(span.start(), span.end()).stream().anyMatch(SpanProjector::isPunctuation);
    double[] worth = new double[target.size()];
    for (int token = 0; token < worth.length; token++) {
      String word = target.get(token);
      if (own[token] == 0) {
        worth[token] = all[token] == 0 ? UNLINKED : FOREIGN;
      } else if (punctuated || !isPunctuation(word)) {
        worth[token] = weight(word) * own[token] / all[token];
      }
    }
    return worth;
  }

  private static double weight(String word) {
    boolean dense =
        word.codePoints().anyMatch(c -> Character.isDigit(c) || Character.isIdeographic(c));
    return dense ? FULL_WORD : Math.min(word.length(), FULL_WORD);
  }

  private static boolean isPunctuation(String word) {
    return PUNCTUATION.matcher(word).matches();
  }
}
