package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.language.trees.heads.FlatConstituents;

/** Universal Dependencies has its own tags, and makes a preposition a leaf below its noun. */
class UniversalTreesTest {
  private static AnalyzedSentence sentence(String subject, String place) {
    return new FlatConstituents("en")
        .complete(
            Examples.sentence(
                subject
                    + "/PROPN/2/nsubj sleeps/VERB/0/root in/ADP/5/case the/DET/5/det "
                    + place
                    + "/NOUN/2/obl"));
  }

  /** The target has postpositions and the verb last, so that only rules give the order. */
  private static SentencePair pair(String subject, String place, String translation) {
    return Examples.pair(
        sentence(subject, place), subject + " " + translation + " de neru", "1-1 2-4 3-3 5-2");
  }

  @Test
  void contentWordsAreGeneralizedAndPrepositionsAreNot() {
    TranslationModel treeAlone =
        ModelConfiguration.of("dep2str", false, Map.of("gapped-rules", "false")).model();
    Set<String> rules = Examples.rules(treeAlone, pair("anna", "garden", "niwa")).keySet();

    assertThat(rules)
        .contains("(x1:PROPN) sleeps [x2:NOUN] → x1 x2 neru", "(in) (the) x1:NOUN → x1 de")
        .noneMatch(rule -> rule.contains("ADP"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dep2str", "consdep2str", "cons2str", "edge"})
  void aNewSentenceIsReordered(String model, @TempDir Path directory) {
    List<SentencePair> pairs =
        List.of(
            pair("anna", "garden", "niwa"),
            pair("paul", "house", "ie"),
            pair("ken", "park", "kouen"),
            pair("mia", "car", "kuruma"));
    Model trained = Examples.train(TrainingOptions.of(model, "en", "xx"), pairs, directory);

    assertThat(Examples.best(trained, sentence("anna", "house")).text())
        .isEqualToIgnoringCase("anna ie de neru");
  }
}
