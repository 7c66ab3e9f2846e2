package org.metataxis.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.syntax.GlossaryAnnotator;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.uima.Translator;

/** The cluster gives what one machine gives, also when an executor dies with work half done. */
@Tag("slow")
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterTest {
  @TempDir static Path directory;
  private static Standalone cluster;
  private static Model local;

  @BeforeAll
  static void start() throws IOException {
    cluster = new Standalone(Files.createDirectory(directory.resolve("spark")));
    Trainer trainer = new Trainer(TrainingOptions.of("dep2str", "zh", "en"), Progress.SILENT);
    try (PairReader pairs =
        new ParallelFiles(
                SAMPLE.resolve("train.zh.conllu"), null, SAMPLE.resolve("train.en.conllu"), null)
            .open(ReadOptions.TOKENIZED, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      trainer.addAll(pairs);
    }
    local = trainer.train(directory.resolve("local & model"));
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static Pattern afterATaskOfStage(int stage) {
    return Pattern.compile("Finished task .* in stage " + stage + "\\.0 .*\\(executor (\\d+)\\)");
  }

  @Test
  void rulesAreTheLocalOnesByteForByteAlthoughCountsAreLost() throws Exception {
    Path out = directory.resolve("model");
    Standalone.Result run =
        cluster.submit(
            afterATaskOfStage(1),
            "train",
            "--model",
            "dep2str",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--source",
            SAMPLE.resolve("train.zh.conllu"),
            "--target",
            SAMPLE.resolve("train.en.conllu"),
            "--task-size",
            40,
            "--work",
            directory.resolve("work"),
            "--out",
            out);

    assertThat(run.exitCode()).as(run.log()).isZero();
    assertThat(run.log()).contains("Lost executor", "Resubmit");
    // The manifest holds every file's checksum, and loading verifies them.
    assertThat(Model.load(out).manifest().toJson()).isEqualTo(local.manifest().toJson());
    assertThat(directory.resolve("work")).isEmptyDirectory();
  }

  @Test
  void translationsAreTheLocalOnesAlthoughAnExecutorAndADocumentFail() throws Exception {
    Path in = Files.createDirectories(directory.resolve("in/a folder")).getParent();
    List<AnalyzedSentence> sentences;
    try (SentenceReader reader =
        SentenceReader.open(
            SAMPLE.resolve("demo.zh.conllu"), ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      sentences = reader.readAll();
    }
    for (int i = 0; i < sentences.size(); i++) {
      Files.writeString(
          in.resolve("a folder/" + i + ".conllu"), ConlluFormatter.format(sentences.get(i)));
    }
    Files.writeString(in.resolve("bad.conllu"), "1\t我\t_\t_\tPN\t_\t7\troot\t_\t_\n");
    AnalysisEngineDescription translator =
        AnalysisEngineFactory.createEngineDescription(
            Translator.class,
            Translator.PARAM_MODEL_LOCATION,
            directory.resolve("local & model").toString());
    Path glossary = Files.writeString(directory.resolve("my terms.csv"), "妈妈,Mum\n");
    AnalysisEngineDescription terms =
        AnalysisEngineFactory.createEngineDescription(
            GlossaryAnnotator.class,
            GlossaryAnnotator.PARAM_MODEL_LOCATION,
            glossary.toString(),
            GlossaryAnnotator.PARAM_SOURCE_LANGUAGE,
            "zh",
            GlossaryAnnotator.PARAM_TARGET_LANGUAGE,
            "en");
    Path aggregate = directory.resolve("aggregate.xml");
    try (OutputStream xml = Files.newOutputStream(aggregate)) {
      AnalysisEngineFactory.createEngineDescription(terms, translator).toXML(xml);
    }
    Path out = directory.resolve("out");

    Standalone.Result run =
        cluster.submit(
            afterATaskOfStage(0),
            "translate",
            in,
            "--language",
            "zh",
            "--aggregate",
            aggregate,
            "--task-size",
            2,
            "--out",
            out);

    assertThat(run.exitCode()).as(run.log()).isEqualTo(2);
    assertThat(run.log())
        .contains("Lost executor", "bad.conllu, line 1: head 7", "1 of 31 documents failed");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a folder", "TypeSystem.xml");
    AnalysisEngine alone =
        AnalysisEngineFactory.createEngine(
            AnalysisEngineFactory.createEngineDescription(terms, translator));
    List<String> texts = new ArrayList<>();
    JCas cas = JCasFactory.createJCas();
    for (int i = 0; i < sentences.size(); i++) {
      cas.reset();
      LayerWriter.write(cas, "local", "zh", List.of(sentences.get(i)));
      alone.process(cas);
      String text = cas.select(Translation.class).single().getText();
      double score = cas.select(Translation.class).single().getScore();
      try (InputStream xmi = Files.newInputStream(out.resolve("a folder/" + i + ".conllu.xmi"))) {
        CasIOUtils.load(xmi, cas.getCas());
      }
      assertThat(cas.select(Translation.class).single())
          .returns(text, Translation::getText)
          .returns(score, Translation::getScore);
      texts.add(text);
    }
    assertThat(texts).anyMatch(text -> text.contains("Mum"));
    assertEachExecutorFetchedTheModelOnce(
        run.log().replaceFirst("(?s).*?app ID (app-[\\d-]+).*", "$1"));
  }

  private static void assertEachExecutorFetchedTheModelOnce(String application) throws IOException {
    List<Long> fetches = new ArrayList<>();
    try (Stream<Path> logs =
        Files.find(
            directory.resolve("spark"),
            4,
            (path, attributes) ->
                path.endsWith("stderr") && path.toString().contains(application))) {
      for (Path log : logs.toList()) {
        fetches.add(
            Files.readAllLines(log).stream()
                .filter(line -> line.matches(".*Unpacking an archive .*metataxis-.*"))
                .count());
      }
    }
    // One archive holds the model, and one the glossary.
    assertThat(fetches).contains(2L).allMatch(count -> count <= 2);
  }

  @Test
  void treesComeBackInTheOrderOfTheLines() throws Exception {
    List<String> lines =
        IntStream.range(0, 25).mapToObj(i -> i % 7 == 3 ? "" : "word " + i + ", again").toList();
    Path text = Files.write(directory.resolve("text.txt"), lines);

    Standalone.Result run =
        cluster.submit(
            null,
            "parse",
            text,
            "--language",
            "xx",
            "--task-size",
            4,
            "--work",
            directory.resolve("parsing"),
            "--out",
            directory.resolve("parsed"));

    assertThat(run.exitCode()).as(run.log()).isZero();
    try (SentenceReader reader =
        SentenceReader.open(
            directory.resolve("parsed.conllu"),
            directory.resolve("parsed.penn"),
            ReadOptions.TOKENIZED,
            new TreeRepair.Tally())) {
      assertThat(reader.readAll())
          .isEqualTo(
              lines.stream()
                  .map(
                      line ->
                          line.isEmpty()
                              ? AnalyzedSentence.of(List.of())
                              : new ChainParser()
                                  .parse(
                                      AnalyzedSentence.ofRaw(line, List.of()),
                                      Set.of(),
                                      warning -> {}))
                  .toList());
    }
  }
}
