package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.decode.Invariants;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TermSpan;
import org.metataxis.models.structure.DependencyLm;
import org.metataxis.models.structure.TargetModels;

/**
 * What holds for each registered model, strict and default, and with the features that need a
 * larger corpus.
 */
class EveryModelTest {
  private static final List<SentencePair> TRAIN = new ToyLanguage(1).pairs(1500);
  private static final List<SentencePair> HELD_OUT = new ToyLanguage(2).pairs(40);
  private static final Map<Variant, Model> TRAINED = new HashMap<>();

  @TempDir static Path directory;

  record Variant(String name, boolean strict, boolean contextLexicon) {
    TrainingOptions options() {
      TrainingOptions options =
          TrainingOptions.of(name, "xx", "yy")
              .withStrict(strict)
              .withOption("context-lexicon", Boolean.toString(contextLexicon))
              .withOption("lexicon-min-words", "0")
              .withOption("tree-place", Boolean.toString(contextLexicon))
              .withOption("clause-frames", Boolean.toString(contextLexicon))
              .withOption("other-forms", Boolean.toString(contextLexicon))
              .withOption("rule-limit", "2")
              .withOption("threshold", "0.001");
      // Moving a phrase behind both verb and object is a distortion of 3, and each of an edge's
      // four places needs a rule.
      return name.equals("edge")
          ? options.withOption("distortion-limit", "3").withOption("rule-limit", "6")
          : options;
    }

    Path path(String suffix) {
      return directory.resolve(name + strict + contextLexicon + suffix);
    }

    Model model() {
      return TRAINED.computeIfAbsent(
          this, variant -> Examples.train(options().withThreads(3), TRAIN, path("")));
    }
  }

