package org.metataxis.chassis.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Cancellation;

/**
 * Searches a forest bottom-up by cube pruning (Chiang 2007, section 5.3.4). Each edge spans a cube
 * whose first dimension is its rules and whose others are its tails' hypotheses.
 *
 * <p>A cell waits in the frontier with a score between its neighbour's true and expected one, moved
 * by the difference between the two parts they differ in. So the scorers run only on cells that are
 * taken. A cell is reached from one neighbour only, by raising the dimensions in order, so none is
 * built twice.
 *
 * <p>An instance serves one thread.
 */
public final class CubePruning {
  private static final int CORNER = -1;
  private static final int RULE = 0;

  /**
   * The neighbours of a hypothesis that is forbidden or loses a recombination mostly fare alike, so
   * they wait.
   */
  private static final double LOSER_PENALTY = 0.15;

  /** Those of a repeat are mostly repeats too. */
  private static final double REPEAT_PENALTY = 0.45;

  /** How much of what the scorers found in a cell is expected in its neighbours too. */
  private static final double INHERITED = 0.55;

  private static final Hypothesis[] NONE = {};

  private final Scorer[] scorers;
  private final int[] offsets;
  private final int featureCount;
  private final Pruning pruning;
  private final double widestMargin;
  private final int k;
  private final Frontier frontier = new Frontier();
  private final Beam beam;
  private final Repeats repeats = new Repeats();
  private final boolean skipsRepeats;
  private final List<Hypothesis> built = new ArrayList<>();

  /** Creates a search for the {@code k} best distinct translations. */
  public CubePruning(Weights weights, List<Scorer> scorers, Pruning pruning, int k) {
    this.scorers = scorers.toArray(new Scorer[0]);
    this.offsets = new int[scorers.size() + 1];
    for (int i = 0; i < this.scorers.length; i++) {
      this.scorers[i].setOffset(offsets[i]);
      offsets[i + 1] = offsets[i] + this.scorers[i].stateSize();
    }
    this.featureCount = weights.names().size();
    this.pruning = pruning;
    this.widestMargin = pruning.margin();
    this.k = k;
    int major = this.scorers.length;
    while (pruning.cutoff() > 0 && major > 0 && this.scorers[major - 1].isMinor()) {
      major--;
    }
    this.beam = new Beam(k > 1, offsets[major]);
    this.skipsRepeats =
        pruning.skipsRepeats()
            && pruning.cutoff() > 0
            && Arrays.stream(this.scorers).allMatch(Scorer::goesByWords);
  }

  /** Returns the best derivations of a goal, best first, no two with the same yield. */
  public List<Derivation> search(Node goal) {
    return search(goal, Cancellation.NEVER);
  }

  /** The same, unless it is cancelled between two nodes. */
  public List<Derivation> search(Node goal, Cancellation cancellation) {
    InsideOutside guesses = new InsideOutside(goal);
    fillAll(
        guesses, pruning.cutoff() > 0 ? pruning.cutoff() : Double.POSITIVE_INFINITY, cancellation);
    if (hypothesesOf(goal).length == 0 && pruning.cutoff() > 0) {
      // A scorer forbade all that looked promising.
      fillAll(guesses, Double.POSITIVE_INFINITY, cancellation);
    }
    return new KBest().best(hypothesesOf(goal), k);
  }

  private void fillAll(InsideOutside guesses, double cutoff, Cancellation cancellation) {
    for (Node node : guesses.bottomUp()) {
      cancellation.check();
      double deficit = guesses.deficit(node);
      node.hypotheses =
          deficit > cutoff
              ? NONE
              : fill(
                  node,
                  pruning.beamAt(deficit),
                  Double.isInfinite(cutoff)
                      ? widestMargin
                      : Math.min(widestMargin, cutoff - deficit));
    }
  }

  private static Hypothesis[] hypothesesOf(Node node) {
    return Objects.requireNonNull(node.hypotheses);
  }

  private Hypothesis[] fill(Node node, int width, double margin) {
    frontier.clear();
    built.clear();
    repeats.clear();
    List<Edge> edges = node.edges();
    for (int i = 0; i < edges.size(); i++) {
      double promise = cornerPromise(edges.get(i));
      if (promise > Double.NEGATIVE_INFINITY) {
        frontier.add(promise, i, CORNER);
      }
    }
    int taken = 0;
    while (taken < width
        && !frontier.isEmpty()
        && frontier.bestPriority() >= beam.best() - margin) {
      double priority = frontier.bestPriority();
      long cell = frontier.take();
      int origin = Frontier.origin(cell);
      int dimension = Frontier.dimension(cell);
      Hypothesis hypothesis =
          dimension == CORNER
              ? corner(node, edges.get(origin))
              : neighbour(built.get(origin), dimension);
      // Corners are free, or a node with many edges would never get beyond them.
      taken += dimension == CORNER ? 0 : 1;
      double penalty = repeats.settle(hypothesis) ? REPEAT_PENALTY : admit(hypothesis);
      double surprise =
          hypothesis.score > Double.NEGATIVE_INFINITY ? hypothesis.score - priority : 0;
      addNeighbours(hypothesis, priority + INHERITED * surprise - penalty, dimension);
    }
    return beam.drain(margin);
  }

