package org.metataxis.models.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;
import org.metataxis.models.ToyLanguage;

class PairOrderTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"dep2str", "cons2str", "hiero", "mebtg"})
  void searchSumsTheLogOddsOfThePairsThatTheLinksSwap(String name) {
    Path place = directory.resolve(name);
    Model model =
        Examples.train(
            TrainingOptions.of(name, "xx", "yy").withOption("tree-place", "true"),
            new ToyLanguage(1).pairs(800),
            place);
    SwapClassifier classifier = new SwapClassifier(new MappedDirectory(place), "pair.swaps");
    Vocabularies words = Vocabularies.read(place);
    double all = 0;

    for (SentencePair pair : new ToyLanguage(2).pairs(30)) {
      TranslatedSentence best = Examples.best(model, pair.source());
      EncodedSentence source =
          EncodedSentence.of(pair.source(), words.source()::id, words.labels()::id)
              .withOnly(model.manifest().layers());
      Alignment links = best.alignment();
      double[] sum = {0};
      // Each word of the toy language has one link, so a word's position is its link's.
      new WordPairs(source, true)
          .forEach(
              (left, right, clues, count) ->
                  sum[0] +=
                      links.target(left) > links.target(right)
                          ? classifier.logOdds(clues, count)
                          : 0);

      assertThat(best.features().value("pairOrder")).isCloseTo(sum[0], within(1e-3));
      all += sum[0];
    }
    assertThat(all).as("the language's own swaps are likely").isPositive();
  }
}
