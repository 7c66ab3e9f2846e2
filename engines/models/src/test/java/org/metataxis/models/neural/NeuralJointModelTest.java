package org.metataxis.models.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.decode.Invariants;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.models.Examples;
import org.metataxis.models.ToyLanguage;

class NeuralJointModelTest {
  private static final List<SentencePair> TRAIN = new ToyLanguage(1).pairs(1500);
  private static final List<SentencePair> HELD_OUT = new ToyLanguage(2).pairs(100);

  @TempDir Path directory;

  private static TrainingCorpus corpus(List<SentencePair> pairs) {
    TrainingCorpus corpus = new TrainingCorpus(Set.of(Layer.TAGS, Layer.DEPENDENCIES), Set.of());
    pairs.forEach(corpus::add);
    return corpus;
  }

  private Path train(String name, Products products, int epochs) {
    new NetworkTrainer(corpus(TRAIN), products, Workers.all())
        .train(epochs, Long.MAX_VALUE, Progress.SILENT, directory.resolve(name));
    return directory.resolve(name);
  }

  @Test
  void eachPathGivesTheSameBytesAgain() {
    for (Products products : List.of(new JavaProducts(), Products.fastest(Progress.SILENT))) {
      assertThat(train("first", products, 1)).hasSameBinaryContentAs(train("second", products, 1));
    }
  }

  @Test
  void scoresNeedNoNormalizingAndPreferTheLinkedWordsTranslation() {
    Network network =
        Network.open(
                new MappedDirectory(
                    train("net", Products.fastest(Progress.SILENT), 12).getParent()),
                "net")
            .orElseThrow();
    TrainingCorpus corpus = corpus(TRAIN);

    for (int index = 0; index < 30; index++) {
      AlignedPair pair = corpus.pair(index);
      int[] place = network.places(network.inputs().describe(pair.source()))[0];
      IntToDoubleFunction probability =
          word ->
              Math.exp(
                  network.logProbability(NetworkInputs.BLANK, NetworkInputs.BLANK, word, place));
      double right =
          probability.applyAsDouble(
              network.inputs().target(pair.target().words()[pair.targetsOf(0)[0]]));

      assertThat(IntStream.range(0, network.inputs().outputs()).mapToDouble(probability).sum())
          .isBetween(0.4, 2.5);
      assertThat(right).isGreaterThan(0.1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dep2str", "edge", "hiero"})
  void searchScoresATranslationAsTheNetworkDoesWordByWord(String name) {
    Path place = directory.resolve(name);
    Model model =
        Examples.train(
            TrainingOptions.of(name, "xx", "yy").withOption("neural-min-words", "0"), TRAIN, place);
    Network network = Network.open(new MappedDirectory(place), "joint.network").orElseThrow();
    Vocabularies words = Vocabularies.read(place);
    int compared = 0;

    for (SentencePair pair : HELD_OUT) {
      AnalyzedSentence source =
          name.equals("hiero") ? AnalyzedSentence.of(pair.source().words()) : pair.source();
      TranslatedSentence best = Examples.best(model, pair.source());
      Invariants.holdFor(model, pair.source(), best);
      // The place of a word without a link depends on the rule that has it.
      if (!best.target().words().contains("the")) {
        compared++;
        assertThat(best.features().value("neural"))
            .isCloseTo(fromScratch(network, words, source, best), within(1e-3));
      }
    }
    assertThat(compared).isGreaterThan(10);
  }

  private static double fromScratch(
      Network network, Vocabularies words, AnalyzedSentence source, TranslatedSentence best) {
    int[] description =
        network
            .inputs()
            .describe(EncodedSentence.of(source, words.source()::id, words.labels()::id));
    int size = best.target().size();
    int[] places = new int[size + 1];
    places[size] = source.size();
    for (int link = 0; link < best.alignment().size(); link++) {
      places[best.alignment().target(link)] = best.alignment().source(link);
    }
    int before = NetworkInputs.OUTSIDE;
    int last = NetworkInputs.OUTSIDE;
    double sum = 0;
    for (int at = 0; at <= size; at++) {
      int word =
          network
              .inputs()
              .target(
                  at == size ? Vocabulary.END : words.target().id(best.target().words().get(at)));
      sum +=
          network.logProbability(before, last, word, network.places(description)[places[at]])
              + network.centre();
      before = last;
      last = word;
    }
    return sum;
  }
}
