package org.metataxis.chassis.model;

import java.util.List;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;

/** Computes a {@link Feature} for one sentence after another. An instance serves one thread. */
public sealed interface FeatureScorer {
  /** Shows all that is known of the sentence, before any of its edges is scored. */
  void startSentence(SourceSentence sentence);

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

  /** Values of whole translations, by which the k-best list of search is ranked anew. */
  non-sealed interface Rescoring extends FeatureScorer {
    /** Returns how many translations search should hand over for a sentence of so many words. */
    int listLength(int words);

    /**
     * Returns by what factor search should raise its cutoff. The cutoff that suffices for the best
     * translation leaves a short sentence hardly any others.
     */
    default double widening(int words) {
      return 1;
    }

    /** Judges each translation. They come best first. */
    List<Verdict> of(List<Derivation> translations);
  }

  /** Changes which rules there are. Those that it adds carry the feature's values. */
  non-sealed interface RuleSource extends FeatureScorer {
    /** Returns the look-up that takes the place of a table's. */
    RuleLookup beside(RuleLookup stored);
  }

  /**
   * What a feature finds of a whole translation.
   *
   * @param values what to add to its features
   * @param wordScores ln P of each target word and last of the end, or nothing
   */
  record Verdict(Features values, float[] wordScores) {
    /** Gives values that say nothing of single words. */
    public Verdict(Features values) {
      this(values, new float[0]);
    }
  }

  /** A feature that is always 0, since training had too little text for it. */
  record Silent() implements FeatureScorer {
    @Override
    public void startSentence(SourceSentence sentence) {}
  }
}
