package org.metataxis.system;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.fit.factory.JCasFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.syntax.GlossaryAnnotator;
import org.metataxis.syntax.SentenceFileReader;

/** One fault, a file in a legacy encoding, and the name that each caller is given for the cure. */
class SettingNamesInMessagesTest {
  private static SmallModel model;
  private static Path legacy;

  @BeforeAll
  static void train(@TempDir Path folder) throws IOException {
    model = SmallModel.trainedIn(folder);
    legacy =
        Files.writeString(
            folder.resolve("legacy.txt"), "size\tGröße\n", StandardCharsets.ISO_8859_1);
  }

  @Test
  void theCommandNamesAFlag() {
    Run.of("translate", model.directory(), legacy)
        .assertRefused("legacy.txt, line 1", "--encoding");
  }

  @Test
  void theLibraryNamesAMethod() {
    TextTranslator translator = Model.load(model.directory()).translator();
    assertThatThrownBy(() -> translator.translate(legacy, model.folder().resolve("out.txt")))
        .hasMessageContainingAll("legacy.txt, line 1", "withEncoding()")
        .hasMessageNotContaining("--encoding");
  }

  @Test
  void aReaderNamesItsParameter() {
    assertThatThrownBy(
            () ->
                createReader(
                        SentenceFileReader.class,
                        "sourceLocation",
                        legacy.toString(),
                        "language",
                        "en")
                    .getNext(JCasFactory.createJCas().getCas()))
        .rootCause()
        .hasMessageContainingAll("legacy.txt, line 1", SentenceFileReader.PARAM_SOURCE_ENCODING)
        .hasMessageNotContainingAny("--encoding", "withEncoding");
  }

  @Test
  void anAnnotatorWithAnotherParameterNamesThatOne() {
    assertThatThrownBy(
            () ->
                createEngine(
                    GlossaryAnnotator.class,
                    "modelLocation",
                    legacy.toString(),
                    "sourceLanguage",
                    "en",
                    "targetLanguage",
                    "de"))
        .rootCause()
        .hasMessageContainingAll("legacy.txt, line 1", GlossaryAnnotator.PARAM_MODEL_ENCODING)
        .hasMessageNotContainingAny("--encoding", "withEncoding", "sourceEncoding");
  }
}
