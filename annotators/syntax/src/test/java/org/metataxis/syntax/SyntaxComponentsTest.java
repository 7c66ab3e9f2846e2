package org.metataxis.syntax;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.io.CorpusFile;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.corpus.format.TextPairReader;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.TranslationWriter;
import org.metataxis.uima.Translator;
import org.metataxis.uima.TranslatorTrainer;

class SyntaxComponentsTest {
  private static final String TREES =
      """
      (ROOT (IP (NP (PN 我)) (VP (VV 喜欢) (NP (NN 音乐)))))
      (ROOT (IP (NP (PN 你)) (VP (VV 喜欢) (NP (NN 猫)))))
      (ROOT (IP (NP (PN 我)) (VP (VV 看见) (NP (NN 猫)))))
      """;
  private static final String ENGLISH = "i like music\nyou like cats\ni see cats\n";

  @TempDir Path folder;

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private CollectionReaderDescription treebank() throws Exception {
    return createReaderDescription(
        ParallelCorpusReader.class,
        "sourceLocation",
        file("zh.penn", TREES),
        "translationLocation",
        file("en.txt", ENGLISH),
        "language",
        "zh",
        "targetLanguage",
        "en",
        "batchSize",
        2);
  }

  @Test
  void constituentsAloneTrainADependencyModelThatTranslatesItsCorpus() throws Exception {
    String model = folder.resolve("model").toString();
    Path out = folder.resolve("out");
    runPipeline(
        treebank(),
        createEngineDescription(HeadRuleConverter.class),
        createEngineDescription(TranslatorTrainer.class, "targetLocation", model));
    runPipeline(
        treebank(),
        createEngineDescription(HeadRuleConverter.class),
        createEngineDescription(Translator.class, "modelLocation", model, "targetView", "mt"),
        createEngineDescription(
            TranslatedTextWriter.class, "targetLocation", out.toString(), "targetView", "mt"),
        createEngineDescription(
            ConlluWriter.class, "targetLocation", out.toString(), "compression", "GZIP"));

    assertThat(out.resolve("zh.penn-000001.txt"))
        .content()
        .isEqualToIgnoringCase("i like music\nyou like cats\n");
    assertThat(out.resolve("zh.penn-000002.txt")).content().isEqualToIgnoringCase("i see cats\n");
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(out.resolve("zh.penn-000002.conllu.gz")))) {
      assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .contains("1\t我\t_\t_\tPN\t_\t2\tnsubj", "3\t猫\t_\t_\tNN\t_\t2\tdobj");
    }
  }

  @Test
  void aMemoryHasTheModelsLanguageAndNoFailedSentenceUnderSofaMapping() throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, "doc", "x-unspecified", List.of(AnalyzedSentence.of(List.of("甲"))));
    TranslationWriter writer =
        new TranslationWriter(cas, cas.createView("english"), "model", "en").from("zh");
    writer.addFailure(new LayerReader().read(cas).get(0), "on purpose");
    writer.finish();
    Path memory = folder.resolve("mapped.tmx");
    AggregateBuilder mapped = new AggregateBuilder();
    mapped.add(
        createEngineDescription(
            TranslationMemoryWriter.class,
            "targetLocation",
            memory.toString(),
            "singularTarget",
            true),
        "target",
        "english");

    runPipeline(cas, mapped.createAggregateDescription());

    assertThat(memory).content().contains("srclang=\"zh\"").doesNotContain("<tu>");
  }

  @Test
  void batchesOfATableBecomeOneMemory() throws Exception {
    Path memory = folder.resolve("all.tmx");
    runPipeline(
        createReaderDescription(
            ParallelCorpusReader.class,
            "sourceLocation",
            file("a.tsv", "en\tzh\na < b & c\t甲\nalone\t\nHi!\t你好！\n"),
            "language",
            "zh",
            "targetLanguage",
            "en",
            "batchSize",
            1),
        createEngineDescription(
            TranslationMemoryWriter.class,
            "targetLocation",
            memory.toString(),
            "singularTarget",
            true));

    try (TextPairReader pairs =
        new CorpusFile(memory, "zh", "en", List.of()).open(null, Progress.SILENT)) {
      assertThat(pairs.next()).isEqualTo(new TextPair("甲", "a < b & c"));
      assertThat(pairs.next()).isEqualTo(new TextPair("你好！", "Hi!"));
      assertThat(pairs.next()).isNull();
    }
  }

  @Test
  void aFailedOrUnfinishedRunLeavesNoFile() throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, "a", "en", List.of(AnalyzedSentence.of(List.of("word"))));
    AnalysisEngine text =
        createEngine(TranslatedTextWriter.class, "targetLocation", folder.toString());
    assertThatThrownBy(() -> text.process(cas)).rootCause().hasMessageContaining("targetView");

    Path single = folder.resolve("all.conllu");
    AnalysisEngine conllu =
        createEngine(
            ConlluWriter.class, "targetLocation", single.toString(), "singularTarget", true);
    conllu.process(cas);
    assertThat(single).doesNotExist();
    conllu.destroy();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void repairCutsACycleAndKeepsTheSoundArc() throws Exception {
    JCas cas = JCasFactory.createJCas();
    DependencyTree tree =
        new DependencyTree(new int[] {1, -1, 3, 1}, List.of("a", "root", "b", "c"));
    LayerWriter.write(
        cas,
        "a",
        "en",
        List.of(new AnalyzedSentence(List.of("w", "x", "y", "z"), List.of(), tree, null)));
    List<Dependency> arcs = List.copyOf(cas.select(Dependency.class).asList());
    arcs.get(3).setGovernor(arcs.get(2).getDependent());

    createEngine(DependencyRepairer.class).process(cas);

    LayerReader reader = new LayerReader();
    reader.read(cas);
    assertThat(reader.repairSummary()).isEmpty();
    assertThat(cas.select(Dependency.class).asList()).hasSize(4).contains(arcs.get(0));
  }

  @Test
  void rulesComeFromALocation() throws Exception {
    JCas cas = JCasFactory.createJCas();
    ConstituentTree flat = new ConstituentTree("X", 0, 2, List.of());
    LayerWriter.write(
        cas,
        "a",
        "tr",
        List.of(new AnalyzedSentence(List.of("a", "b"), List.of("N", "V"), null, flat)));
    assertThatThrownBy(() -> createEngine(HeadRuleConverter.class).process(cas))
        .rootCause()
        .hasMessageContaining("modelLocation");

    createEngine(
            HeadRuleConverter.class,
            "modelLocation",
            file("r", "head X right V\narc obj X N before V"))
        .process(cas);

    assertThat(LayerReader.sentences(cas).get(0).dependencies())
        .isEqualTo(new DependencyTree(new int[] {1, -1}, List.of("obj", "root")));
  }
}
