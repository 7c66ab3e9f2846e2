package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Model;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.type.Term;
import org.metataxis.type.convert.LayerWriter;

/** Runs the command-line recipe of docs/terminology.md with models trained on the sample. */
@ExtendWith(SampleModels.Shared.class)
class TerminologyTest {
  private static final Path INPUT = SAMPLE.resolve("demo.zh.conllu");
  private static final Path TREES = SAMPLE.resolve("demo.zh.penn");

  @TempDir Path folder;
  private final SampleModels models;

  TerminologyTest(SampleModels models) {
    this.models = models;
  }

  private Path model(String name) {
    return models.withTargetTrees(name);
  }

  private Path documentedGlossary() throws IOException {
    String page = Files.readString(Path.of("../docs/terminology.md"));
    int start = page.indexOf("```csv\n") + "```csv\n".length();
    return Files.writeString(
        folder.resolve("terms.csv"), page.substring(start, page.indexOf("```", start)));
  }

  static List<String> names() {
    return Model.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyModelObeysTermsAcrossAndInsideTokens(String name) throws IOException {
    Path glossary = documentedGlossary();
    // The first of these cuts across the tree, and the second lies inside a token.
    Files.writeString(glossary, Files.readString(glossary) + "市场买,shop-bought\n花,Flora\n");
    List<String> lines =
        Run.of("translate", model(name), INPUT, "--source-trees", TREES, "--glossary", glossary)
            .lines();
    assertThat(lines.get(0))
        .containsOnlyOnce("Test Kitchen")
        .containsOnlyOnce("shallots")
        .doesNotContain("onion");
    assertThat(lines.get(1)).containsOnlyOnce("shop-bought").containsOnlyOnce("苹果");
    assertThat(lines.get(2)).containsOnlyOnce("Flora");
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void everyFormatHasTheTerm(OutputFormat format) throws IOException {
    assertThat(
            Run.of(
                    "translate",
                    model("dep2str"),
                    INPUT,
                    "--glossary",
                    documentedGlossary(),
                    "--format",
                    format)
                .lines())
        .anyMatch(line -> line.contains("shallots"));
  }

  @Test
  void rawTextKeepsWhatTheTokenizerCuts() throws IOException {
    assertThat(
            Run.withInput(
                    "我切10-20个洋葱。", "translate", model("hiero"), "--glossary", documentedGlossary())
                .out())
        .contains("10-20", "shallots");
  }

  @Test
  void termsInXmiAreObeyed() throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(
        cas,
        "d",
        "zh",
        List.of(AnalyzedSentence.of(List.of("茶")), AnalyzedSentence.of(List.of("我", "切", "洋葱"))));
    int begin = cas.getDocumentText().indexOf("洋葱");
    Term term = new Term(cas, begin, begin + 2);
    term.setTranslation("leeks");
    term.addToIndexes();
    Path file = folder.resolve("in.xmi");
    try (OutputStream out = Files.newOutputStream(file)) {
      XmiCasSerializer.serialize(cas.getCas(), out);
    }
    assertThat(Run.of("translate", model("hiero"), file, "--glossary", documentedGlossary()).out())
        .contains("leeks");
  }

  @Test
  void aFolderIsTranslatedAgainOnlyWhenTheGlossaryChanges() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.copy(INPUT, in.resolve("a.conllu"));
    Path glossary = documentedGlossary();
    Object[] command = {
      "translate", model("dep2str"), in, "--glossary", glossary, "--out", folder.resolve("out")
    };
    Run.of(command).lines();
    assertThat(Run.of(command).err()).contains("1 up to date");
    Files.writeString(glossary, "洋葱,leeks\n");
    Run.of(command).lines();
    assertThat(folder.resolve("out/a.txt")).content(StandardCharsets.UTF_8).contains("leeks");
  }
}
