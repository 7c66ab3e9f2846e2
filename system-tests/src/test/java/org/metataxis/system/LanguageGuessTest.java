package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.LanguageGuess;
import org.metataxis.core.engine.Model;

@ExtendWith(SampleModels.Shared.class)
class LanguageGuessTest {
  @TempDir static Path folder;
  private static LanguageGuess guess;

  @BeforeAll
  static void load(SampleModels sample) throws IOException {
    try (Model chinese = Model.load(sample.withRawTarget("dep2str"));
        Model english = Model.load(SmallModel.trainedIn(folder).directory())) {
      guess = LanguageGuess.among(List.of(chinese, english));
    }
  }

  @Test
  void eachUnseenSentenceOfTheSampleGetsItsLanguage() throws IOException {
    for (String language : List.of("zh", "en")) {
      assertThat(Files.readAllLines(SAMPLE.resolve("dev." + language + ".txt")))
          .allSatisfy(line -> assertThat(guess.of(line)).as(line).contains(language));
    }
  }

  @Test
  void quotedWordsDoNotDecide() {
    assertThat(guess.of("请在厨房打开 the table 这本书。")).contains("zh");
    assertThat(guess.of("The file is called 厨房 on the table.")).contains("en");
  }

  @Test
  void aTargetLanguageIsNamedIfItFitsClearlyBetter() {
    assertThat(guess.of("Der Hund und die zwei Pferde")).contains("de");
    assertThat(guess.of("Internet")).contains("en");
  }

  @Test
  void anotherScriptAndNoLettersAreNoLanguage() {
    assertThat(guess.of("Не удалось открыть файл table.")).isEmpty();
    assertThat(guess.of("12 + 3 = 15")).isEmpty();
    assertThat(guess.of("")).isEmpty();
  }
}
