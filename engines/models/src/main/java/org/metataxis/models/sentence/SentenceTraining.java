package org.metataxis.models.sentence;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.work.Progress;
import org.metataxis.models.tensor.Adam;
import org.metataxis.models.tensor.Algebra;
import org.metataxis.models.tensor.JavaAlgebra;
import org.metataxis.models.tensor.Tape;

/**
 * Trains the networks for a number of steps. Each step sums the gradients of a fixed number of
 * batches in a fixed order, so the threads change no byte.
 */
final class SentenceTraining {
  private static final int BATCHES_PER_STEP = 2;
  private static final float RATE = 4e-3f;
  private static final float DROPOUT = 0.25f;
  private static final int WARM_UP = 60;

  private static final String CHECKPOINT = "checkpoint";

  private final Curriculum curriculum;
  private final Workers workers;
  private final Progress progress;
  private final List<Algebra> algebras = new ArrayList<>();
  private final List<TargetWords> cutters = new ArrayList<>();

  /**
   * How long each network trains.
   *
   * @param steps the most, whatever the corpus
   * @param passes the most over the corpus, after which a network only learns it by heart
   */
  record Budget(int steps, int passes, int stepsPerCheckpoint) {}

  SentenceTraining(TrainingCorpus corpus, boolean seesTrees, Workers workers, Progress progress) {
    this.curriculum = new Curriculum(corpus, seesTrees);
    this.workers = workers;
    this.progress = progress;
    for (int i = 0; i < BATCHES_PER_STEP; i++) {
      algebras.add(Algebra.fastest());
      cutters.add(new TargetWords(curriculum.pieces()));
    }
    if (algebras.get(0) instanceof JavaAlgebra) {
      progress.warn(
          "OpenBLAS does not load here, so the sentence model trains several times as slowly");
    }
  }

  /** Trains a network for each order. A run that was killed goes on from its checkpoint. */
  TrainedNetworks train(
      List<ReadingOrder> orders, SentenceNetwork.Sizes sizes, Budget budget, Path checkpoint) {
    int steps =
        (int)
            Math.min(
                budget.steps,
                Math.max(1, (long) budget.passes * curriculum.batchesPerPass() / BATCHES_PER_STEP));
    SplittableRandom random = new SplittableRandom(1);
    List<SentenceNetwork> networks = new ArrayList<>();
    for (int i = 0; i < orders.size(); i++) {
      networks.add(
          new SentenceNetwork(curriculum.clues().size(), curriculum.pieces().size(), sizes));
      networks.get(i).randomize(random);
    }
    List<Adam> optimizers =
        networks.stream().map(network -> new Adam(network.parameters())).toList();
    int first = restore(optimizers, checkpoint);
    progress.begin("Training the sentence model", steps - first);
    for (int step = first; step < steps; step++) {
      float rate = RATE * Math.min((step + 1f) / WARM_UP, 1 - (float) step / steps);
      for (int i = 0; i < orders.size(); i++) {
        optimizers.get(i).update(gradients(networks.get(i), orders.get(i), step), rate, workers);
      }
      if ((step + 1) % budget.stepsPerCheckpoint == 0) {
        save(optimizers, step + 1, checkpoint);
      }
      progress.advance(1);
    }
    return new TrainedNetworks(sizes, curriculum.clues(), curriculum.pieces(), networks);
  }

  private List<Tape> gradients(SentenceNetwork network, ReadingOrder order, int step) {
    Tape[] tapes = new Tape[BATCHES_PER_STEP];
    workers.forEach(
        BATCHES_PER_STEP,
        part -> {
          int number = step * BATCHES_PER_STEP + part;
          SentenceBatch batch = curriculum.batch(number, order, cutters.get(part));
          tapes[part] = new Tape(algebras.get(part), DROPOUT, -1L - number);
          network.score(tapes[part], batch, curriculum.shortlist(batch, number));
          tapes[part].backward();
        });
    return List.of(tapes);
  }

  private static void save(List<Adam> optimizers, int steps, Path checkpoint) {
    try (StagedOutput staged = StagedOutput.beside(checkpoint)) {
      staged.removeAbandoned();
      try (BinaryWriter out = new BinaryWriter(staged.path(), CHECKPOINT)) {
        out.putInt(steps);
        optimizers.forEach(optimizer -> optimizer.save(out));
      }
      staged.commit();
    }
  }

  /** Returns the number of steps that are done. */
  private int restore(List<Adam> optimizers, Path checkpoint) {
    if (!MappedFile.isKind(checkpoint, CHECKPOINT)) {
      return 0;
    }
    try (MappedFile in = MappedFile.open(checkpoint, CHECKPOINT)) {
      FloatBuffer values =
          ByteBuffer.wrap(in.getBytes(Integer.BYTES, (int) in.size() - Integer.BYTES))
              .order(ByteOrder.LITTLE_ENDIAN)
              .asFloatBuffer();
      optimizers.forEach(optimizer -> optimizer.restore(values));
      progress.note("Resuming: the sentence model has had " + in.getInt(0) + " steps already");
      return in.getInt(0);
    }
  }
}
