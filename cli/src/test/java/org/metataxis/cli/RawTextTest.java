package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged parser with its German models, and so only in the profile {@code parsers}. */
class RawTextTest {
  private static final String GERMAN =
      "Der Hund schläft im Garten.\n\nDie Katze schläft.\nDer Hund spielt.\n";
  private static final String ENGLISH =
      "The dog sleeps in the garden.\n\nThe cat sleeps.\nThe dog plays.\n";

  @TempDir private Path folder;

  private Run training(String name, Path source, Object... more) throws IOException {
    Path target = Files.writeString(folder.resolve("en.txt"), ENGLISH);
    Stream<Object> usual =
        Stream.of(
            "train",
            "--model",
            "dep2str",
            "--source-language",
            "de",
            "--target-language",
            "en",
            "--source",
            source,
            "--target",
            target,
            "--out",
            folder.resolve(name));
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private Path train(String name, Path source) throws IOException {
    training(name, source).lines();
    return folder.resolve(name);
  }

  @Test
  void trainingKeepsTheParsesOfARunThatFailed() throws IOException {
    Path raw = Files.writeString(folder.resolve("de.txt"), GERMAN);
    Path broken = Files.writeString(folder.resolve("broken.arpa"), "no model");
    training("resumed", raw, "--lm", broken).assertRefused("broken.arpa");

    assertThat(training("resumed", raw).err()).contains("3 sentences are parsed already");
    assertThat(folder.resolve("resumed/manifest.json"))
        .hasSameBinaryContentAs(train("undisturbed", raw).resolve("manifest.json"));
    assertThat(folder.resolve(".resumed.parses")).doesNotExist();
  }

  @Test
  void rawTextTrainsAndTranslatesAsItsParsesDo() throws IOException {
    Path raw = Files.writeString(folder.resolve("de.txt"), GERMAN);
    Run.of("parse", "--language", "de", "--lines", raw, "--out", folder.resolve("de")).lines();
    Path parsed = folder.resolve("de.conllu");
    assertThat(Files.readAllLines(folder.resolve("de.penn"))).hasSize(4);

    List<String> fromRaw = Run.of("translate", train("raw", raw), "--lines", raw).lines();
    assertThat(fromRaw)
        .hasSize(4)
        .isEqualTo(Run.of("translate", train("parsed", parsed), parsed).lines());
    assertThat(fromRaw.get(2)).isEqualTo("The cat sleeps.");
  }

  @Test
  void aLanguageWithoutAParserIsNamed() {
    Run.withInput(
            "Bonjour.\n",
            "parse",
            "--language",
            "fr",
            "--lines",
            "-",
            "--out",
            folder.resolve("fr"))
        .assertRefused("line 1", "no parser for 'fr'", "zh, en, de");
    assertThat(folder).isEmptyDirectory();
  }
}
