package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.metataxis.core.result.Span;

/**
 * Puts the marks of one sentence into its translation, from the outside in. Among siblings, each
 * takes the stretch of free words that is worth most to it, so tags nest as they did. Breaks and
 * tags that cover nothing then go between the words.
 */
final class Placement {
  /** The worth of a protected word, which has to stay in its own tags and out of all others. */
  private static final double DECISIVE = 1000;

  /** How many of its siblings a mark without words asks for some of theirs. */
  private static final int NEIGHBOURS = 8;

  private final MarkedText source;
  private final String target;
  private final WordCorrespondence words;
  private final Nesting nesting;
  private final BitSet fromBefore;
  private final BitSet goingOn;
  private final Span[] placed;

  /** Where each word came through, which may have many marks in it. */
  private final Map<Span, Optional<Integer>> copies = new HashMap<>();

  private final List<Span> protectedMarks;

  /** The target words of each of those. */
  private final List<BitSet> protectedWords;

  /**
   * Places all marks.
   *
   * @param fromBefore the marks that open in an earlier sentence
   * @param goingOn those that close in a later one
   */
  Placement(
      MarkedText source,
      WordCorrespondence words,
      String target,
      BitSet fromBefore,
      BitSet goingOn) {
    this.source = source;
    this.target = target;
    this.words = words;
    this.fromBefore = fromBefore;
    this.goingOn = goingOn;
    nesting = new Nesting(source.marks());
    placed = new Span[source.marks().size()];
    protectedMarks =
        source.marks().stream()
            .map(Mark::span)
            .filter(span -> span.length() > 0 && source.isProtected(span))
            .toList();
    protectedWords =
        protectedMarks.stream().map(span -> words.linkedTo(words.wordsTouching(span))).toList();
    placeWithin(Nesting.TOP, new Span(0, source.text().length()), new Span(0, target.length()));
  }

  Span of(int mark) {
    return placed[mark];
  }

  private Span spanOf(int mark) {
    return source.marks().get(mark).span();
  }

  private String textOf(Span span) {
    return source.text().substring(span.start(), span.end());
  }

  private void placeWithin(int parent, Span from, Span room) {
    List<Integer> children = nesting.childrenOf(parent);
    SharedStretch free = new SharedStretch(room, target, words);
    List<Integer> worded = new ArrayList<>(children);
    worded.removeIf(mark -> textOf(spanOf(mark)).isBlank());
    Map<Integer, Integer> ranks = new HashMap<>();
    worded.forEach(mark -> ranks.put(mark, rank(mark)));
    worded.sort(Comparator.comparing(ranks::get));
    for (int mark : worded) {
      placed[mark] = free.take(SpanIndex.contains(spanOf(mark), from) ? room : around(mark, free));
    }
    shareOut(children.stream().filter(ranks::containsKey).toList(), free);
    // These keep their order, since two of them may be the ends of one range.
    int reached = room.start();
    for (int mark : children) {
      if (placed[mark] == null) {
        placed[mark] = between(spanOf(mark), from, free, reached);
        reached = placed[mark].end();
      }
      placeWithin(mark, spanOf(mark), placed[mark]);
    }
  }

  /** Gives some letters to each mark that had some and has found no word. */
  private void shareOut(List<Integer> siblings, SharedStretch free) {
    for (int i = 0; i < siblings.size(); i++) {
      int mark = siblings.get(i);
      Span span = spanOf(mark);
      if (placed[mark].length() > 0
          || !isMovable(mark)
          || textOf(span).codePoints().noneMatch(Character::isLetterOrDigit)) {
        continue;
      }
      Optional<Span> rest = free.partOf(words.linkedTo(words.wordsTouching(span)));
      if (rest.isPresent()) {
        placed[mark] = free.take(rest.get());
      } else {
        borrow(siblings, i);
      }
    }
  }

  /** Takes the near end of what a neighbour has: a word, or a share of its letters. */
  private void borrow(List<Integer> siblings, int index) {
    int mark = siblings.get(index);
    for (int step = 1; step <= NEIGHBOURS; step++) {
      boolean before = step % 2 == 1;
      int other = index + (before ? -(step + 1) / 2 : step / 2);
      if (other < 0 || other >= siblings.size() || !isMovable(siblings.get(other))) {
        continue;
      }
      int lender = siblings.get(other);
      Span held = placed[lender];
      double share =
          spanOf(mark).length() / (double) (spanOf(mark).length() + spanOf(lender).length());
      Optional<Span> seam = SharedStretch.seamIn(held, target, before ? 1 - share : share);
      if (seam.isPresent()) {
        Span first = new Span(held.start(), seam.get().start());
        Span second = new Span(seam.get().end(), held.end());
        placed[lender] = before ? first : second;
        placed[mark] = before ? second : first;
        return;
      }
    }
  }

