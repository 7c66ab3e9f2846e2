package org.metataxis.files.pairing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Aligns the passages of one document and its translation, by what is known of their languages. */
final class BeadScorer {
  /** The clues of a passage are not independent, and both directions see much the same. */
  private static final double WEIGHT_OF_CLUES = 0.3;

  /** The evidence for two passages with the same text, whose words no lexicon explains. */
  private static final double SAME_TEXT = 8;

  /**
   * What is known of two languages.
   *
   * @param forward the source's clues with their partners
   * @param backward those of the target
   */
  record Knowledge(LengthRatio lengths, ClueLexicon forward, ClueLexicon backward) {}

  /** One passage or several as one, with the evidence that its clues give. */
  private record Joined(Passage passage, ToDoubleFunction<Passage> evidence) {}

  private final Knowledge known;
  private final ClueEvidence inTarget;
  private final ClueEvidence inSource;

  BeadScorer(Knowledge known, List<Passage> source, List<Passage> target) {
    this.known = known;
    inTarget = new ClueEvidence(known.forward, target);
    inSource = new ClueEvidence(known.backward, source);
  }

  /**
   * Weighs all alignments of some passages of the two documents.
   *
   * @param share gives the probability of a shape before its passages are seen
   */
  BeadLattice align(
      List<Passage> sources, List<Passage> targets, ToDoubleFunction<BeadShape> share) {
    double[] priors = Arrays.stream(BeadShape.values()).mapToDouble(share).map(Math::log).toArray();
    Side from = new Side(sources, inTarget);
    Side to = new Side(targets, inSource);
    return new BeadLattice(
        new Corridor(sources, targets, known.forward::partner),
        bead -> {
          BeadShape shape = bead.shape();
          double prior = priors[shape.index()];
          return shape.isPair() && Double.isFinite(prior)
              ? prior
                  + evidence(
                      from.joined(bead.source(), shape.sources),
                      to.joined(bead.target(), shape.targets))
              : prior;
        });
  }

  private double evidence(Joined source, Joined target) {
    if (source.passage.text().equals(target.passage.text())) {
      return SAME_TEXT * source.passage.split().size();
    }
    return known.lengths.evidence(source.passage, target.passage)
        + WEIGHT_OF_CLUES
            * (source.evidence.applyAsDouble(target.passage)
                + target.evidence.applyAsDouble(source.passage));
  }

  /** Joins each run of neighbours only once. */
  private static final class Side {
    private static final int LONGEST_RUN = 3;

    private final List<Passage> passages;
    private final ClueEvidence evidence;
    private final @Nullable Joined[] runs;

    Side(List<Passage> passages, ClueEvidence evidence) {
      this.passages = passages;
      this.evidence = evidence;
      runs = new Joined[passages.size() * LONGEST_RUN];
    }

    Joined joined(int first, int count) {
      int slot = first * LONGEST_RUN + count - 1;
      Joined run = runs[slot];
      if (run == null) {
        Passage passage = Passage.of(passages.subList(first, first + count));
        run = new Joined(passage, evidence.about(passage));
        runs[slot] = run;
      }
      return run;
    }
  }
}
