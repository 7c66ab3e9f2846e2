package org.metataxis.models.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.decode.Invariants;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Effort;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.metrics.Chrf;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.models.Examples;

/**
 * A particle at the end of the sentence depends on the verb at its start, too far for any n-gram.
 */
class SentenceModelTest {
  private static final int NOUNS = 4;

  @TempDir static Path folder;

  /** Both verbs have one source word, so the source cannot tell the particle either. */
  private static SentencePair pair(Random random) {
    List<String> nouns = random.ints(NOUNS, 0, 20).mapToObj(noun -> "n" + noun).toList();
    String verb = random.nextBoolean() ? "a" : "b";
    Alignment.Builder links = new Alignment.Builder();
    IntStream.range(0, NOUNS + 2).forEach(word -> links.link(word, word));
    return new SentencePair(
        Examples.sentence("verb " + String.join(" ", nouns) + " stop"),
        Examples.sentence(
            "verb" + verb + " " + String.join(" ", nouns).replace("n", "m") + " particle" + verb),
        links.build());
  }

  private static List<SentencePair> pairs(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> pair(random)).limit(count).toList();
  }

  private static TrainingOptions options() {
    return TrainingOptions.of("mebtg", "xx", "yy")
        .withOption("phrase-length", "2")
        .withOption("word-classes", "0")
        .withOption("context-lexicon", "false")
        .withOption("neural", "false");
  }

  private static long agreeing(Model model, BeamPreset preset) {
    Decoder decoder = model.decoder(SearchOptions.defaults().withPreset(preset));
    return pairs(2, 40).stream()
        .map(pair -> decoder.translate(pair.source()).get(0).tokens())
        .filter(text -> text.matches("verb(.) .* particle\\1"))
        .count();
  }

  @Test
  void theSentenceModelMakesDistantWordsAgreeAndTheFastPresetDoesWithoutIt() {
    Model model =
        Examples.train(
            options()
                .withOption("sentence-min-words", "0")
                .withOption("sentence-width", "32")
                .withThreads(1),
            pairs(1, 400),
            folder.resolve("default"));

    assertThat(agreeing(model, BeamPreset.DEFAULT)).isEqualTo(40);
    assertThat(agreeing(model, BeamPreset.FAST)).isLessThan(32);
    assertThat(
            model
                .decoder(SearchOptions.defaults().withNbest(4))
                .translate(pairs(3, 1).get(0).source()))
        .allSatisfy(
            one ->
                assertThat(
                        one.doubts().stream()
                            .anyMatch(doubt -> doubt.kind() == Doubt.Kind.UNLIKELY))
                    .as(one.text())
                    .isNotEqualTo(one.tokens().matches("verb(.) .* particle\\1")));
    for (SentencePair pair : pairs(3, 5)) {
      model
          .decoder(SearchOptions.defaults().withNbest(5))
          .translate(pair.source())
          .forEach(translation -> Invariants.holdFor(model, pair.source(), translation));
    }
  }

  @Test
  void heldOutTuningTrainsTheNetworkOnceWeighsItAndFitsTheConfidenceToChrf() throws IOException {
    Path corpus =
        Files.write(
            folder.resolve("pairs.tsv"),
            pairs(4, 2100).stream()
                .map(
                    pair ->
                        String.join(" ", pair.source().words())
                            + "\t"
                            + String.join(" ", pair.target().words()))
                .toList());
    List<String> stages = new ArrayList<>();
    Model model =
        Training.of(
                options().withOption("sentence-min-words", "0").withOption("sentence-width", "32"))
            .on(ParallelText.of(corpus))
            .withTuning(TuningOptions.defaults().withRounds(1))
            .withProgress(
                new Progress() {
                  @Override
                  public void begin(String stage, long total) {
                    stages.add(stage);
                  }
                })
            .run(folder.resolve("tuned"));

    assertThat(stages).containsOnlyOnce("Training the sentence model");
    assertThat(model.manifest().weights().get("sentence")).isPositive();
    Chrf chrf = new Chrf(false);
    double bias = 0;
    for (SentencePair pair : pairs(5, 200)) {
      TranslatedSentence best = Examples.best(model, pair.source());
      Invariants.holdFor(model, pair.source(), best);
      bias +=
          (best.confidence()
                  - chrf.score(
                          chrf.statistics(
                              best.text(), List.of(String.join(" ", pair.target().words()))))
                      / 100)
              / 200;
    }
    assertThat(bias).isCloseTo(0, within(0.05));
  }

  @Test
  void quickEffortAndStrictModelsHaveNoneAndASmallCorpusSaysWhy() {
    assertThat(
            Examples.train(
                    options().withEffort(Effort.QUICK), pairs(1, 20), folder.resolve("quick"))
                .manifest()
                .weights())
        .doesNotContainKey("sentence");
    assertThat(
            Examples.train(
                    options().withStrict(true).withEffort(Effort.THOROUGH),
                    pairs(1, 20),
                    folder.resolve("strict"))
                .manifest()
                .weights())
        .doesNotContainKey("sentence");

    List<String> notes = new ArrayList<>();
    Trainer trainer =
        new Trainer(
            options(),
            new Progress() {
              @Override
              public void note(String message) {
                notes.add(message);
              }
            });
    pairs(1, 20).forEach(pair -> trainer.add(pair, "example"));

    assertThat(
            Examples.best(trainer.train(folder.resolve("small")), pairs(2, 1).get(0).source())
                .features()
                .value("sentence"))
        .isZero();
    assertThat(notes)
        .anyMatch(
            note -> note.startsWith("Leaving out the sentence model") && note.endsWith("120"));
  }
}
