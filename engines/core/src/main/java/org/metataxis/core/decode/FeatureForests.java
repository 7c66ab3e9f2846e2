package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.AnalyzedSentence;

/** A model's forest builder, with the registered features added to its forests and scorers. */
final class FeatureForests implements ForestBuilder {
  /** How many rules of an edge are valued before one is chosen. Context matters most to a word. */
  private static final int FORESIGHT = 2;

  private static final int FORESIGHT_OF_WORDS = 10;

  private final ForestBuilder model;
  private final List<FeatureScorer> features;

  private final Weights weights;
  private final List<FeatureScorer.Stateless> stateless = new ArrayList<>();
  private final List<Scorer> scorers;

  /** Where the stateless features are in the feature vector. */
  private final int[] indices;

  FeatureForests(ForestBuilder model, List<FeatureScorer> features, Weights weights) {
    this.model = model;
    this.features = features;
    this.weights = weights;
    scorers = new ArrayList<>(model.scorers());
    for (FeatureScorer feature : features) {
      if (feature instanceof FeatureScorer.Stateless ofEdges) {
        stateless.add(ofEdges);
      } else if (feature instanceof FeatureScorer.Stateful ofHypotheses) {
        scorers.add(ofHypotheses);
      }
    }
    scorers.sort(Comparator.comparing(Scorer::isMinor));
    indices =
        stateless.stream().map(FeatureScorer.Stateless::name).mapToInt(weights::index).toArray();
  }

  @Override
  public Node build(SourceSentence sentence) {
    features.forEach(feature -> feature.startSentence(sentence));
    Node goal = model.build(sentence);
    sentence.finishChart();
    if (!stateless.isEmpty()) {
      scoreEdges(goal);
    }
    return goal;
  }

  private void scoreEdges(Node goal) {
    Set<Node> seen = new ReferenceOpenHashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      Node node = open.pop();
      node.edges().replaceAll(edge -> scored(node, edge));
      for (Edge edge : node.edges()) {
        for (Node tail : edge.tails()) {
          if (seen.add(tail)) {
            open.push(tail);
          }
        }
      }
    }
  }

  private Edge scored(Node node, Edge edge) {
    int[] positions = edge.sourcePositions(node);
    Function<Rule, Features> valuation =
        rule -> {
          float[] values = new float[indices.length];
          boolean any = false;
          for (int feature = 0; feature < values.length; feature++) {
            values[feature] = (float) stateless.get(feature).of(node, edge, positions, rule);
            any |= values[feature] != 0;
          }
          return any ? weights.features(indices, values) : Features.NONE;
        };
    int foresight = node.end() - node.start() == 1 ? FORESIGHT_OF_WORDS : FORESIGHT;
    return new Edge(
        edge.kind(),
        new PlacedRules(edge.rules(), valuation, foresight),
        edge.tails(),
        edge.features(),
        positions);
  }

  @Override
  public List<Scorer> scorers() {
    return scorers;
  }

  @Override
  public AnalyzedSentence analyze(Derivation derivation, List<String> words) {
    return model.analyze(derivation, words);
  }
}
