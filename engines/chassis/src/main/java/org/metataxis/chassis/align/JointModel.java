package org.metataxis.chassis.align;

import java.util.List;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/**
 * The models of both directions, trained by agreement (Liang, Taskar and Klein 2006): a link counts
 * by the product of its two posteriors.
 */
final class JointModel {
  /** The models, in the order they are trained. */
  enum Stage {
    MODEL_1,
    HMM
  }

  private static final int BATCH = 64;

  /** Links that count for less than this are not worth a write to shared memory. */
  private static final double NEGLIGIBLE = 1e-5;

  private final StemmedText source;
  private final StemmedText target;
  private final Workers workers;
  private final Progress progress;
  private final PairTable table;
  private final Direction forward;
  private final Direction reverse;

  JointModel(StemmedText source, StemmedText target, Workers workers, Progress progress) {
    this.source = source;
    this.target = target;
    this.workers = workers;
    this.progress = progress;
    table = new PairTable(source, target, workers);
    forward = new Direction(target, table.sourceTotals());
    reverse = new Direction(source, table.targetTotals());
  }

  /** Runs one round of expectation maximization. */
  void train(Stage stage) {
    List<Inference> parts = forEachPair(stage, (inference, pair) -> inference.count(stage));
    table.update(workers);
    forward.update(parts.stream().map(part -> part.forwardCounts).toList(), table.sourceTotals());
    reverse.update(parts.stream().map(part -> part.reverseCounts).toList(), table.targetTotals());
  }

  /** Returns the links of every pair under the HMM. */
  List<Alignment> decode(Symmetrization symmetrization) {
    Alignment[] links = new Alignment[source.size()];
    forEachPair(Stage.HMM, (inference, pair) -> links[pair] = symmetrization.links(inference));
    return List.of(links);
  }

  private List<Inference> forEachPair(Stage stage, Workers.Task<Inference> task) {
    return workers.forEach(
        (source.size() + BATCH - 1) / BATCH,
        Inference::new,
        (inference, batch) -> {
          int end = Math.min(source.size(), (batch + 1) * BATCH);
          for (int pair = batch * BATCH; pair < end; pair++) {
            inference.run(stage, pair);
            task.run(inference, pair);
          }
          progress.advance(end - batch * BATCH);
        });
  }

  /** One thread's posteriors of the pair in hand, and its counts over all its pairs. */
  private final class Inference implements Posteriors {
    private final Trellis forwardTrellis = new Trellis();
    private final Trellis reverseTrellis = new Trellis();
    private final Direction.Counts forwardCounts = new Direction.Counts(target);
    private final Direction.Counts reverseCounts = new Direction.Counts(source);
    private int[] sourceTerms = {};
    private int[] targetTerms = {};

    void run(Stage stage, int pair) {
      sourceTerms = source.sentence(pair);
      targetTerms = target.sentence(pair);
      forwardTrellis.reset(sourceTerms, targetTerms.length);
      reverseTrellis.reset(targetTerms, sourceTerms.length);
      for (int j = 0; j < targetTerms.length; j++) {
        forwardTrellis.emitFromNull(j, forward.fromNull(targetTerms[j]));
      }
      for (int i = 0; i < sourceTerms.length; i++) {
        emit(i);
      }
      if (stage == Stage.MODEL_1) {
        forwardTrellis.runModel1();
        reverseTrellis.runModel1();
      } else {
        forwardTrellis.runHmm(forward.jumps());
        reverseTrellis.runHmm(reverse.jumps());
      }
    }

    private void emit(int i) {
      int term = sourceTerms[i];
      PairTable.Row row = table.row(term);
      reverseTrellis.emitFromNull(i, reverse.fromNull(term));
      for (int j = 0; j < targetTerms.length; j++) {
        double links = row.count(targetTerms[j]);
        forwardTrellis.emit(i, j, forward.translation(term, targetTerms[j], links));
        reverseTrellis.emit(j, i, reverse.translation(targetTerms[j], term, links));
      }
    }

    void count(Stage stage) {
      double[] targetLinks = new double[targetTerms.length];
      for (int i = 0; i < sourceTerms.length; i++) {
        PairTable.Row row = table.row(sourceTerms[i]);
        double sourceLinks = 0;
        for (int j = 0; j < targetTerms.length; j++) {
          double agreed = forward(i, j) * reverse(i, j);
          if (agreed > NEGLIGIBLE) {
            row.add(targetTerms[j], agreed);
          }
          sourceLinks += reverse(i, j);
          targetLinks[j] += forward(i, j);
        }
        reverseCounts.unlinked()[sourceTerms[i]] += FixedPoint.of(Math.max(0, 1 - sourceLinks));
      }
      for (int j = 0; j < targetTerms.length; j++) {
        forwardCounts.unlinked()[targetTerms[j]] += FixedPoint.of(Math.max(0, 1 - targetLinks[j]));
      }
      if (stage == Stage.HMM) {
        forwardTrellis.countJumps(forwardCounts.jumps());
        reverseTrellis.countJumps(reverseCounts.jumps());
      }
    }

    @Override
    public int sourceLength() {
      return sourceTerms.length;
    }

    @Override
    public int targetLength() {
      return targetTerms.length;
    }

    @Override
    public double forward(int i, int j) {
      return forwardTrellis.posterior(i, j);
    }

    @Override
    public double reverse(int i, int j) {
      return reverseTrellis.posterior(j, i);
    }
  }
}
