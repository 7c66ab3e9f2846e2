package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.TableFormat;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.Span;

/** A rule being put together from the words of one sentence pair. It works out its own links. */
public final class RuleDraft {
  private final AlignedPair pair;
  final IntArrayList source = new IntArrayList();
  final IntArrayList target = new IntArrayList();
  final IntArrayList links = new IntArrayList();
  final IntArrayList structure = new IntArrayList();
  private final IntArrayList sourcePositions = new IntArrayList();

  /** Starts an empty rule. */
  public RuleDraft(AlignedPair pair) {
    this.pair = pair;
  }

  /** Empties both sides. */
  public RuleDraft clear() {
    source.clear();
    sourcePositions.clear();
    return clearTarget();
  }

  /** Empties the target side, to build another for the same source side. */
  public RuleDraft clearTarget() {
    target.clear();
    links.clear();
    structure.clear();
    return this;
  }

  /** Appends the source word at a position. The source side comes before the target side. */
  public RuleDraft sourceWord(SymbolRole role, int position) {
    source.add(role.symbol(pair.source().words()[position]));
    sourcePositions.add(position);
    return this;
  }

  /** Appends the source words {@code [start, end)}. */
  public RuleDraft sourceWords(int start, int end) {
    for (int position = start; position < end; position++) {
      sourceWord(SymbolRole.WORD, position);
    }
    return this;
  }

  /** Appends a variable or a piece of structure to the source side. */
  public RuleDraft sourceSymbol(int symbol) {
    source.add(symbol);
    return this;
  }

  /** Appends the target words {@code [start, end)}, with their links into the source side. */
  public RuleDraft targetWords(int start, int end) {
    for (int position = start; position < end; position++) {
      for (int linked : pair.sourcesOf(position)) {
        int sourceWord = sourcePositions.indexOf(linked);
        if (sourceWord >= 0) {
          links.add(Rule.link(sourceWord, target.size()));
        }
      }
      target.add(pair.target().words()[position]);
    }
    return this;
  }

  /** Appends the n-th source variable, counted from 0, to the target side. */
  public RuleDraft targetVariable(int variable) {
    target.add(Rule.variable(variable));
    return this;
  }

  /**
   * A target span that a variable stands for. Holes sort in target order.
   *
   * @param variable the number of the source variable, counted from 0
   * @param span the target words it replaces
   */
  public record Hole(int variable, Span span) implements Comparable<Hole> {
    @Override
    public int compareTo(Hole other) {
      return Integer.compare(span.start(), other.span.start());
    }
  }

  /** Appends a target span with variables in place of its holes, which are in target order. */
  public RuleDraft targetAround(Span whole, List<Hole> holes) {
    int next = whole.start();
    for (Hole hole : holes) {
      targetWords(next, hole.span.start()).targetVariable(hole.variable);
      next = hole.span.end();
    }
    return targetWords(next, whole.end());
  }

  /** Appends a value to the target structure. */
  public RuleDraft structure(int value) {
    structure.add(value);
    return this;
  }

  /** Returns the rule as it stands, without features. */
  public Rule toRule() {
    return new Rule(
        source.toIntArray(),
        target.toIntArray(),
        links.toIntArray(),
        structure.toIntArray(),
        Features.NONE,
        List.of());
  }

  /** Returns 64 bits that tell rules with different symbols apart. */
  public long hash() {
    return 31 * TableFormat.hash(source.elements(), source.size())
        + TableFormat.hash(target.elements(), target.size());
  }
}