  /** Tells a mark that lies within the sentence, and holds nothing protected. */
  private boolean isMovable(int mark) {
    return !fromBefore.get(mark) && !goingOn.get(mark) && !source.touchesProtected(spanOf(mark));
  }

  /** Those with least choice go first, and a part of a word yields to a whole one. */
  private int rank(int mark) {
    Span span = spanOf(mark);
    if (fromBefore.get(mark) || goingOn.get(mark)) {
      return 0;
    }
    if (copyOf(span).isPresent()) {
      return 1;
    }
    return words.wordsIn(span).isEmpty() ? 3 : 2;
  }

  private Span around(int mark, SharedStretch free) {
    Span span = spanOf(mark);
    boolean first = fromBefore.get(mark);
    boolean last = goingOn.get(mark);
    Optional<Span> copy = first || last ? Optional.empty() : copyOf(span).filter(free::has);
    if (copy.isPresent()) {
      return copy.get();
    }
    BitSet own = words.wordsIn(span);
    boolean fragment = own.isEmpty();
    double[] worth = worth(fragment ? words.wordsTouching(span) : own, span);
    if (first || last) {
      return free.bestEdge(worth, first);
    }
    Optional<Span> best = free.best(worth);
    if (best.isPresent()) {
      int start = best.get().start();
      return fragment && isInitial(span)
          ? new Span(start, target.offsetByCodePoints(start, 1))
          : best.get();
    }
    int near = free.seam(span.start(), share(span.start()), 0);
    return (fragment
            ? Optional.<Span>empty()
            : free.wordNear(near, word -> worth[word] > -DECISIVE / 2))
        .orElse(new Span(near, near));
  }

  private boolean isInitial(Span span) {
    return span.length() == 1
        && words.sourcePlaces.stream().anyMatch(word -> word.start() == span.start());
  }

  private double[] worth(BitSet own, Span span) {
    double[] worth = words.worth(own);
    for (int other = 0; other < protectedMarks.size(); other++) {
      double decisive = SpanIndex.contains(span, protectedMarks.get(other)) ? DECISIVE : -DECISIVE;
      protectedWords.get(other).stream().forEach(word -> worth[word] = decisive);
    }
    return worth;
  }

  /** Finds a protected span, or a part of a word, whose words came through as they were. */
  private Optional<Span> copyOf(Span span) {
    BitSet touched = words.wordsTouching(span);
    if (touched.isEmpty()) {
      return Optional.empty();
    }
    Span whole =
        new Span(
            Math.min(span.start(), words.sourcePlaces.get(touched.nextSetBit(0)).start()),
            Math.max(span.end(), words.sourcePlaces.get(touched.length() - 1).end()));
    boolean isProtected = source.isProtected(span);
    if (whole.equals(span) && !isProtected) {
      return Optional.empty();
    }
    Span sought = isProtected && !target.contains(textOf(whole)) ? span : whole;
    return copies
        .computeIfAbsent(sought, same -> find(textOf(sought), touched))
        .map(found -> found + span.start() - sought.start())
        .map(start -> new Span(start, start + span.length()));
  }

  /** Returns where a text starts in one of the words that some source words are linked to. */
  private Optional<Integer> find(String written, BitSet touched) {
    for (int word : words.linkedTo(touched).stream().toArray()) {
      Span place = words.targetPlaces.get(word);
      int found = target.indexOf(written, place.start());
      if (found >= 0 && found < place.end()) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** Places a mark that covers white space or nothing. */
  private Span between(Span span, Span parent, SharedStretch free, int earliest) {
    int at;
    if (span.start() == parent.start()) {
      at = free.whole().start();
    } else if (span.end() == parent.end()) {
      at = free.whole().end();
    } else if (span.length() > 0) {
      return free.take(
          free.space(span.start(), share(span.start()), earliest, textOf(span).contains("\n")));
    } else {
      at =
          beside(span.start())
              .orElseGet(() -> free.seam(span.start(), share(span.start()), earliest));
    }
    at = free.outsideTaken(Math.max(at, earliest));
    return new Span(at, at);
  }

  /** A tag that touches a word, as a footnote's mark does, stays with that word. */
  private OptionalInt beside(int at) {
    BitSet before = words.linkedTo(words.wordsTouching(new Span(Math.max(0, at - 1), at)));
    if (!before.isEmpty()) {
      return OptionalInt.of(words.targetPlaces.get(before.length() - 1).end());
    }
    BitSet after = words.linkedTo(words.wordsTouching(new Span(at, at + 1)));
    return after.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(words.targetPlaces.get(after.nextSetBit(0)).start());
  }

  /** Returns the offset that is as far into the translation as another is into the source. */
  private int share(int at) {
    return (int) ((long) at * target.length() / Math.max(1, source.text().length()));
  }
}
