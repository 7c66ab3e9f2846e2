package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.Span;

/** The search for a rule in one aligned pair, by backtracking over where its variables end. */
final class RuleMatch {
  /** A rule of many variables has too many ways to fit a long sentence. */
  private static final int MOST_TRIES = 2000;

  private static final int UNLINKED_AT_EDGES = 3;

  final IntArrayList sourceMarks = new IntArrayList();
  final IntArrayList targetMarks = new IntArrayList();
  private final RulePattern rule;
  private final AlignedPair pair;
  private final List<Span> projections = new ArrayList<>();
  private int tries;

  RuleMatch(RulePattern rule, AlignedPair pair) {
    this.rule = rule;
    this.pair = pair;
  }

  /** Tells whether the pair has the rule, and leaves the places of its words in the marks. */
  boolean find() {
    return IntStream.range(0, pair.source().size()).anyMatch(start -> fitsSource(0, start, start));
  }

  private boolean fitsSource(int index, int start, int at) {
    if (index == rule.source().size()) {
      return fitsTarget(start, at);
    }
    RulePattern.Symbol symbol = rule.source().get(index);
    int[] words = pair.source().words();
    if (!symbol.isVariable()) {
      return at < words.length
          && words[at] == symbol.word()
          && marking(sourceMarks, at, () -> fitsSource(index + 1, start, at + 1));
    }
    boolean holdsWord = symbol.word() == Vocabulary.UNKNOWN;
    for (int end = at + 1;
        end <= words.length && end - at <= symbol.longest() && ++tries < MOST_TRIES;
        end++) {
      holdsWord |= words[end - 1] == symbol.word();
      Span projection = holdsWord ? pair.consistentProjection(at, end) : null;
      if (projection != null) {
        projections.add(projection);
        if (fitsSource(index + 1, start, end)) {
          return true;
        }
        projections.remove(projections.size() - 1);
      }
    }
    return false;
  }

  private boolean fitsTarget(int start, int end) {
    // A word gets a translation even where that is shared with its neighbour.
    Span whole =
        end - start == 1 ? pair.projection(start, end) : pair.consistentProjection(start, end);
    if (whole == null) {
      return rule.target().length == 0 && pair.projection(start, end) == null;
    }
    return IntStream.rangeClosed(
            pair.withUnaligned(whole, UNLINKED_AT_EDGES).start(), whole.start())
        .anyMatch(first -> fitsTarget(0, first, whole));
  }

  private boolean fitsTarget(int index, int at, Span whole) {
    if (index == rule.target().length) {
      return at >= whole.end() && at <= pair.withUnaligned(whole, UNLINKED_AT_EDGES).end();
    }
    int symbol = rule.target()[index];
    if (!Rule.isVariable(symbol)) {
      return at < pair.target().size()
          && pair.target().words()[at] == symbol
          && marking(targetMarks, at, () -> fitsTarget(index + 1, at + 1, whole));
    }
    Span own = projections.get(Rule.tail(symbol));
    Span widest = pair.withUnaligned(own, UNLINKED_AT_EDGES);
    return widest.start() <= at
        && at <= own.start()
        && IntStream.rangeClosed(own.end(), widest.end())
            .anyMatch(next -> fitsTarget(index + 1, next, whole));
  }

  private static boolean marking(IntArrayList marks, int word, BooleanSupplier rest) {
    marks.add(word);
    if (rest.getAsBoolean()) {
      return true;
    }
    marks.popInt();
    return false;
  }
}