  /** Has the scorers judge a hypothesis, and returns how long its neighbours should wait. */
  private double admit(Hypothesis hypothesis) {
    hypothesis.state = new int[offsets[scorers.length]];
    for (int i = 0; i < scorers.length; i++) {
      hypothesis.score += apply(i, hypothesis, hypothesis.state, null);
    }
    if (hypothesis.score == Double.NEGATIVE_INFINITY) {
      return LOSER_PENALTY;
    }
    if (skipsRepeats) {
      repeats.add(hypothesis);
    }
    return beam.add(hypothesis) ? 0 : LOSER_PENALTY;
  }

  private double apply(int scorer, Hypothesis step, int[] state, double @Nullable [] features) {
    return scorers[scorer].apply(
        step.node, step.edge, step.rule, step.tails, state, offsets[scorer], features);
  }

  private static double cornerPromise(Edge edge) {
    double promise = edge.features().score() + edge.rules().promise(0);
    for (Node tail : edge.tails()) {
      Hypothesis[] hypotheses = hypothesesOf(tail);
      promise += hypotheses.length == 0 ? Double.NEGATIVE_INFINITY : hypotheses[0].score;
    }
    return promise;
  }

  private static Hypothesis corner(Node node, Edge edge) {
    Hypothesis[] tails = edge.tails().length == 0 ? NONE : new Hypothesis[edge.tails().length];
    for (int i = 0; i < tails.length; i++) {
      tails[i] = hypothesesOf(edge.tails()[i])[0];
    }
    return build(node, edge, 0, tails);
  }

  private static Hypothesis neighbour(Hypothesis from, int dimension) {
    if (dimension == RULE) {
      return build(from.node, from.edge, from.ruleRank + 1, from.tails);
    }
    Hypothesis[] tails = from.tails.clone();
    Hypothesis replaced = tails[dimension - 1];
    tails[dimension - 1] = hypothesesOf(replaced.node)[replaced.rank + 1];
    return build(from.node, from.edge, from.ruleRank, tails);
  }

  private static Hypothesis build(Node node, Edge edge, int ruleRank, Hypothesis[] tails) {
    return new Hypothesis(node, edge, ruleRank, edge.rules().get(ruleRank), tails);
  }

  private void addNeighbours(Hypothesis from, double score, int lastDimension) {
    int origin = built.size();
    built.add(from);
    RuleList rules = from.edge.rules();
    if (lastDimension <= RULE && from.ruleRank + 1 < rules.size()) {
      frontier.add(
          score + rules.promise(from.ruleRank + 1) - rules.promise(from.ruleRank), origin, RULE);
    }
    for (int dimension = Math.max(1, lastDimension); dimension <= from.tails.length; dimension++) {
      Hypothesis tail = from.tails[dimension - 1];
      Hypothesis[] others = hypothesesOf(tail.node);
      if (tail.rank + 1 < others.length) {
        frontier.add(score + others[tail.rank + 1].score - tail.score, origin, dimension);
      }
    }
  }

  /** Returns the features of a derivation's top step alone. The array must not be changed. */
  public double[] stepFeatures(Derivation derivation) {
    Hypothesis hypothesis = derivation.hypothesis;
    double[] features = hypothesis.features;
    if (features == null) {
      features = new double[featureCount];
      hypothesis.edge.features().addTo(features);
      hypothesis.rule.features().addTo(features);
      int[] state = new int[hypothesis.state.length];
      for (int i = 0; i < scorers.length; i++) {
        apply(i, hypothesis, state, features);
      }
      hypothesis.features = features;
    }
    return features;
  }

  /** Returns the features of a whole derivation. */
  public double[] features(Derivation derivation) {
    double[] sum = new double[featureCount];
    addFeatures(derivation, sum);
    return sum;
  }

  private void addFeatures(Derivation derivation, double[] sum) {
    double[] step = stepFeatures(derivation);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += step[i];
    }
    for (Derivation child : derivation.children) {
      addFeatures(child, sum);
    }
  }
}
