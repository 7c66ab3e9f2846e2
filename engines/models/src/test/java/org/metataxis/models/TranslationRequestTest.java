package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Glossary;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.engine.TranslationRequest;

/** One translator serves requests with any glossary, search and deadline. */
class TranslationRequestTest {
  private static final String TEXT = "sa1 sn1 sv1 sn2";

  @TempDir static Path folder;
  private static Model model;
  private static TextTranslator translator;

  @BeforeAll
  static void train() {
    model =
        Examples.train(
            TrainingOptions.of("hiero", "en", "de"),
            new ToyLanguage(1).pairs(200),
            folder.resolve("model"));
    translator = model.translator();
  }

  @Test
  void aGlossaryOfEntriesActsAsTheSameFileDoesAndOnlyInItsRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("terms.tsv"), "sn1\tDing\n");
    String before = translator.translate(TEXT).text();

    String fromEntries =
        translator
            .with(translator.request().withGlossary(Glossary.of(Map.of("sn1", "Ding"))))
            .translate(TEXT)
            .text();

    assertThat(fromEntries)
        .contains("Ding")
        .isEqualTo(
            model
                .translator(TranslationOptions.defaults().withGlossary(file))
                .translate(TEXT)
                .text());
    assertThat(translator.translate(TEXT).text()).isEqualTo(before).doesNotContain("Ding");
  }

  @Test
  void aWarmDecoderGivesWhatAColdOneDoesAtAnyBeamAndLength() {
    for (SearchOptions search :
        List.of(
            SearchOptions.defaults().withNbest(7),
            SearchOptions.defaults().withBeam(1),
            SearchOptions.defaults().withPreset(BeamPreset.FAST).withNbest(3))) {
      try (Model cold = Model.load(folder.resolve("model"))) {
        assertThat(
                translator
                    .with(translator.request().withSearch(search))
                    .translate(TEXT)
                    .sentences()
                    .get(0)
                    .translations())
            .isEqualTo(
                cold.translator(TranslationOptions.defaults().withSearch(search))
                    .translate(TEXT)
                    .sentences()
                    .get(0)
                    .translations());
      }
    }
  }

  @Test
  void aSearchThatIsCancelledHalfwayStopsAndHarmsNoLaterOne() {
    TranslationRequest request = translator.request().withMemory(false);
    String expected = translator.with(request).translate(TEXT).text();
    AtomicInteger asked = new AtomicInteger();

    assertThatThrownBy(
            () ->
                translator
                    .with(request.withCancellation(() -> asked.incrementAndGet() == 3))
                    .translate(TEXT))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> translator.with(request.withDeadline(Instant.EPOCH)).translate(TEXT))
        .isInstanceOf(CancellationException.class);

    assertThat(asked).hasValue(3);
    assertThat(translator.with(request.withDeadline(Instant.MAX)).translate(TEXT).text())
        .isEqualTo(expected);
  }
}
