package org.metataxis.models.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.rules.RuleText;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.models.Examples;

/** The worked examples of Chen et al. 2014. */
class EdgePaperTest {
  private static final AnalyzedSentence SOURCE =
      Examples.sentence(
          "奥巴马/NN/4/nsubj 今天/NT/4/tmod 将/AD/4/advmod 发布/VV/0/root 安全/NN/7/nn 战略/NN/7/nn 声明/NN/4/dobj");
  private static final String TARGET = "obama today will issue a statement of security strategy";
  private static final String LINKS = "1-1 2-2 3-3 4-4 5-8 6-9 7-5 7-6 7-7";

  @TempDir Path directory;

  /** Spells the rules that name both words, with their target head and whether it is adjacent. */
  private static List<String> lexicalizedRules(String links) {
    TrainingCorpus corpus = Examples.corpus(Examples.pair(SOURCE, TARGET, links));
    List<String> rules = new ArrayList<>();
    Examples.configure(new EdgeTransfer(), true)
        .extractor(corpus.vocabularies())
        .extract(
            corpus.pair(0),
            (table, draft, count) -> {
              Rule rule = draft.toRule();
              if (table == EdgeTransfer.RULES
                  && SymbolRole.of(rule.source()[0]).namesWord()
                  && SymbolRole.of(rule.source()[1]).namesWord()) {
                TargetEdge edge = TargetEdge.of(rule);
                rules.add(
                    new RuleText(corpus.vocabularies()).of(rule)
                        + (edge.adjacent() ? " next to " : " apart from ")
                        + edge.head()
                            .intStream()
                            .mapToObj(corpus.vocabularies().target()::word)
                            .collect(Collectors.joining(" ")));
              }
            });
    return rules;
  }

  @Test
  void figure1GivesSixTransferRules() {
    assertThat(lexicalizedRules(LINKS))
        .containsExactlyInAnyOrder(
            "(奥巴马) {x1:发布} :nsubj → obama x1 apart from issue",
            "(今天) {x1:发布} :tmod → today x1 apart from issue",
            "(将) {x1:发布} :advmod → will x1 next to issue",
            "{x1:发布} [x2:声明] :dobj → x1 x2 next to issue",
            "(安全) {x1:声明} :nn → x1 security next to a statement of",
            "(战略) {x1:声明} :nn → x1 strategy apart from a statement of");
  }

  @Test
  void inFigure3TheSharedWordMakesAnEdgeUnacceptableButNotTheOneAboveIt() {
    assertThat(lexicalizedRules(LINKS + " 5-7"))
        .noneMatch(rule -> rule.contains("安全"))
        .contains("{x1:发布} [x2:声明] :dobj → x1 x2 next to issue");
  }

  @Test
  void figure4GeneralizesTheHeadOrTheDependent() {
    assertThat(
            Examples.rules(new EdgeTransfer(), true, Examples.pair(SOURCE, TARGET, LINKS)).keySet())
        .filteredOn(rule -> rule.contains("nsubj"))
        .containsExactlyInAnyOrder(
            "(奥巴马) {x1:发布} :nsubj → obama x1",
            "(奥巴马) {x1:VV} :nsubj → obama x1",
            "(x1:NN) {x2:发布} :nsubj → x1 x2");
  }

  private List<String> translations(int distortionLimit) {
    TrainingOptions options =
        TrainingOptions.of("edge", "zh", "en")
            .withStrict(true)
            .withOption("threshold", "0")
            .withOption("phrase-length", "3")
            .withOption("distortion-limit", Integer.toString(distortionLimit));
    Model model = Examples.train(options, List.of(Examples.pair(SOURCE, TARGET, LINKS)), directory);
    assertThat(model.manifest().weights()).hasSize(13);
    return model.decoder(SearchOptions.defaults().withNbest(100)).translate(SOURCE).stream()
        .map(TranslatedSentence::tokens)
        .toList();
  }

  @Test
  void theSameRulesGenerateBothOrdersOfFigure2() {
    assertThat(translations(2))
        .startsWith(TARGET)
        .contains("today obama will issue a statement of security strategy");
  }

  @Test
  void aDistortionLimitOfZeroAllowsNoReorderingOutsidePhrases() {
    assertThat(translations(0))
        .containsExactlyInAnyOrder(
            TARGET, "obama today will issue security strategy a statement of");
  }
}
