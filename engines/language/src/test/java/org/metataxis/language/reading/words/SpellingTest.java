package org.metataxis.language.reading.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.result.Span;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "en, \ufb01le, file",
    "en, ＧＰＵ, gpu",
    "fr, Cafe\u0301, café",
    "de, Da\u00adtei, datei",
    "en, TITLE, title",
    "tr, IŞIK, ışık",
    "tr, İzmir, izmir"
  })
  void spellingsThatAReaderTakesForTheSameHaveOneKey(String language, String word, String key) {
    assertThat(Spelling.of(language).key(word)).isEqualTo(key);
  }

  @Test
  void aHyphenAtALinesEndStaysOnlyInACompoundOfKnownWords() {
    Spelling spelling = new Spelling(Locale.ENGLISH, c -> c, Set.of("well", "known")::contains);

    assertThat(spelling.plain("a well-\nknown trans-\nlation").text())
        .isEqualTo("a well-known translation");
  }

  @Test
  void aLineBreakIsASpaceOnlyInAScriptThatHasSpaces() {
    assertThat(Spelling.of("zh").plain("厨\n房 in\n  town").text()).isEqualTo("厨房 in town");
  }

  @Test
  void aPlainWordLeadsBackToItsOriginalCharacters() {
    String text = "\ufb01ne cafe\u0301 now";
    Spelling.Plain plain = Spelling.of("en").plain(text);
    int start = plain.text().indexOf("café");

    Span original = plain.original(start, start + "café".length());

    assertThat(text.substring(original.start(), original.end())).isEqualTo("cafe\u0301");
  }
}
