package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;

/** Translates with models that need different layers. */
@ExtendWith(SampleModels.Shared.class)
class ModelConsensusTest {
  private static final Path INPUT = SAMPLE.resolve("demo.zh.conllu");
  private static final Path BRACKETS = SAMPLE.resolve("demo.zh.penn");

  @TempDir Path folder;
  private static Path dep2str;
  private static Path cons2str;

  @BeforeAll
  static void trainTwo(SampleModels models) {
    dep2str = models.withRawTarget("dep2str");
    cons2str = models.withRawTarget("cons2str");
  }

  private static List<String> entries(Path model, Object... more) {
    Stream<Object> always =
        Stream.of("translate", model, INPUT, "--source-trees", BRACKETS, "--format", "nbest");
    return Run.of(Stream.concat(always, Stream.of(more)).toArray()).lines();
  }

  @Test
  void everyPickIsInAModelsListAndBothModelsSupplySome() {
    List<String> one = entries(dep2str, "--nbest", 100);
    List<String> other = entries(cons2str, "--nbest", 100);
    List<String> picks = entries(dep2str, "--with", cons2str, "--nbest", 1, "--threads", 1);
    assertThat(picks)
        .hasSize(30)
        .allMatch(pick -> one.contains(pick) || other.contains(pick))
        .anyMatch(pick -> !one.contains(pick))
        .anyMatch(pick -> !other.contains(pick))
        .isEqualTo(entries(dep2str, "--with", cons2str, "--nbest", 1, "--threads", 3));
  }

  @Test
  void anotherPartnerMakesAFolderOutOfDate() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("a.penn"), "(ROOT (IP (NP (PN 我)) (VP (VV 喝) (NP (NN 茶)))))\n");
    Path out = folder.resolve("out");
    Run.of("translate", dep2str, in, "--format", "xmi", "--out", out).lines();
    Object[] both = {"translate", dep2str, in, "--with", cons2str, "--format", "xmi", "--out", out};
    assertThat(Run.of(both).err()).contains("Translated 1 document");
    assertThat(Run.of(both).err()).contains("1 up to date");
    assertThat(out.resolve("a.xmi"))
        .content(StandardCharsets.UTF_8)
        .contains("model=\"consensus\"");
  }

  @Test
  void aMissingLayerOrAnotherLanguageIsRefused() throws IOException {
    Run.withInput("我 喝 茶\n", "translate", dep2str, "--tokenized", "--with", cons2str)
        .assertRefused("--source-trees");
    SmallModel german = new SmallModel(folder);
    german.train("zh", "de", "--corpus", german.file("pairs.tsv", "茶\tTee\n")).lines();
    Run.of("translate", dep2str, INPUT, "--with", german.directory())
        .assertRefused("zh to de", "one language pair");
  }
}
