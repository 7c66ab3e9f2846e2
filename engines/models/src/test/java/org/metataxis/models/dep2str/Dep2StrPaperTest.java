package org.metataxis.models.dep2str;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

/** The worked examples of Xie, Mi and Liu 2011. */
class Dep2StrPaperTest {
  private static final AnalyzedSentence SOURCE =
      Examples.sentence("2010年/NT/3 FIFA/NR/3 世界杯/NR/7 在/P/7 南非/NR/4 成功/AD/7 举行/VV/0");
  private static final String TARGET = "2010 FIFA World Cup was held successfully in South Africa";
  private static final SentencePair FIGURE_3 =
      Examples.pair(SOURCE, TARGET, "1-1 1-5 2-2 3-3 3-4 4-5 4-8 5-9 5-10 6-7 7-6");

  @Test
  void figure3HasTheseSpans() {
    AnnotatedTree tree = new AnnotatedTree(Examples.corpus(FIGURE_3).pair(0));

    assertThat(tree.headSpan(0)).containsExactly(0, 4);
    assertThat(tree.closure(0)).isEqualTo(span(1, 5));
    assertThat(IntStream.range(0, 7).mapToObj(tree::isAcceptableHead))
        .containsExactly(false, true, true, false, true, true, true);
    assertThat(IntStream.range(0, 7).mapToObj(tree::dependencySpan))
        .containsExactly(
            null, span(2, 2), span(2, 4), span(9, 10), span(9, 10), span(7, 7), span(2, 10));
  }

  private static Span span(int first, int last) {
    return new Span(first - 1, last);
  }

  @Test
  void itsOnlyAcceptableFragmentGivesTheEightRulesOfFigure5() {
    Map<String, Double> rules = Examples.rules(new Dep2Str(), true, FIGURE_3);

    assertThat(rules.keySet())
        .containsExactlyInAnyOrder(
            "[x1:世界杯] [x2:在] (成功) 举行 → x1 held successfully x2",
            "[x1:世界杯] [x2:在] (x3:AD) 举行 → x1 held x3 x2",
            "[x1:NR] [x2:P] (成功) 举行 → x1 held successfully x2",
            "[x1:NR] [x2:P] (x3:AD) 举行 → x1 held x3 x2",
            "[x1:世界杯] [x2:在] (成功) x3:VV → x1 x3 successfully x2",
            "[x1:世界杯] [x2:在] (x3:AD) x4:VV → x1 x4 x3 x2",
            "[x1:NR] [x2:P] (成功) x3:VV → x1 x3 successfully x2",
            "[x1:NR] [x2:P] (x3:AD) x4:VV → x1 x4 x3 x2",
            "fifa → fifa",
            "世界杯 → world cup",
            "南非 → south africa",
            "成功 → successfully",
            "举行 → held");
    assertThat(rules.values()).containsOnly(1.0);
  }

  @Test
  void anUnalignedWordGivesVariantsThatShareOneCount() {
    Map<String, Double> rules =
        Examples.rules(
            new Dep2Str(),
            true,
            Examples.pair(SOURCE, TARGET, "1-1 2-2 3-3 3-4 4-8 5-9 5-10 6-7 7-6"));

    assertThat(rules)
        .containsEntry("[x1:世界杯] [x2:在] (x3:AD) 举行 → x1 was held x3 x2", 0.5)
        .containsEntry("[x1:世界杯] [x2:在] (x3:AD) 举行 → x1 held x3 x2", 0.5)
        .containsEntry("[x1:世界杯] [x2:在] (x3:AD) x4:VV → x1 x4 x3 x2", 1.0);
  }

  @Test
  void aClosedClassLeafStaysAWord() {
    SentencePair pair = Examples.pair(Examples.sentence("来/VV/0 吗/SP/1"), "coming ?", "1-1 2-2");

    assertThat(Examples.rules(new Dep2Str(), true, pair))
        .containsOnlyKeys("来 → coming", "吗 → ?", "来 (吗) → coming ?", "x1:VV (吗) → x1 ?");
  }

  @Test
  void theDerivationOfFigure2(@TempDir Path directory) {
    // No pair has 成功 under 举行 or 南非 under 在, so the figure's rules r1 and r4 are needed.
    List<SentencePair> pairs =
        List.of(
            Examples.pair(
                Examples.sentence("2010年/NT/3 FIFA/NR/3 世界杯/NR/7 在/P/7 巴西/NR/4 顺利/AD/7 举行/VV/0"),
                "2010 FIFA World Cup was held smoothly in Brazil",
                "1-1 2-2 3-3 3-4 4-8 5-9 6-7 7-5 7-6"),
            Examples.pair(Examples.sentence("南非/NR/0"), "South Africa", "1-1 1-2"),
            Examples.pair(Examples.sentence("成功/AD/0"), "successfully", "1-1"));
    Model model =
        Examples.train(
            TrainingOptions.of("dep2str", "zh", "en").withStrict(true), pairs, directory);

    TranslatedSentence translation = Examples.best(model, SOURCE);

    assertThat(model.manifest().weights()).hasSize(7);
    assertThat(translation.text()).isEqualToIgnoringCase(TARGET);
    assertThat(translation.derivation().children().get(0).preorder())
        .extracting(Step::rule)
        .containsExactly(
            "[x1:世界杯] [x2:在] (x3:AD) 举行 → x1 was held x3 x2",
            "(2010年) (fifa) 世界杯 → 2010 fifa world cup",
            "在 (x1:NR) → in x1",
            "南非 → south africa",
            "成功 → successfully");
  }

  @Test
  void withoutAMatchAPseudoRuleKeepsSourceOrder(@TempDir Path directory) {
    Model model =
        Examples.train(
            TrainingOptions.of("dep2str", "zh", "en").withStrict(true),
            List.of(FIGURE_3),
            directory);

    TranslatedSentence translation =
        Examples.best(model, Examples.sentence("成功/AD/3 FIFA/NR/3 世界杯/NR/0"));

    assertThat(translation.tokens()).isEqualTo("successfully fifa world cup");
    assertThat(translation.derivation().children().get(0).kind()).isEqualTo(StepKind.PSEUDO);
  }
}
