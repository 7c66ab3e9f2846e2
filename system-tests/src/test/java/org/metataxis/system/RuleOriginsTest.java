package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.RuleOrigins;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TrainingPair;

/** The training pairs behind a rule. */
@ExtendWith(SampleModels.Shared.class)
class RuleOriginsTest {
  @TempDir Path folder;

  @Test
  void theBadPairBehindABadTranslationIsFound() throws IOException {
    SmallModel small = SmallModel.trainedIn(folder);
    try (Model model = Model.load(small.directory())) {
      assertThat(new RuleOrigins(model).pairsOf("file → feile", 3))
          .containsExactly(
              new TrainingPair(
                  List.of("the", "file"), List.of("die", "feile"), List.of(1), List.of(1)));
      assertThat(new RuleOrigins(model).pairsOf("file → tisch", 3)).isEmpty();
    }
    assertThat(Run.of("inspect", small.directory(), "--rule", "the x1 -> der x1").lines())
        .containsExactly("«the» table\t«der» tisch");
    Run.of("inspect", small.directory(), "--rule", "file").assertRefused("arrow");
  }

  @Test
  void aRulesCountIsThatOfItsPairs() throws IOException {
    try (Model model = Model.load(SmallModel.trainedIn(folder).directory())) {
      List<Step> steps =
          model
              .translator(TranslationOptions.defaults().withMemory(false))
              .translate("the table xyz")
              .sentences()
              .get(0)
              .translations()
              .get(0)
              .derivation()
              .preorder();

      assertThat(steps)
          .filteredOn(step -> step.rule().contains("tisch"))
          .map(Step::trainingCount)
          .containsExactly(OptionalInt.of(3));
      assertThat(steps)
          .filteredOn(step -> step.kind() == StepKind.UNKNOWN)
          .map(Step::trainingCount)
          .containsExactly(OptionalInt.empty());
    }
  }

  /** Every stored rule was extracted from some pair, so the search must find one. */
  @ParameterizedTest
  @ValueSource(strings = {"dep2str", "cons2str", "hiero"})
  void eachStoredRuleIsFoundInTheCorpus(String kind, SampleModels sample) {
    try (Model model = Model.load(sample.withRawTarget(kind))) {
      RuleOrigins origins = new RuleOrigins(model);

      assertThat(model.rulesFor("厨房"))
          .hasSizeGreaterThan(10)
          .allSatisfy(
              stored ->
                  assertThat(origins.pairsOf(stored.rule(), 3))
                      .as(stored.rule())
                      .isNotEmpty()
                      .allMatch(pair -> pair.source().contains("厨房")));
    }
  }
}
