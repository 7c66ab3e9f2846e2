package org.metataxis.chassis.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Guesses, before search, how good a translation through each node can be: the Viterbi inside and
 * outside scores of the forest, from the rules' promises alone.
 */
final class InsideOutside {
  private final Node goal;
  private final List<Node> bottomUp = new ArrayList<>();

  InsideOutside(Node goal) {
    this.goal = goal;
    Deque<Node> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      Node node = open.element();
      if (!Double.isNaN(node.inside)) {
        open.pop();
      } else if (!pushUnseenTails(node, open)) {
        node.inside = Double.NEGATIVE_INFINITY;
        for (Edge edge : node.edges()) {
          node.inside = Math.max(node.inside, inside(edge));
        }
        bottomUp.add(node);
      }
    }
    goal.outside = 0;
    for (int i = bottomUp.size() - 1; i >= 0; i--) {
      passOutsideDown(bottomUp.get(i));
    }
  }

  private static boolean pushUnseenTails(Node node, Deque<Node> open) {
    int before = open.size();
    for (Edge edge : node.edges()) {
      for (Node tail : edge.tails()) {
        if (Double.isNaN(tail.inside)) {
          open.push(tail);
        }
      }
    }
    return open.size() > before;
  }

  private static double inside(Edge edge) {
    double score = edge.features().score() + edge.rules().promise(0);
    for (Node tail : edge.tails()) {
      score += tail.inside;
    }
    return score;
  }

  private static void passOutsideDown(Node node) {
    for (Edge edge : node.edges()) {
      double through = node.outside + inside(edge);
      for (Node tail : edge.tails()) {
        if (through - tail.inside > tail.outside) {
          tail.outside = through - tail.inside;
        }
      }
    }
  }

  /** Returns the nodes that the goal depends on, each after its tails. */
  List<Node> bottomUp() {
    return bottomUp;
  }

  /** Returns how far the best translation through a node seems to fall short of the best of all. */
  double deficit(Node node) {
    return Math.max(0, goal.inside - node.inside - node.outside);
  }
}
