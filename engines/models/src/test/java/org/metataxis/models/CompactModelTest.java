package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.decode.Invariants;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.text.SentencePair;

/** A compact model against its twin, which stores every rule as it is. */
class CompactModelTest {
  private static final List<SentencePair> TRAIN = new ToyLanguage(1).pairs(5000);

  @TempDir Path directory;

  private Model train(String name, boolean compact) {
    return Examples.train(
        TrainingOptions.of(name, "xx", "yy").withOption("compact", String.valueOf(compact)),
        TRAIN,
        directory.resolve(name + compact));
  }

  private static Map<String, FeatureVector> phrases(Model model) {
    return model.rulesFor("sn1").stream()
        .filter(rule -> rule.table().equals("phrase"))
        .collect(Collectors.toMap(Model.StoredRule::rule, Model.StoredRule::features));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dep2str", "cons2str", "hiero", "depbtg"})
  void phrasesFoundInTheCorpusAreThoseThatTheTwinStores(String name) {
    Model compact = train(name, true);
    Model twin = train(name, false);
    Map<String, FeatureVector> found = phrases(compact);
    Map<String, FeatureVector> stored = phrases(twin);

    assertThat(compact.manifest().sizes().get("phrase.rules"))
        .isLessThan(twin.manifest().sizes().get("phrase.rules") / 2);
    // Only a rule that is far behind another of its source side may be missing.
    assertThat(found.keySet())
        .isSubsetOf(stored.keySet())
        .containsAll(
            stored.keySet().stream()
                .filter(rule -> stored.get(rule).value("phrase.rareSource") > 0.4)
                .toList())
        .hasSizeGreaterThan(1000);
    new ToyLanguage(2)
        .pairs(20)
        .forEach(
            pair ->
                Invariants.holdFor(compact, pair.source(), Examples.best(compact, pair.source())));
    found.forEach(
        (rule, features) -> {
          for (String feature :
              List.of("forward", "lexForward", "lexBackward", "rare", "inserted")) {
            assertThat(features.value("phrase." + feature))
                .as("%s of %s", feature, rule)
                .isCloseTo(stored.get(rule).value("phrase." + feature), within(0.105));
          }
        });
  }
}
