package org.metataxis.models.str2dep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;
import org.metataxis.models.hiero.Hiero;

class Str2DepTest {
  private static final SentencePair PAIR =
      Examples.pair(
          Examples.sentence("男孩 会 觉得 它 有趣"),
          "the/DT/2 boy/NN/4 will/MD/4 find/VB/0 it/PRP/4 interesting/JJ/4",
          "1-2 2-3 3-4 4-5 5-6");

  @Test
  void rulesAreThoseOfHieroWhoseTargetsAndVariablesAreWellFormed() {
    Set<String> rules = Examples.rules(new Str2Dep(), true, PAIR).keySet();

    assertThat(rules)
        .contains("觉得 x1 有趣 → find x1 interesting", "觉得 x1 → find x1", "它 有趣 → it interesting");
    // In figure 4, "boy will find" lacks the dependent of "boy".
    assertThat(rules).doesNotContain("男孩 会 觉得 → boy will find");
    assertThat(Examples.rules(new Hiero(), true, PAIR)).containsKey("男孩 会 觉得 → boy will find");
  }

  @Test
  void strictHasEightFeaturesAndGivesBackTheTreeItLearned(@TempDir Path directory) {
    SentencePair aligned =
        new SentencePair(
            PAIR.source(),
            PAIR.target(),
            Examples.pair(PAIR.source(), "x", "1-1 1-2 2-3 3-4 4-5 5-6").alignment());
    Model model =
        Examples.train(
            TrainingOptions.of("str2dep", "zh", "en").withStrict(true),
            List.of(aligned),
            directory);

    AnalyzedSentence target = Examples.best(model, PAIR.source()).target();

    assertThat(model.manifest().weights()).hasSize(8);
    assertThat(target.tags()).isEqualTo(PAIR.target().tags());
    assertThat(IntStream.range(0, 6).map(target.dependencies()::head).toArray())
        .containsExactly(1, 3, 3, -1, 3, 3);
  }
}
