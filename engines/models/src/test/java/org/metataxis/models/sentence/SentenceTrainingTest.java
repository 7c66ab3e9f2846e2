package org.metataxis.models.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.models.ToyLanguage;

class SentenceTrainingTest {
  private static final SentenceNetwork.Sizes SMALL = new SentenceNetwork.Sizes(8, 8, 8, 4);
  private static final int STEPS = 30;
  private static final int STEPS_PER_CHECKPOINT = 10;

  @TempDir Path folder;

  private Path train(String name, int threads, Progress progress) {
    TrainingCorpus corpus = new TrainingCorpus(Set.of(Layer.TAGS, Layer.DEPENDENCIES), Set.of());
    new ToyLanguage(1).pairs(400).forEach(corpus::add);
    new SentenceTraining(corpus, true, new Workers(threads), progress)
        .train(
            List.of(ReadingOrder.values()),
            SMALL,
            new SentenceTraining.Budget(STEPS, Integer.MAX_VALUE, STEPS_PER_CHECKPOINT),
            folder.resolve(name + ".checkpoint"))
        .write(folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void neitherTheThreadsNorAKillChangeAByte() {
    Path whole = train("whole", 1, Progress.SILENT);
    AtomicInteger steps = new AtomicInteger();
    Progress killer =
        new Progress() {
          @Override
          public void advance(long units) {
            if (steps.incrementAndGet() == 15) {
              throw new CancellationException();
            }
          }
        };

    assertThatThrownBy(() -> train("killed", 3, killer)).isInstanceOf(CancellationException.class);

    assertThat(train("killed", 3, killer)).hasSameBinaryContentAs(whole);
    assertThat(steps)
        .as("only the steps since the checkpoint are taken again")
        .hasValue(STEPS + 15 - STEPS_PER_CHECKPOINT);
  }
}
