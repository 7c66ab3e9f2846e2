package org.metataxis.chassis.model;

import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;

/** Computes a {@link Feature} for one sentence after another. An instance serves one thread. */
public sealed interface FeatureScorer {
  /** Shows the sentence, with its tags and trees, before any of its edges is scored. */
  void startSentence(EncodedSentence sentence);

  /**
   * A value that depends on a rule and its place, but not on how its tails are translated. It is
   * computed before search, once for each edge and rule, so it also orders an edge's rules and
   * counts when beams are narrowed.
   */
  non-sealed interface Stateless extends FeatureScorer {
    /** Returns the name of the value in the feature vector. */
    String name();

    /**
     * Returns the unweighted value of one of an edge's rules.
     *
     * @param positions where the rule's source words are in the sentence
     */
    double of(Node node, Edge edge, int[] positions, Rule rule);
  }

  /** Values that depend on the translations of a rule's tails, which search asks for as it goes. */
  non-sealed interface Stateful extends FeatureScorer, Scorer {}

  /** A feature that is always 0, since training had too little text for it. */
  record Silent() implements FeatureScorer {
    @Override
    public void startSentence(EncodedSentence sentence) {}
  }
}
