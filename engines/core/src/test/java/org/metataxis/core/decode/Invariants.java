package org.metataxis.core.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.BruteForce;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.engine.Model;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;

/** What must hold for every model's search and output. */
public final class Invariants {
  private static final double TOLERANCE = 1e-3;
  private static final int MAX_DERIVATIONS = 40_000;
  private static final int K = 50;

  private Invariants() {}

  /**
   * Checks that search without pruning gives the k-best list of brute force.
   *
   * @return false if the sentence has too many derivations to try
   */
  public static boolean searchEqualsBruteForce(Model front, AnalyzedSentence sentence) {
    LoadedModel model = front.loaded();
    Weights weights = new Weights(model.manifest().weights());
    ForestBuilder builder =
        model
            .parts()
            .builder(weights, Preset.DEFAULT, model.parts().features(weights, Preset.DEFAULT));
    List<Scorer> scorers = model.parts().scorers(weights, builder);
    Supplier<Node> forest =
        () ->
            builder.build(
                new SourceSentence(sentence, word -> null, model.vocabularies(), weights)
                    .withOnly(model.manifest().layers()));
    if (BruteForce.count(forest.get()) > MAX_DERIVATIONS) {
      return false;
    }
    Map<IntList, Double> expected = BruteForce.scores(forest.get(), scorers);
    List<Double> ranked = expected.values().stream().sorted(Comparator.reverseOrder()).toList();
    for (int k : new int[] {1, K}) {
      List<Derivation> found =
          new CubePruning(weights, scorers, Pruning.NONE, k).search(forest.get());
      assertThat(found.stream().map(BruteForce::yieldOf).toList())
          .hasSize(Math.min(k, ranked.size()))
          .doesNotHaveDuplicates();
      for (int rank = 0; rank < found.size(); rank++) {
        assertThat(found.get(rank).score())
            .isCloseTo(ranked.get(rank), within(TOLERANCE))
            .isCloseTo(expected.get(BruteForce.yieldOf(found.get(rank))), within(TOLERANCE));
      }
    }
    return true;
  }

  /**
   * Checks a translation's score, language model feature, derivation and links against each other.
   */
  public static void holdFor(Model model, AnalyzedSentence source, TranslatedSentence translation) {
    List<String> words = translation.target().words().stream().map(Vocabulary::fold).toList();
    FeatureVector features = translation.features();
    assertThat(new Weights(model.manifest().weights()).dot(features.values()))
        .as("weights times features")
        .isCloseTo(translation.score(), within(TOLERANCE));
    int[] ids = words.stream().mapToInt(model.loaded().vocabularies().target()::id).toArray();
    assertThat(features.value(Weights.LM))
        .as("LM feature")
        .isCloseTo(model.loaded().parts().languageModel().scoreSentence(ids), within(TOLERANCE));
    assertThat(features.value(Weights.WORDS)).isEqualTo(words.size());

    Step top = translation.derivation();
    assertThat(top.source()).isEqualTo(new Span(0, source.size()));
    assertThat(top.preorder().stream().mapToDouble(Step::score).sum())
        .isCloseTo(translation.score(), within(TOLERANCE));
    assertThat(yieldOf(top, words)).isEqualTo(words);
    Alignment links = translation.alignment();
    for (int link = 0; link < links.size(); link++) {
      assertThat(links.source(link)).isLessThan(source.size());
      assertThat(links.target(link)).isLessThan(words.size());
    }
  }

  /** Rebuilds a step's words from the rules as they are spelled, and checks each step's range. */
  private static List<String> yieldOf(Step step, List<String> sentence) {
    List<String> words = new ArrayList<>();
    for (String symbol : step.rule().substring(step.rule().indexOf('→') + 1).trim().split(" ")) {
      if (symbol.matches("x\\d+") && !step.children().isEmpty()) {
        words.addAll(
            yieldOf(step.children().get(Integer.parseInt(symbol.substring(1)) - 1), sentence));
      } else if (!symbol.isEmpty() && !(step.kind() == StepKind.GLUE && symbol.matches("</?s>"))) {
        words.add(Vocabulary.fold(symbol));
      }
    }
    assertThat(sentence.subList(step.target().start(), step.target().end()))
        .as(step.rule())
        .isEqualTo(words);
    return words;
  }
}
