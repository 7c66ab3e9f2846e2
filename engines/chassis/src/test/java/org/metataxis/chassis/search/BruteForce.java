package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Builds every derivation of a small forest, with no pruning and no recombination. */
public final class BruteForce {
  private final List<Scorer> scorers;
  private final Map<Node, List<Item>> items = new HashMap<>();

  private record Item(Hypothesis hypothesis, IntList yield) {}

  private BruteForce(List<Scorer> scorers) {
    this.scorers = scorers;
    int offset = 0;
    for (Scorer scorer : scorers) {
      scorer.setOffset(offset);
      offset += scorer.stateSize();
    }
  }

  /** Returns the best score of each yield of a goal. */
  public static Map<IntList, Double> scores(Node goal, List<Scorer> scorers) {
    Map<IntList, Double> best = new HashMap<>();
    new BruteForce(scorers)
        .all(goal)
        .forEach(item -> best.merge(item.yield, item.hypothesis.score, Math::max));
    return best;
  }

  /** Returns the number of derivations, to tell which forests are small enough. */
  public static double count(Node goal) {
    return count(goal, new HashMap<>());
  }

  private static double count(Node node, Map<Node, Double> known) {
    if (!known.containsKey(node)) {
      double sum = 0;
      for (Edge edge : node.edges()) {
        sum +=
            Arrays.stream(edge.tails())
                .mapToDouble(tail -> count(tail, known))
                .reduce(edge.rules().size(), (a, b) -> a * b);
      }
      known.put(node, sum);
    }
    return known.get(node);
  }

  /** Returns a derivation's words, the sentence marks included. */
  public static IntList yieldOf(Derivation derivation) {
    return substitute(derivation.rule(), tail -> yieldOf(derivation.child(tail)));
  }

  private static IntList substitute(Rule rule, IntFunction<IntList> tails) {
    IntList words = new IntArrayList();
    for (int symbol : rule.target()) {
      words.addAll(Rule.isVariable(symbol) ? tails.apply(Rule.tail(symbol)) : IntList.of(symbol));
    }
    return words;
  }

  private List<Item> all(Node node) {
    if (!items.containsKey(node)) {
      List<Item> found = new ArrayList<>();
      for (Edge edge : node.edges()) {
        for (int rank = 0; rank < edge.rules().size(); rank++) {
          combine(node, edge, edge.rules().get(rank), new ArrayList<>(), found);
        }
      }
      items.put(node, found);
    }
    return items.get(node);
  }

  private void combine(Node node, Edge edge, Rule rule, List<Item> chosen, List<Item> found) {
    if (chosen.size() < edge.tails().length) {
      for (Item item : all(edge.tails()[chosen.size()])) {
        chosen.add(item);
        combine(node, edge, rule, chosen, found);
        chosen.remove(chosen.size() - 1);
      }
      return;
    }
    Hypothesis[] tails = chosen.stream().map(Item::hypothesis).toArray(Hypothesis[]::new);
    int[] state = new int[scorers.stream().mapToInt(Scorer::stateSize).sum()];
    double score =
        edge.features().score()
            + rule.features().score()
            + Arrays.stream(tails).mapToDouble(tail -> tail.score).sum();
    int offset = 0;
    for (Scorer scorer : scorers) {
      score += scorer.apply(node, edge, rule, tails, state, offset, null);
      offset += scorer.stateSize();
    }
    if (score > Double.NEGATIVE_INFINITY) {
      Hypothesis hypothesis = new Hypothesis(node, edge, 0, rule, tails);
      hypothesis.state = state;
      hypothesis.score = score;
      found.add(new Item(hypothesis, substitute(rule, tail -> chosen.get(tail).yield)));
    }
  }
}
