package org.metataxis.models.consdep2str;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

/** The worked example of Meng et al. 2013. */
class ConsDep2StrPaperTest {
  private static final String TARGET = "Intel will launch the first Ultrabook in Asia";
  private static final String TREE =
      "英特尔/NR/3 将/AD/3 推出/VV/0 亚洲/NR/8 第一/OD/6 款/M/8 超级/JJ/8 笔记本/NN/3";
  private static final AnalyzedSentence SOURCE = withConstituents(TREE);
  private static final String LINKS = "1-1 2-2 3-3 4-7 4-8 5-4 5-5 7-6 8-6";
  private static final SentencePair FIGURE_4 = Examples.pair(SOURCE, TARGET, LINKS);

  private static AnalyzedSentence withConstituents(String tree) {
    ConstituentTree object = node("NP", 3, 8, node("NP", 3, 4), node("QP", 4, 6), node("NP", 6, 8));
    return Examples.sentence(
        tree,
        node(
            "IP",
            0,
            8,
            node("NP", 0, 1),
            node("VP", 1, 8, node("ADVP", 1, 2), node("VP", 2, 8, object))));
  }

  private static ConstituentTree node(
      String label, int start, int end, ConstituentTree... children) {
    return new ConstituentTree(label, start, end, List.of(children));
  }

  @Test
  void figure4HasTheseSpans() {
    AlignedPair pair = Examples.corpus(FIGURE_4).pair(0);

    assertThat(pair.consistentProjection(3, 4)).as("nsp(亚洲) = {7-8}").isEqualTo(new Span(6, 8));
    assertThat(pair.consistentProjection(3, 8)).as("tsp(笔记本) = {4-8}").isEqualTo(new Span(3, 8));
    assertThat(pair.consistentProjection(2, 8)).as("psp(VP2) = {3-8}").isEqualTo(new Span(2, 8));
    assertThat(pair.consistentProjection(6, 8)).as("psp(NP1)").isEqualTo(new Span(5, 6));
    assertThat(pair.consistentProjection(6, 7)).as("nsp(超级)").isNull();
    assertThat(pair.consistentProjection(7, 8)).as("nsp(笔记本)").isNull();
  }

  @Test
  void theTopLevelGivesTheNormalAndPhrasalRulesOfFigures2And5() {
    Set<String> rules = Examples.rules(new ConsDep2Str(), true, FIGURE_4).keySet();

    assertThat(rules)
        .contains(
            "(英特尔) (将) 推出 [x1:NN] → intel will launch x1",
            "(英特尔) (将) 推出 [x1:笔记本] → intel will launch x1");
    assertThat(rules)
        .filteredOn(rule -> rule.contains("VP|||"))
        .containsExactlyInAnyOrder(
            "(英特尔) (将) x1:VP|||VV_NN → intel will x1",
            "(x1:NR) (x2:AD) x3:VP|||VV_NN → x1 x2 x3",
            "(英特尔) x1:VP|||AD_VV_NN → intel x1",
            "(x1:NR) x2:VP|||AD_VV_NN → x1 x2");
  }

  @Test
  void aConstituentThatCrossesTheDependenciesIsIgnored() {
    AnalyzedSentence crossing = Examples.sentence(TREE, node("IP", 0, 8, node("X", 2, 5)));

    assertThat(
            Examples.rules(new ConsDep2Str(), true, Examples.pair(crossing, TARGET, LINKS))
                .keySet())
        .isNotEmpty()
        .noneMatch(rule -> rule.contains("|||"));
  }

  @Test
  void theDerivationOfFigure3FillsAPhrasalNodeWithAPhrase(@TempDir Path directory) {
    // The training sentence is about other things, so the figure's generalized rules are needed.
    List<SentencePair> pairs =
        new ArrayList<>(
            List.of(
                Examples.pair(
                    withConstituents(
                        TREE.replace("英特尔", "苹果").replace("将", "会").replace("第一", "第二")),
                    "Apple shall launch the second Ultrabook in Asia",
                    LINKS)));
    for (String[] word : new String[][] {{"英特尔/NR/0", "Intel"}, {"将/AD/0", "will"}}) {
      pairs.add(Examples.pair(Examples.sentence(word[0], node("X", 0, 1)), word[1], "1-1"));
    }
    pairs.add(
        Examples.pair(
            Examples.sentence("第一/OD/2 款/M/0", node("QP", 0, 2)), "the first", "1-1 1-2 2-2"));
    Model model =
        Examples.train(
            TrainingOptions.of("consdep2str", "zh", "en").withStrict(true), pairs, directory);

    TranslatedSentence translation = Examples.best(model, SOURCE);

    assertThat(model.manifest().weights()).hasSize(12);
    assertThat(translation.text()).isEqualToIgnoringCase(TARGET);
    List<Step> steps = translation.derivation().preorder();
    assertThat(steps)
        .extracting(Step::rule)
        .contains("英特尔 → intel", "将 → will", "超级 笔记本 → ultrabook", "第一 款 → the first");
    assertThat(steps)
        .filteredOn(step -> step.kind() == StepKind.PHRASAL)
        .singleElement()
        .extracting(Step::rule)
        .isEqualTo("(亚洲) [x1:款] x2:NP|||JJ_NN → x1 x2 in asia");
  }
}
