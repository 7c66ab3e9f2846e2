package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.SourceText;

/** The components tune and convert trees as the library does, on the start of the sample. */
class SampleTrainingTest {
  private static final int TRAIN = 200;
  private static final int DEV = 20;

  @TempDir Path directory;

  private static List<AnalyzedSentence> read(String file, int count) {
    try (SentenceReader reader =
        SentenceReader.open(SAMPLE.resolve(file), ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      return reader.readAll().subList(0, count);
    }
  }

  private Path excerpt(String file, int count) throws IOException {
    return Files.writeString(
        directory.resolve(file),
        read(file, count).stream().map(ConlluFormatter::format).collect(Collectors.joining()));
  }

  private ParallelText files(String part, int count) throws IOException {
    return ParallelText.of(
        excerpt(part + ".zh.conllu", count), excerpt(part + ".en.conllu", count));
  }

  private static JCas document(String part, int count) throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, part, "zh", read(part + ".zh.conllu", count));
    LayerWriter.write(cas.createView("target"), part, "en", read(part + ".en.conllu", count));
    return cas;
  }

  private Training library(String model) throws IOException {
    return Training.of(TrainingOptions.of(model, "zh", "en")).on(files("train", TRAIN));
  }

  private Manifest trainer(List<JCas> documents, Object... parameters) throws Exception {
    Path out = directory.resolve("component");
    List<Object> all =
        new ArrayList<>(List.of(TranslatorTrainer.PARAM_TARGET_LOCATION, out.toFile()));
    all.addAll(List.of(parameters));
    AnalysisEngine trainer = createEngine(TranslatorTrainer.class, all.toArray());
    for (JCas document : documents) {
      trainer.process(document);
    }
    trainer.collectionProcessComplete();
    return Manifest.read(out);
  }

  private void assertTunedAsTheLibraryDoes(Manifest trained, TuningOptions how) throws IOException {
    Training untuned = library("dep2str");
    Model tuned =
        untuned.tunedOn(files("dev", DEV)).withTuning(how).run(directory.resolve("tuned"));
    assertThat(trained.weights())
        .isEqualTo(tuned.manifest().weights())
        .isNotEqualTo(untuned.run(directory.resolve("untuned")).manifest().weights());
    assertThat(trained.files()).isEqualTo(tuned.manifest().files());
  }

  @Test
  void theTrainerTunesOnFilesWithItsMethodAndSeed() throws Exception {
    Manifest trained =
        trainer(
            List.of(document("train", TRAIN)),
            TranslatorTrainer.PARAM_DEV_SOURCE_LOCATION,
            excerpt("dev.zh.conllu", DEV).toFile(),
            TranslatorTrainer.PARAM_DEV_TARGET_LOCATIONS,
            List.of(excerpt("dev.en.conllu", DEV).toString()),
            TranslatorTrainer.PARAM_TUNING_METHOD,
            "MERT",
            TranslatorTrainer.PARAM_SEED,
            7);
    assertTunedAsTheLibraryDoes(
        trained, TuningOptions.defaults().withMethod(TuningOptions.Method.MERT).withSeed(7));
  }

  @Test
  void theTrainerTunesOnTheDocumentsThatItHoldsOut() throws Exception {
    Manifest trained =
        trainer(
            List.of(document("dev", DEV), document("train", TRAIN)),
            TranslatorTrainer.PARAM_DEV_DOCUMENTS,
            "^dev");
    assertTunedAsTheLibraryDoes(trained, TuningOptions.defaults());
  }

  private static JCas rawDocument(int count) throws Exception {
    JCas cas = JCasFactory.createJCas();
    for (String language : List.of("zh", "en")) {
      JCas view = language.equals("zh") ? cas : cas.createView("target");
      List<String> lines = Files.readAllLines(SAMPLE.resolve("train." + language + ".txt"));
      LayerWriter.writeText(view, "raw", language, String.join("\n", lines.subList(0, count)));
      SourceText.addSentences(view, SentenceSplitter::lines);
    }
    return cas;
  }

  @Test
  void theTrainerStoresASourceParserWithWhichTheTranslatorTakesRawText() throws Exception {
    Manifest trained =
        trainer(
            List.of(rawDocument(TRAIN)),
            TranslatorTrainer.PARAM_SOURCE_PARSER_LOCATION,
            excerpt("train.zh.conllu", TRAIN).toFile());
    JCas cas = JCasFactory.createText("妈妈正在厨房做晚饭。", "zh");

    runPipeline(
        cas,
        createEngineDescription(
            Translator.class,
            Translator.PARAM_MODEL_LOCATION,
            directory.resolve("component").toString(),
            Translator.PARAM_MEMORY,
            false));

    assertThat(trained.files()).containsKeys("parser.json", "parser.weights");
    assertThat(cas.select(Translation.class).single().getText()).contains("dinner", "kitchen");
    assertThat(LayerReader.sentences(cas)).isEqualTo(read("train.zh.conllu", 1));
  }

  @Test
  void theTrainerParsesTheTargetWithATargetParser() throws Exception {
    Manifest trained =
        trainer(
            List.of(rawDocument(TRAIN)),
            TranslatorTrainer.PARAM_MODEL,
            "str2dep",
            TranslatorTrainer.PARAM_TARGET_PARSER_LOCATION,
            excerpt("train.en.conllu", TRAIN).toFile());

    assertThat(trained.files())
        .containsKey("word-dependencies.root.lm")
        .doesNotContainKey("parser.json");
  }

  @Test
  void theTrainerRefusesReferencesWithoutTheirSources() {
    assertThatThrownBy(
            () ->
                trainer(
                    List.of(document("train", 1)),
                    TranslatorTrainer.PARAM_DEV_TARGET_LOCATIONS,
                    List.of("dev.txt")))
        .rootCause()
        .hasMessageContaining("needs devSourceLocation");
  }

  @ParameterizedTest
  @CsvSource({"dep2str, demo.zh.penn", "cons2str, demo.zh.conllu"})
  void theTranslatorConvertsTheOtherKindOfTree(String kind, String file) throws Exception {
    Path out = directory.resolve("model");
    TextTranslator library = library(kind).run(out).translator();
    List<AnalyzedSentence> sentences = read(file, 10);
    JCas cas = TinyCorpus.document(sentences);
    runPipeline(
        cas,
        createEngineDescription(Translator.class, Translator.PARAM_MODEL_LOCATION, out.toString()));
    assertThat(cas.select(Translation.class).asList())
        .noneMatch(Translation::getFailed)
        .extracting(Translation::getText)
        .isEqualTo(sentences.stream().map(each -> library.translate(each).text()).toList());
    String added = kind.equals("dep2str") ? "dependencies" : "constituents";
    assertThat(LayerReader.sentences(cas))
        .allMatch(each -> each.has(Layer.DEPENDENCIES) && each.has(Layer.CONSTITUENTS))
        .usingRecursiveComparison()
        .ignoringFields(added)
        .isEqualTo(sentences);
  }
}
