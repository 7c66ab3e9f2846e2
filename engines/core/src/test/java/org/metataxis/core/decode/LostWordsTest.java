package org.metataxis.core.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.learn.LinkLexicon;
import org.metataxis.core.text.Alignment;

class LostWordsTest {
  /** Each word was seen ten times. The first two had their twin, and the third had nothing. */
  private static final class Twins implements LinkCounts {
    private static int partner(int source) {
      return source < Vocabulary.FIRST_WORD + 2 ? source : Vocabulary.UNKNOWN;
    }

    @Override
    public long links() {
      return 30;
    }

    @Override
    public long between(int source, int target) {
      return target == partner(source) ? 10 : 0;
    }

    @Override
    public long ofSource(int word) {
      return 10;
    }

    @Override
    public long ofTarget(int word) {
      return 10;
    }

    @Override
    public IntStream partners(int source) {
      return IntStream.of(partner(source));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sheet number, Tabelle, true",
    "sheet number, Tabellennummern, false",
    "sheet just, Tabelle, false",
    "sheet gizmo, Tabelle, false"
  })
  void aWordWithoutALinkIsLostIfItsUsualTranslationIsNowhere(
      String source, String target, boolean lost) {
    Vocabularies words = Vocabularies.empty();
    List.of("sheet", "number", "just").forEach(words.source()::add);
    List.of("tabelle", "nummer").forEach(words.target()::add);
    Alignment.Builder links = new Alignment.Builder();
    links.link(0, 0);

    IntStream found =
        new LostWords(new LinkLexicon(new Twins(), words))
            .in(List.of(source.split(" ")), List.of(target), links.build()).stream();

    assertThat(found).isEqualTo(lost ? List.of(1) : List.of());
  }
}
