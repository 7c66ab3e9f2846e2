package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;

class PackCommandTest {
  @TempDir Path directory;
  private Path model;
  private Path jar;

  @BeforeEach
  void train() throws IOException {
    model = directory.resolve("my model");
    jar = directory.resolve("model.jar");
    Run.trainingOn(
            Files.writeString(
                directory.resolve("pairs.tsv"),
                "red house\trotes Haus\nred car\trotes Auto\nold car\taltes Auto\n"),
            model)
        .lines();
  }

  @Test
  void packedModelLoadsFromTheLocationThatIsPrinted() throws IOException {
    String location = Run.of("pack", model, "--out", jar).lines().get(0);

    assertThat(location).isEqualTo("classpath:models/my_model");
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertThat(Model.load(location).translator().translate("old house").text())
          .isEqualTo(Model.load(model).translator().translate("old house").text())
          .contains("Haus");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Test
  void filesOfAnotherDateGiveTheSameJar() throws IOException {
    Path again = directory.resolve("again.jar");
    Run.of("pack", model, "--out", jar).lines();
    Files.setLastModifiedTime(model.resolve("words.lm"), FileTime.fromMillis(0));
    Run.of("pack", model, "--out", again).lines();

    assertThat(again).hasSameBinaryContentAs(jar);
  }

  @Test
  void damagedModelsAndImpossibleFoldersAreRefused() throws IOException {
    Run.of("pack", model, "--out", jar, "--folder", "../up").assertRefused("../up", "folder");
    Files.writeString(model.resolve("words.lm"), "cut");
    Run.of("pack", model, "--out", jar).assertRefused("words.lm", "damaged");

    assertThat(jar).doesNotExist();
  }
}
