package org.metataxis.models.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;

/** Sums the log odds of the pairs that a rule swaps. A pair within one tail was settled there. */
final class SwapScorer implements FeatureScorer.Stateless {
  private static final int NOWHERE = -1;

  private final SwapClassifier classifier;
  private final boolean seesClauses;
  private final List<List<Partner>> partners = new ArrayList<>();

  /** For each source word, the index of the rule's target symbol that translates it. */
  private int[] places = {};

  /** The right word of a pair. */
  private record Partner(int word, float logOdds) {}

  SwapScorer(SwapClassifier classifier, boolean seesClauses) {
    this.seesClauses = seesClauses;
    this.classifier = classifier;
  }

  @Override
  public String name() {
    return PairOrder.NAME;
  }

  @Override
  public void startSentence(SourceSentence source) {
    EncodedSentence sentence = source.encoded();
    places = new int[sentence.size()];
    partners.clear();
    while (partners.size() < sentence.size()) {
      partners.add(new ArrayList<>());
    }
    new WordPairs(sentence, seesClauses)
        .forEach(
            (left, right, clues, count) ->
                partners.get(left).add(new Partner(right, classifier.logOdds(clues, count))));
  }

  @Override
  public double of(Node node, Edge edge, int[] positions, Rule rule) {
    if (node.end() - node.start() == 1 || onlyJoins(rule) || !locate(node, edge, positions, rule)) {
      return 0;
    }
    double sum = 0;
    for (int left = node.start(); left < node.end(); left++) {
      for (Partner right : partners.get(left)) {
        if (right.word < node.end()
            && places[right.word] != NOWHERE
            && places[right.word] < places[left]) {
          sum += right.logOdds;
        }
      }
    }
    return sum;
  }

  /** Tells whether a rule has no links, and keeps its tails in their order. */
  private static boolean onlyJoins(Rule rule) {
    int next = 0;
    for (int symbol : rule.target()) {
      if (Rule.isVariable(symbol) && Rule.tail(symbol) != next++) {
        return false;
      }
    }
    return rule.links().length == 0;
  }

  /** Finds the places of the node's words, and tells whether any are out of order. */
  private boolean locate(Node node, Edge edge, int[] positions, Rule rule) {
    Arrays.fill(places, node.start(), node.end(), NOWHERE);
    int[] target = rule.target();
    for (int i = 0; i < target.length; i++) {
      if (Rule.isVariable(target[i])) {
        Node tail = edge.tails()[Rule.tail(target[i])];
        Arrays.fill(places, tail.start(), tail.end(), i);
      }
    }
    for (int link : rule.links()) {
      int word = positions[Rule.linkSource(link)];
      if (places[word] == NOWHERE || Rule.linkTarget(link) < places[word]) {
        places[word] = Rule.linkTarget(link);
      }
    }
    for (int word = node.start(), reached = 0; word < node.end(); word++) {
      if (places[word] != NOWHERE && places[word] < reached) {
        return true;
      }
      reached = Math.max(reached, places[word]);
    }
    return false;
  }
}
