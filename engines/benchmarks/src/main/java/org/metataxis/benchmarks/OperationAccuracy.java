package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.Layer;
import org.metataxis.models.depbtg.OperationFeatures;
import org.metataxis.models.maxent.Example;
import org.metataxis.models.maxent.MaxEntTrainer;

/**
 * Repeats table 3 of Su et al. 2010, the held-out accuracy of {@code depbtg}'s operation model per
 * feature set: {@code OperationAccuracy SHARED WORK PAGE}.
 */
public final class OperationAccuracy {
  private static final int HELD_OUT = 10_000;

  private OperationAccuracy() {}

  /** Trains a model for each set, and rewrites the page's table. */
  public static void main(String[] arguments) throws IOException {
    Talks talks = new Talks(Path.of(arguments[0]));
    TrainingCorpus corpus =
        new TrainingCorpus(Set.of(), EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES));
    try (PairReader pairs =
        talks.training(
            false, talks.alignment(Files.createDirectories(Path.of(arguments[1])), false))) {
      Stream.generate(pairs::next).takeWhile(Objects::nonNull).forEach(corpus::add);
    }
    MaxEntTrainer trainer = MaxEntTrainer.of(Options.of(MaxEntTrainer.OPTIONS, false, Map.of()));
    List<String> rows =
        new ArrayList<>(
            List.of("features | training examples | held-out accuracy, %", "--- | --- | ---"));
    for (OperationFeatures features : OperationFeatures.values()) {
      // The examples come pair by pair in random order, so the first are of other sentences.
      List<Example> examples = features.examples(corpus, Workers.all());
      double accuracy =
          trainer
              .train(3, examples.subList(HELD_OUT, examples.size()))
              .accuracy(examples.subList(0, HELD_OUT));
      rows.add(
          String.format(
              Locale.ROOT,
              "`%s` | %,d | %.1f",
              features.name().toLowerCase(Locale.ROOT),
              examples.size() - HELD_OUT,
              accuracy));
    }
    Path page = Path.of(arguments[2]);
    Files.writeString(page, Tables.replace(Files.readString(page), "operations", rows));
  }
}
