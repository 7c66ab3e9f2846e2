package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;

class CorpusInputTest {
  private static final String TREE = "(ROOT (IP (NP (PN 我)) (VP (VV 喜欢) (NP (NN 音乐)))))\n";

  @TempDir Path folder;

  private Run train(Object... input) {
    Stream<Object> common =
        Stream.of(
            "train",
            "--model",
            "dep2str",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--out",
            folder.resolve("model"));
    return Run.of(Stream.concat(common, Stream.of(input)).toArray());
  }

  @Test
  void constituentsServeADependencyModelThatWarnsOfOtherTags() throws IOException {
    Path trees = Files.writeString(folder.resolve("zh.penn"), TREE);
    train(
            "--source",
            trees,
            "--alignment",
            Files.writeString(folder.resolve("links"), "0-0 1-1 2-2\n"),
            "--target",
            Files.writeString(folder.resolve("en.txt"), "i like music\n"))
        .lines();

    Run familiar =
        Run.withInput(TREE.repeat(10), "translate", folder.resolve("model"), "--format", "tokens");
    assertThat(familiar.lines()).containsOnly("i like music");
    assertThat(familiar.err()).doesNotContain("tag set");
    Run other =
        Run.withInput(TREE.replace("NN", "NOUN").repeat(10), "translate", folder.resolve("model"));
    assertThat(other.err()).containsOnlyOnce("33% of the input's tags (NOUN)");
  }

  @Test
  void aCorpusStandsInPlaceOfTwoFiles() throws IOException {
    Path table = Files.writeString(folder.resolve("a.tsv"), "猫\tKatze\tcat\n");
    train("--corpus", table).assertRefused("a.tsv", "--columns");
    train("--corpus", table, "--source", table).assertRefused("--source and --target");
    train().assertRefused("--source and --target");
  }
}
