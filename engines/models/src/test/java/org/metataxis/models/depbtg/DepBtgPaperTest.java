package org.metataxis.models.depbtg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;
import org.metataxis.models.maxent.MaxEnt;
import org.metataxis.models.structure.Operation;
import org.metataxis.models.structure.TargetModels;

/** The examples of Su et al. 2010. */
class DepBtgPaperTest {
  private static final String FIGURE_4 =
      "provide/VV/0 abundant/ADJ/4 financial/ADJ/4 aid/NN/1 to/TO/1 Haiti/NR/5 next/ADJ/8 week/NN/1";
  private static final List<SentencePair> AID =
      List.of(
          Examples.pair(
              Examples.sentence("援助 海地"),
              "provide/VV/0 aid/NN/1 to/TO/1 Haiti/NR/3",
              "1-1 1-2 1-3 2-4"),
          Examples.pair(Examples.sentence("灾区"), "disaster/NN/2 area/NN/0", "1-1 1-2"));

  @Test
  void figure4IsAnExampleOfRightAdjoiningWithTheFeaturesOfTable2() {
    TrainingCorpus corpus =
        Examples.corpus(Examples.pair(Examples.sentence("下周 援助"), FIGURE_4, "1-7 1-8 2-1 2-6"));
    ToIntFunction<String> word = corpus.vocabularies().target()::id;
    ToIntFunction<String> tag = corpus.vocabularies().labels()::id;
    ToIntFunction<String> id =
        name ->
            name.equals(name.toUpperCase(Locale.ROOT))
                ? tag.applyAsInt(name)
                : word.applyAsInt(name);
    List<String> table2 =
        List.of(
            "provide",
            "to",
            "week",
            "next",
            "VV",
            "TO",
            "NN",
            "ADJ",
            "provide week",
            "provide NN",
            "VV week",
            "VV NN",
            "provide next",
            "provide ADJ",
            "VV next",
            "VV ADJ",
            "to week",
            "to NN",
            "TO week",
            "TO NN");

    OperationExamples.Combination example =
        List.copyOf(OperationExamples.of(corpus.pair(0))).get(0);

    assertThat(example.operation()).isEqualTo(Operation.RIGHT_ADJOIN);
    assertThat(OperationFeatures.ALL.of(example.nodes()))
        .startsWith(
            IntStream.range(0, table2.size())
                .mapToLong(
                    template -> {
                      String[] parts = table2.get(template).split(" ");
                      return MaxEnt.feature(
                          template,
                          id.applyAsInt(parts[0]),
                          parts.length == 1 ? 0 : id.applyAsInt(parts[1]));
                    })
                .toArray());
  }

  @Test
  void aPhraseWithAGapTakesTheNextStructureUnderItsPreposition(@TempDir Path directory) {

    Model model =
        Examples.train(TrainingOptions.of("depbtg", "zh", "en").withStrict(true), AID, directory);

    TranslatedSentence translation = Examples.best(model, Examples.sentence("援助 灾区"));

    assertThat(translation.tokens()).isEqualTo("provide aid to disaster area");
    assertThat(IntStream.range(0, 5).map(translation.target().dependencies()::head).toArray())
        .containsExactly(-1, 0, 0, 4, 2);
    assertThat(translation.features().value(TargetModels.DISCOUNT)).isZero();
  }

  @Test
  void theBestOperationAloneFindsWhatAHypothesisForEachFinds(@TempDir Path directory) {

    TrainingOptions options = TrainingOptions.of("depbtg", "zh", "en");
    List<TranslatedSentence> found =
        Stream.of("true", "false")
            .map(
                alone ->
                    Examples.train(
                        options.withOption("best-operation", alone), AID, directory.resolve(alone)))
            .map(model -> Examples.best(model, Examples.sentence("援助 灾区")))
            .toList();

    assertThat(found.get(0).target()).isEqualTo(found.get(1).target());
    assertThat(found.get(0).score()).isCloseTo(found.get(1).score(), within(1e-6));
  }
}
