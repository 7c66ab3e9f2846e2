package org.metataxis.core.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TrainingPair;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;

class SentenceJsonTest {
  private static final TrainingPair PAIR =
      new TrainingPair(List.of("hot", "tea"), List.of("heißer", "tee"), List.of(1), List.of(1));

  private static String pageOfALearnedRule(double wordsFromTheProject) throws IOException {
    FeatureVector features =
        new FeatureVector(List.of("learned.project"), new double[] {wordsFromTheProject});
    Span word = new Span(0, 1);
    TranslatedSentence translation =
        new TranslatedSentence(
            "Tee",
            AnalyzedSentence.of(List.of("Tee")),
            List.of(0),
            0,
            features,
            new Alignment.Builder().link(0, 0).build(),
            new Step(StepKind.LEARNED, "tea → tee", word, word, features, 0, List.of()));
    StringWriter page = new StringWriter();
    new ExplanationPage(page, "", "en", "de", new Grounds(List.of(), rule -> List.of(PAIR)))
        .add("tea", AnalyzedSentence.of(List.of("tea")), List.of(translation));
    return page.toString();
  }

  @Test
  void aRuleLearnedOnTheSpotHasTrainingPairsUnlessItIsTheProjects() throws IOException {
    assertThat(pageOfALearnedRule(0)).contains("heißer");
    assertThat(pageOfALearnedRule(1)).doesNotContain("heißer");
  }
}
