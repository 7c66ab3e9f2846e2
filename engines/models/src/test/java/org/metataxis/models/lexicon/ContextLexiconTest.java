package org.metataxis.models.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

class ContextLexiconTest {
  private static final String FEATURE = "contextLexicon";

  @TempDir Path directory;

  static List<String> names() {
    return Model.names();
  }

  /** The word {@code bank} depends on a verb, and a word that says nothing stands between them. */
  private static AnalyzedSentence source(String verb, String between) {
    return Examples.sentence(
        verb + "/VV/0 " + between + "/AD/1 bank/NN/1", new ConstituentTree("IP", 0, 3, List.of()));
  }

  /** Its translation follows the verb, and is {@code shore} a third of the time. */
  private Model train(String name, boolean lexicon) {
    List<SentencePair> pairs = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      String verb = i % 3 == 0 ? "swim" : "pay";
      String target =
          "t" + verb + "/VV/0 tw" + i + "/AD/1 " + (i % 3 == 0 ? "shore" : "lender") + "/NN/1";
      pairs.add(Examples.pair(source(verb, "w" + i), target, "1-1 2-2 3-3"));
    }
    // Neither the language model nor a rule with gaps may see from the verb to the noun.
    TrainingOptions options =
        TrainingOptions.of(name, "xx", "yy")
            .withOption("lm-order", "1")
            .withOption("word-classes", "0")
            .withOption("cutoff", "0")
            .withOption("lexicon-min-words", "0")
            .withOption("context-lexicon", Boolean.toString(lexicon));
    return Examples.train(options, pairs, directory.resolve(name + lexicon));
  }

  @Test
  void theContextDecidesWhereNothingElseSeesIt() {
    Model with = train("mebtg", true);

    assertThat(Examples.best(train("mebtg", false), source("swim", "new")).tokens())
        .contains("lender");
    assertThat(Examples.best(with, source("swim", "new")).tokens()).contains("shore");
    assertThat(Examples.best(with, source("pay", "new")).tokens()).contains("lender");
  }

  /**
   * The feature is ln P(e | f, context) − ln P(e | f), so P(e | f) times its exponential sums to
   * one.
   */
  @ParameterizedTest
  @MethodSource("names")
  void theValuesAreThoseOfADistributionThatFavoursTheRightWord(String name) {
    Model model = train(name, true);
    Map<String, Double> values = new HashMap<>();
    for (TranslatedSentence translation :
        model.decoder(SearchOptions.defaults().withNbest(100)).translate(source("swim", "new"))) {
      values.put(
          translation.tokens().contains("shore") ? "shore" : "lender",
          translation.features().value(FEATURE));
    }
    double shore = Math.exp(values.get("shore")) / 3;
    double lender = Math.exp(values.get("lender")) * 2 / 3;

    assertThat(shore + lender).isCloseTo(1, within(1e-4));
    assertThat(shore).isGreaterThan(0.7);
  }

  @Test
  void aHeadIsAClueAtAnyDistance() {
    TrainingCorpus corpus =
        new TrainingCorpus(EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES), Set.of());
    for (String verb : List.of("swim", "pay")) {
      corpus.add(
          Examples.pair(
              Examples.sentence(verb + "/VV/0 a/AD/1 b/AD/1 c/AD/1 bank/NN/1"), "x", "5-1"));
    }
    Vocabulary labels = corpus.vocabularies().labels();

    assertThat(new Contexts(corpus.pair(0).source(), labels).of(4))
        .isNotEqualTo(new Contexts(corpus.pair(1).source(), labels).of(4));
  }

  @Test
  void switchedOffItLeavesNoTrace() {
    Manifest manifest = train("dep2str", false).manifest();

    assertThat(manifest.weights()).doesNotContainKey(FEATURE);
    assertThat(manifest.files()).doesNotContainKey("context.lexicon");
  }
}
