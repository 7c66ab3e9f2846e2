package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;

/** Training from a translation memory that spells its languages otherwise than the user. */
class LanguageCodesTest {
  private SmallModel model;

  @BeforeEach
  void start(@TempDir Path folder) {
    model = new SmallModel(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "zh-Hans, zh-CHS, false",
    "zh-TW, zh-CHT, false",
    "no, nb-NO, false",
    "nb, no, false",
    "French, fr-FR, false",
    "pt-BR, pt-PT, true"
  })
  void aMemorysLanguageIsFoundUnderItsOtherCodes(String wanted, String declared, boolean warned)
      throws IOException {
    Path memory =
        model.file(
            "memory.tmx",
            "<tmx><body><tu><tuv xml:lang='en'><seg>one<ph type='lb'/>two</seg></tuv><tuv xml:lang='%s'><seg>un<ph type='x-tab'/>deux</seg></tuv></tu></body></tmx>"
                .formatted(declared));
    Run run = model.train("en", wanted, "--corpus", memory);
    run.lines();

    assertThat(run.err().contains("its " + declared + " is taken for " + wanted)).isEqualTo(warned);
    assertThat(Manifest.read(model.directory()).sizes())
        .containsEntry("sourceTokens", 2L)
        .containsEntry("targetTokens", 2L);
    assertThat(Manifest.read(model.directory()).targetLanguage())
        .isEqualTo(wanted.replace("French", "fr"));
  }
}
