package org.metataxis.files.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A document and its translation, with their alignment so far. */
final class DocumentPair {
  /** The probability from which a pair is beyond doubt. */
  private static final double SURE = 0.85;

  /** As how many beads the usual shares of the shapes count, beside those of this document. */
  private static final double WEIGHT_OF_USUAL_SHARES = 30;

  final List<Passage> sources;
  final List<Passage> targets;

  /** How often the last alignment took each shape. So a document that lacks much may lack more. */
  private final double[] shapeCounts = new double[BeadShape.values().length];

  private List<PassagePair> pairs = List.of();
  private int doubtful;
  private int unpaired;

  DocumentPair(List<Passage> sources, List<Passage> targets) {
    this.sources = sources;
    this.targets = targets;
  }

  /** Aligns the blocks anew, and then the sentences of each pair of blocks. */
  void align(BeadScorer.Knowledge known) {
    BeadScorer scorer = new BeadScorer(known, sources, targets);
    BeadLattice blocks = scorer.align(sources, targets, this::share);
    Arrays.fill(shapeCounts, 0);
    blocks.forEach((bead, probability) -> shapeCounts[bead.shape().index()] += probability);
    doubtful = 0;
    unpaired = 0;
    pairs = new ArrayList<>();
    for (PassagePair block : surePairs(blocks, sources, targets)) {
      List<Passage> from = block.source().split();
      List<Passage> to = block.target().split();
      pairs.addAll(
          from.size() == 1 && to.size() == 1
              ? List.of(block)
              : surePairs(scorer.align(from, to, shape -> shape.shareOfSentences), from, to));
    }
  }

  private double share(BeadShape shape) {
    return (shapeCounts[shape.index()] + WEIGHT_OF_USUAL_SHARES * shape.shareOfBlocks)
        / (Arrays.stream(shapeCounts).sum() + WEIGHT_OF_USUAL_SHARES);
  }

  private List<PassagePair> surePairs(BeadLattice lattice, List<Passage> from, List<Passage> to) {
    List<PassagePair> sure = new ArrayList<>();
    BitSet paired = new BitSet();
    lattice.forEach(
        (bead, probability) -> {
          if (bead.shape().isPair() && probability >= 1 - SURE) {
            if (probability >= SURE) {
              sure.add(bead.of(from, to));
            } else if (!paired.get(bead.source())) {
              doubtful++;
            }
            paired.set(bead.source(), bead.source() + bead.shape().sources);
          }
        });
    unpaired +=
        IntStream.range(0, from.size())
            .filter(at -> !paired.get(at))
            .map(at -> from.get(at).split().size())
            .sum();
    return sure;
  }

  /** Returns the pairs of sentences that are beyond doubt, in order. */
  List<PassagePair> pairs() {
    return pairs;
  }

  /** Returns how many pairs are neither sure nor surely wrong. */
  int doubtful() {
    return doubtful;
  }

  /** Returns how many sentences of the source are not even in a doubtful pair. */
  int unpaired() {
    return unpaired;
  }
}
