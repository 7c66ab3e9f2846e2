package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.engine.Manifest;

/**
 * Trains {@code dep2str} on ever more pairs in an 8 GB heap, and translates with each model in 1
 * GB: {@code Scale SHARED WORK PAGE [COPIES...]}.
 */
public final class Scale {
  private static final int[] COPIES = {1, 10, 17};

  private Scale() {}

  /** Measures, and rewrites the page after each size. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 3) {
      throw new IllegalArgumentException("usage: Scale SHARED WORK PAGE [COPIES...]");
    }
    Systems systems = new Systems(new Talks(Path.of(arguments[0])), Path.of(arguments[1]));
    List<String> rows =
        Page.table(
            "pairs | distinct source words | rules | training, s | training, CPU s | training heap, GB | disk at most, GB | model, GB | translating, CPU s | translating heap, GB");
    for (int copies :
        arguments.length == 3
            ? COPIES
            : Arrays.stream(arguments).skip(3).mapToInt(Integer::parseInt).toArray()) {
      rows.add(measure(systems, copies));
      new Page(Path.of(arguments[2])).put("scale", rows);
    }
  }

  private static String measure(Systems systems, int copies)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(systems.work().resolve("scale-" + copies));
    Path model = folder.resolve("model");
    VariedCorpus corpus = VariedCorpus.write(systems, copies, folder);
    Footprint training =
        Footprint.of(
            "8g",
            folder,
            "train",
            "--model",
            "dep2str",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--source",
            corpus.source(),
            "--target",
            corpus.target(),
            "--tokenized",
            "--no-tune",
            "--out",
            model);
    Footprint translation =
        Footprint.of(
            "1g",
            folder,
            "translate",
            model,
            systems.talks().file("test.zh.conllu"),
            "--format",
            "tokens",
            "--out",
            folder.resolve("test.out"));
    Manifest manifest = Manifest.read(model);
    return Page.row(
        "%,d | %,d | %.0fM | %,.0f | %,.0f | %.1f | %.1f | %.1f | %.0f | %.2f",
        Objects.requireNonNull(manifest.sizes().get("pairs")),
        Vocabularies.read(model).source().size() - Vocabulary.FIRST_WORD,
        Experiment.rulesOf(manifest) / 1e6,
        training.seconds(),
        training.cpuSeconds(),
        training.heapBytes() / 1e9,
        training.diskBytes() / 1e9,
        Experiment.bytesOf(manifest) / 1e9,
        translation.cpuSeconds(),
        translation.heapBytes() / 1e9);
  }
}
