package org.metataxis.chassis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.StepKind;

class InsideOutsideTest {
  private static final Weights WEIGHTS = new Weights(Map.of("cost", 1.0));

  private record Tree(double score, Set<Node> nodes) {}

  @Test
  void aDeficitIsWhatTheBestDerivationThroughTheNodeLacks() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Node goal = chart(random, 5);
      List<Tree> all = derivations(goal);
      InsideOutside prospects = new InsideOutside(goal);

      assertThat(prospects.bottomUp())
          .containsExactlyInAnyOrderElementsOf(
              all.stream().flatMap(tree -> tree.nodes.stream()).collect(Collectors.toSet()));
      for (Node node : prospects.bottomUp()) {
        assertThat(prospects.deficit(node))
            .isCloseTo(best(all, goal) - best(all, node), within(1e-9));
      }
    }
  }

  private static double best(List<Tree> all, Node through) {
    return all.stream()
        .filter(tree -> tree.nodes.contains(through))
        .mapToDouble(Tree::score)
        .max()
        .orElseThrow();
  }

  /** Every span has a phrase, and can be joined from some of its halves. */
  private static Node chart(Random random, int size) {
    Node[][] nodes = new Node[size][size + 1];
    for (int start = size - 1; start >= 0; start--) {
      for (int end = start + 1; end <= size; end++) {
        nodes[start][end] = new Node(start, end);
        nodes[start][end].add(StepKind.PHRASE, rule(random));
        for (int split = start + 1; split < end; split += 1 + random.nextInt(2)) {
          nodes[start][end].add(
              StepKind.GLUE, rule(random), nodes[start][split], nodes[split][end]);
        }
      }
    }
    return nodes[0][size];
  }

  private static Rule rule(Random random) {
    return Rule.ordering(new int[0], new int[0], WEIGHTS.value("cost", random.nextGaussian()));
  }

  private static List<Tree> derivations(Node node) {
    List<Tree> all = new ArrayList<>();
    for (Edge edge : node.edges()) {
      List<Tree> trees = List.of(new Tree(edge.rules().promise(0), Set.of(node)));
      for (Node tail : edge.tails()) {
        trees =
            trees.stream()
                .flatMap(
                    above ->
                        derivations(tail).stream()
                            .map(
                                below ->
                                    new Tree(
                                        above.score + below.score,
                                        Stream.concat(above.nodes.stream(), below.nodes.stream())
                                            .collect(Collectors.toSet()))))
                .toList();
      }
      all.addAll(trees);
    }
    return all;
  }
}
