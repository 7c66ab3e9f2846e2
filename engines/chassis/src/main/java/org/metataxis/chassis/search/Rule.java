package org.metataxis.chassis.search;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A translation rule, ready for search. On its own it is a list of one rule.
 *
 * @param source the source symbols, which search does not read
 * @param target word ids, and {@link #variable(int) variables} that stand for the edge's tails
 * @param links {@link #link(int, int) links} from the rule's source words to its target symbols
 * @param structure what the model records about the target side, such as its dependencies
 * @param features the rule's own features, its number of words included
 * @param verbatim the target words as they must be written, or an empty list to have them recased
 */
public record Rule(
    int[] source,
    int[] target,
    int[] links,
    int[] structure,
    Features features,
    List<String> verbatim)
    implements RuleList {

  /** A rule has fewer symbols than this on either side, unless it has no links. */
  public static final int MAX_SYMBOLS = 1 << 7;

  private static final int[] NOTHING = {};

  /** Returns a rule that has no words, and only puts its variables in an order. */
  public static Rule ordering(int[] source, int[] target, Features features) {
    return new Rule(source, target, NOTHING, NOTHING, features, List.of());
  }

  /** Returns a rule that keeps a source side of nothing but variables in its order. */
  public static Rule inSourceOrder(int[] variables, Features features) {
    return ordering(
        variables, IntStream.range(0, variables.length).map(Rule::variable).toArray(), features);
  }

  /** Returns the target symbol for a tail. */
  public static int variable(int tail) {
    return ~tail;
  }

  /** Tells a variable from a word. */
  public static boolean isVariable(int targetSymbol) {
    return targetSymbol < 0;
  }

  /** Returns the tail that a variable stands for. */
  public static int tail(int variable) {
    return ~variable;
  }

  /** Packs a link from the n-th source word, variables not counted, to a target symbol. */
  public static int link(int sourceWord, int targetSymbol) {
    return sourceWord * MAX_SYMBOLS + targetSymbol;
  }

  /** Returns which of the rule's source words a link starts from. */
  public static int linkSource(int link) {
    return link / MAX_SYMBOLS;
  }

  /** Returns the index of the target symbol that a link ends at. */
  public static int linkTarget(int link) {
    return link % MAX_SYMBOLS;
  }

  /** Returns the same rule with more features. */
  public Rule plus(Features more) {
    return new Rule(source, target, links, structure, features.plus(more), verbatim);
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Rule get(int rank) {
    return this;
  }

  @Override
  public double promise(int rank) {
    return features.score();
  }
}
