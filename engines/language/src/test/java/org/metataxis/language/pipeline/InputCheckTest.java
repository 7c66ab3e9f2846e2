package org.metataxis.language.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.AnalyzedSentence;

class InputCheckTest {
  private final List<String> warnings = new ArrayList<>();

  private InputCheck check() {
    Vocabulary words = new Vocabulary();
    List.of("猫", "狗", "鱼", "the").forEach(words::add);
    return new InputCheck("zh", Map.of("NN", 9L), words, warnings::add);
  }

  private void feed(String word, String tag, int times) {
    InputCheck check = check();
    AnalyzedSentence sentence =
        new AnalyzedSentence(
            List.of("猫", word, word, word, word), Collections.nCopies(5, tag), null, null);
    IntStream.range(0, times).parallel().forEach(i -> check.add(sentence));
    check.finish();
  }

  @Test
  void familiarOrVeryShortInputPasses() {
    feed("狗", "NN", 1000);
    feed("犬", "NOUN", 1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anotherTagSetWarnsOnce() {
    feed("狗", "NOUN", 2000);
    assertThat(warnings).singleElement().asString().contains("100% of the input's tags (NOUN)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"собака", "the"})
  void anotherLanguageShowsInItsWords(String word) {
    feed(word, "NN", 10);
    assertThat(warnings).singleElement().asString().contains("80% of the input's words");
  }

  @Test
  void onlyAnotherClaimedLanguageWarns() {
    List.of("zh-TW", "zho", "x-unspecified", "de", "fr").forEach(check()::language);
    assertThat(warnings).singleElement().asString().contains("language is de");
  }
}
