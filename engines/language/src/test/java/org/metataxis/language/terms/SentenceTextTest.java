package org.metataxis.language.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.TermSpan;

class SentenceTextTest {
  private static SentenceText sentence(String text, String words) {
    return SentenceText.of(text, List.of(words.split(" ")));
  }

  @Test
  void aTermMayCutTokensEvenAcrossALineBreak() {
    assertThat(
            sentence("在北\n京大学生活", "在北京 大学生 活")
                .terms(List.of(new Prescription(3, 6, "X", null)), List.of(), "en"))
        .containsExactly(new TermSpan(0, 2, 1, 2, "X"));
  }

  @Test
  void aRespelledWordIsTakenWhole() {
    assertThat(
            sentence("a (b) c", "a -LRB- b -RRB- c")
                .terms(List.of(new Prescription(2, 5, null, null)), List.of(), "en"))
        .containsExactly(new TermSpan(1, 0, 3, 5, "(b)"));
  }

  @Test
  void addressesAndNumbersThatWereCutStayWhole() {
    assertThat(
            sentence("写给a@b.example共1,000元或20元", "写给 a @ b . example 共 1 , 000元 或 20 元")
                .terms(List.of(), List.of(), "en"))
        .containsExactly(
            new TermSpan(1, 0, 5, 7, "a@b.example"), new TermSpan(7, 0, 9, 3, "1,000"));
  }

  @Test
  void overlapsGoToTheLeftmostThenTheLongestThenTheClosestLanguage() {
    List<Prescription> prescribed =
        List.of(
            new Prescription(1, 4, "later", null),
            new Prescription(0, 1, "shorter", null),
            new Prescription(0, 2, "general", null),
            new Prescription(0, 2, "English", "en-GB"),
            new Prescription(0, 3, "German", "de"));
    assertThat(sentence("甲乙丙丁", "甲 乙 丙 丁").terms(prescribed, List.of(new Span(1, 4)), "en"))
        .containsExactly(new TermSpan(0, 0, 1, 1, "English"), new TermSpan(2, 0, 3, 1, "丙丁"));
  }
}
