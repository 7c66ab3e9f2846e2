package org.metataxis.system;

import static org.metataxis.base.SampleText.SAMPLE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.metataxis.cli.Run;

/**
 * Untuned models of the sample, each trained once for all test classes of a JVM. No test may change
 * them. A class that is extended with {@link Shared} gets them as a parameter.
 */
final class SampleModels implements AutoCloseable {
  private final Path folder;

  private SampleModels() {
    try {
      folder = Files.createTempDirectory("sample-models");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the directory of a model that has seen the trees of both languages. */
  Path withTargetTrees(String model) {
    return trained(model, "train.en.conllu");
  }

  /** Returns the directory of a model that has seen Chinese trees and raw English text. */
  Path withRawTarget(String model) {
    return trained(model, "train.en.txt");
  }

  private synchronized Path trained(String model, String target) {
    Path directory = folder.resolve(model + "-" + target);
    if (!Files.exists(directory)) {
      Run.of(
              "train",
              "--model",
              model,
              "--source-language",
              "zh",
              "--target-language",
              "en",
              "--source",
              SAMPLE.resolve("train.zh.conllu"),
              "--source-trees",
              SAMPLE.resolve("train.zh.penn"),
              "--target",
              SAMPLE.resolve(target),
              "--out",
              directory)
          .lines();
    }
    return directory;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      // Windows keeps a file that is still mapped, which is no reason to fail.
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }

  /** Hands out the one instance, which JUnit closes after the last test. */
  static final class Shared extends TypeBasedParameterResolver<SampleModels> {
    @Override
    public SampleModels resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(SampleModels.class, type -> new SampleModels(), SampleModels.class);
    }
  }
}
