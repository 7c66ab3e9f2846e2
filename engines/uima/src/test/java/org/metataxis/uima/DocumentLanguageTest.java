package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CASException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.SkipMark;

/** Collections in several languages. */
class DocumentLanguageTest {
  private static final String CHINESE = "你喜欢茶";
  private static final String GERMAN = "du magst Tee";

  @TempDir static Path models;
  private static String pattern;

  @BeforeAll
  static void train() throws IOException {
    TinyCorpus.train(
        models.resolve("zh-en"),
        TrainingOptions.of("hiero", "zh", "en"),
        "我喜欢音乐\tI like music\n你喜欢茶\tyou like tea\n");
    TinyCorpus.train(
        models.resolve("de-en"),
        TrainingOptions.of("hiero", "de", "en"),
        "ich mag Musik\tI like music\ndu magst Tee\tyou like tea\n");
    pattern = models + "/${language}-en";
  }

  @BeforeEach
  void forget() {
    Listening.WARNINGS.clear();
  }

  /** Records its warnings. */
  public static final class Listening extends Translator {
    static final List<String> WARNINGS = new ArrayList<>();

    @Override
    void warn(String message) {
      WARNINGS.add(message);
    }
  }

  private static AnalysisEngineDescription translator(String location, Object... more)
      throws Exception {
    return createEngineDescription(
        Listening.class,
        Stream.concat(Stream.of("modelLocation", location), Stream.of(more)).toArray());
  }

  private static String model(String language) {
    return models.resolve(language + "-en").toString();
  }

  private static JCas document(String text, String language) throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.writeText(cas, "letter.txt", language, text);
    return cas;
  }

  private static String translated(JCas cas) throws CASException {
    return cas.getView("target").getDocumentText();
  }

  @Test
  void eachDocumentGetsTheModelOfItsMarkOrElseOfItsText() throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            createEngineDescription(
                createEngineDescription(SourceAnalyzer.class, "modelLocation", pattern),
                translator(pattern)));

    for (JCas cas :
        List.of(
            document(CHINESE, "zh"),
            document(GERMAN, "de-CH"),
            document(CHINESE, "x-unspecified"),
            document(GERMAN, "x-unspecified"))) {
      engine.process(cas);
      assertThat(translated(cas)).isEqualToIgnoringCase("you like tea");
    }
    assertThat(Listening.WARNINGS).isEmpty();
  }

  @Test
  void theParameterOverridesTheMark() throws Exception {
    JCas cas = document(GERMAN, "zh");

    runPipeline(cas, translator(pattern, "language", "de"));

    assertThat(translated(cas)).isEqualToIgnoringCase("you like tea");
  }

  @Test
  void aDocumentWithoutAModelIsTranslatedSkippedOrRefusedByName() throws Exception {
    JCas anyway = document(GERMAN, "fr");
    runPipeline(anyway, translator(model("de")));
    assertThat(translated(anyway)).isEqualToIgnoringCase("you like tea");

    JCas skipped = document(GERMAN, "fr");
    runPipeline(skipped, translator(pattern, "otherLanguages", "skip"));
    assertThat(skipped.select(Translation.class).asList()).isEmpty();
    assertThat(SkipMark.isSkipped(skipped)).isTrue();
    assertThat(Listening.WARNINGS)
        .hasSize(2)
        .allSatisfy(warning -> assertThat(warning).startsWith("letter.txt: its language is fr"));

    for (AnalysisEngineDescription refusing :
        List.of(translator(model("de"), "otherLanguages", "refuse"), translator(pattern))) {
      assertThatThrownBy(() -> runPipeline(document(GERMAN, "fr"), refusing))
          .rootCause()
          .hasMessageContainingAll("letter.txt", "otherLanguages");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zh", "x-unspecified"})
  void anEngineLeavesNoLayersInADocumentOfAnotherLanguage(String mark) throws Exception {
    JCas cas = document(CHINESE, mark);

    runPipeline(
        cas,
        createEngineDescription(SourceAnalyzer.class, "modelLocation", model("de")),
        translator(model("de")));
    assertThat(cas.select(Token.class).asList()).isEmpty();
    assertThat(cas.select(Sentence.class).asList()).isEmpty();

    runPipeline(cas, translator(model("zh"), "targetView", "right"));
    assertThat(cas.getView("right").getDocumentText()).isEqualToIgnoringCase("you like tea");
  }

  @Test
  void translatorsThatSkipShareOneTargetView() throws Exception {
    JCas cas = document(CHINESE, "zh");

    runPipeline(
        cas,
        translator(model("de"), "otherLanguages", "skip"),
        translator(model("zh"), "otherLanguages", "skip"));

    assertThat(translated(cas)).isEqualToIgnoringCase("you like tea");
    assertThat(SkipMark.isSkipped(cas)).isFalse();
  }

  @Test
  void aMisspelledChoiceNamesTheRightOnes() {
    assertThatThrownBy(
            () ->
                runPipeline(
                    document(GERMAN, "de"), translator(pattern, "otherLanguages", "ignore")))
        .rootCause()
        .hasMessageContaining("[translate, skip, refuse]");
  }
}