  static Stream<Variant> variants() {
    return Model.names().stream()
        .flatMap(
            name ->
                Stream.of(
                    new Variant(name, true, false),
                    new Variant(name, false, false),
                    new Variant(name, false, true)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void searchWithoutPruningEqualsBruteForce(Variant variant) {
    long tried =
        HELD_OUT.stream()
            .filter(pair -> pair.source().size() > 2)
            .filter(pair -> Invariants.searchEqualsBruteForce(variant.model(), pair.source()))
            .limit(8)
            .count();

    assertThat(tried).isGreaterThanOrEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyOutputAgreesWithItsFeaturesAndDerivation(Variant variant) {
    Decoder decoder = variant.model().decoder(SearchOptions.defaults().withNbest(10));
    for (SentencePair pair : HELD_OUT) {
      List<TranslatedSentence> translations = decoder.translate(pair.source());

      translations.forEach(
          translation -> Invariants.holdFor(variant.model(), pair.source(), translation));
      assertThat(translations).extracting(TranslatedSentence::tokens).doesNotHaveDuplicates();
      assertThat(translations.get(0).score())
          .isCloseTo(Examples.best(variant.model(), pair.source()).score(), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void learnsTheWordOrderAndLinksEachWordToItsTranslation(Variant variant) {
    int right = 0;
    for (SentencePair pair : HELD_OUT) {
      TranslatedSentence translation = Examples.best(variant.model(), pair.source());
      right += contentWords(translation.target()).equals(contentWords(pair.target())) ? 1 : 0;

      Alignment links = translation.alignment();
      assertThat(links.size()).isEqualTo(pair.source().size());
      for (int link = 0; link < links.size(); link++) {
        assertThat(translation.target().words().get(links.target(link)))
            .startsWith("t" + pair.source().words().get(links.source(link)).substring(1));
      }
    }
    assertThat(right)
        .as("sentences in the right order")
        .isGreaterThanOrEqualTo(HELD_OUT.size() - 2);
  }

  private static List<String> contentWords(AnalyzedSentence sentence) {
    return sentence.words().stream()
        .filter(word -> !word.equals("the"))
        .map(word -> word.replace("b", ""))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("variants")
  void unknownWordsAndTagsPassThroughAsWritten(Variant variant) {
    List<String> words = List.of("sn1", "Zyx", "<s>", "|||");
    AnalyzedSentence odd =
        new AnalyzedSentence(
            words,
            List.of("NN", "Q", "Q", "NN"),
            new DependencyTree(new int[] {1, -1, 1, 2}, List.of("q", "q", "q", "q")),
            new ConstituentTree("Q", 0, 4, List.of()));

    TranslatedSentence translation = Examples.best(variant.model(), odd);

    assertThat(translation.target().words()).containsOnlyOnce("tn1", "Zyx", "<s>", "|||");
    assertThat(translation.derivation().preorder())
        .filteredOn(step -> step.kind() == StepKind.UNKNOWN)
        .hasSize(3);
    Invariants.holdFor(variant.model(), odd, translation);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aHeadWithSeventyNineDependentsLosesNone(Variant variant) {
    List<String> words =
        IntStream.range(0, 80).mapToObj(i -> i == 40 ? "sv1" : "sn" + (1 + i % 7)).toList();
    List<String> tags = words.stream().map(word -> word.equals("sv1") ? "VV" : "NN").toList();
    AnalyzedSentence wide =
        new AnalyzedSentence(
            words,
            tags,
            new DependencyTree(IntStream.range(0, 80).map(i -> i == 40 ? -1 : 40).toArray(), tags),
            new ConstituentTree("IP", 0, 80, List.of()));

    assertThat(contentWords(Examples.best(variant.model(), wide).target()))
        .containsExactlyInAnyOrderElementsOf(
            words.stream().map(word -> "t" + word.substring(1)).toList());
  }

  @ParameterizedTest
  @MethodSource("variants")
  void theDependencyScoresOfSearchAreThoseOfTheFinishedTree(Variant variant) {
    Decoder decoder = variant.model().decoder(SearchOptions.defaults().withNbest(30));
    Set<String> features = variant.model().manifest().weights().keySet();
    Vocabularies vocabularies = Vocabularies.read(variant.path(""));
    for (SentencePair pair : HELD_OUT.subList(0, 15)) {
      List<String> shuffled = new ArrayList<>(pair.source().words());
      Collections.shuffle(shuffled, new Random(1));
      shuffled.set(0, "stranger");
      AnalyzedSentence odd =
          new AnalyzedSentence(
              shuffled,
              pair.source().tags(),
              pair.source().dependencies(),
              pair.source().constituents());
      for (TranslatedSentence translation :
          Stream.of(pair.source(), odd)
              .flatMap(source -> decoder.translate(source).stream())
              .toList()) {
        assertThat(translation.target().has(Layer.DEPENDENCIES))
            .isEqualTo(features.contains(TargetModels.WORD_LM));
        EncodedSentence target =
            EncodedSentence.of(
                translation.target(), vocabularies.target()::id, vocabularies.labels()::id);
        Map.of(TargetModels.WORD_LM, false, TargetModels.TAG_LM, true)
            .forEach(
                (feature, overTags) -> {
                  if (features.contains(feature)) {
                    double fromScratch =
                        DependencyLm.open(new MappedDirectory(variant.path("")), overTags)
                            .score(overTags ? target.tags() : target.words(), target.tree());
                    assertThat(translation.features().value(feature))
                        .isCloseTo(fromScratch, within(1e-3));
                  }
                });
      }
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void termsAppearExactlyWhereverTheyCutTokensAndTrees(Variant variant) {
    Decoder decoder = variant.model().decoder(SearchOptions.defaults().withNbest(3));
    Random random = new Random(1);
    for (SentencePair pair : HELD_OUT) {
      AnalyzedSentence source = pair.source();
      // Every word has three characters, so four places among them make two terms.
      int[] cuts = random.ints(0, 3 * source.size() + 1).distinct().limit(4).sorted().toArray();
      List<TermSpan> terms =
          List.of(
              term(cuts[0], cuts[1], "C++ (v2)"),
              term(random.nextBoolean() ? cuts[1] : cuts[2], cuts[3], "tN3"));

      for (TranslatedSentence translation : decoder.translate(source, terms)) {
        assertThat(translation.text()).containsOnlyOnce("C++ (v2)").containsOnlyOnce("tN3");
        for (int word = 0; word < translation.target().size(); word++) {
          assertThat(translation.text().substring(translation.offsets().get(word)))
              .startsWith(translation.target().words().get(word));
        }
        Invariants.holdFor(variant.model(), source, translation);
      }
    }
  }

  private static TermSpan term(int from, int to, String translation) {
    return new TermSpan(from / 3, from % 3, (to - 1) / 3, (to - 1) % 3 + 1, translation);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void numbersAndAddressesSurviveRulesThatChangeThem(Variant variant) {
    AnalyzedSentence source =
        Examples.sentence(
            "12/NN/2 sv1/VV/0 a@B.org/NN/2", new ConstituentTree("IP", 0, 3, List.of()));
    SentencePair misleading = Examples.pair(source, "13/NN/2 tv1/VV/0 mail/NN/2", "1-1 2-2 3-3");
    Model model =
        Examples.train(
            variant.options().withOption("keep-numbers", "true"),
            List.of(misleading, misleading),
            variant.path("-numbers"));

    assertThat(Examples.best(model, source).target().words())
        .containsExactlyInAnyOrder("12", "tv1", "a@B.org");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void theNumberOfThreadsChangesNoByte(Variant variant) {
    Model alone = Examples.train(variant.options().withThreads(1), TRAIN, variant.path("-alone"));

    assertThat(alone.manifest().toJson()).isEqualTo(variant.model().manifest().toJson());
  }
}
