package org.metataxis.core.explain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;

/** Says in plain words what an alternative loses and gains against the best translation. */
final class Reasons {
  private static final double SCORE_TOLERANCE = 0.01;

  /** A pattern of feature names, and what those features judge. The first that matches holds. */
  private static final List<Map.Entry<String, String>> MEANINGS =
      List.of(
          Map.entry("(learned|memory|match)\\..*", "agreement with the memory"),
          Map.entry("lm|classLm", "fluency"),
          Map.entry("words|sentenceWords|frameWords", "length"),
          Map.entry(".*\\.(forward|backward)", "how usual its rules are"),
          Map.entry(".*\\.(rare|rareSource)", "how often its rules were seen"),
          Map.entry(".*\\.lex.*", "how well its words translate one by one"),
          Map.entry(".*\\.count", "the number of rules"),
          Map.entry(".*\\.dropped|deletion", "source words left out"),
          Map.entry(".*\\.inserted", "words without a source"),
          Map.entry(
              "glue|pseudo|crossing|phrasal|illFormed", "parts joined without a fitting rule"),
          Map.entry("contextLexicon|neural", "choice of words in this context"),
          Map.entry("pairOrder|order|inverted|distortion", "word order"),
          Map.entry("treePlace|otherForm", "word forms"),
          Map.entry("clauseFrame", "how verbs and pronouns fit together"),
          Map.entry("depLm|depTagLm|operation", "the grammar of its tree"),
          Map.entry("sentence.*", "the sentence as a whole"),
          Map.entry("unpaired", "unpaired brackets or quotes"));

  private Reasons() {}

  /**
   * Returns the parts of the difference in score, the greatest loss first. There are none unless
   * some of the weights gave both scores, as after a consensus or for an answer from the memory.
   */
  static List<Map.Entry<String, Double>> of(
      TranslatedSentence other, TranslatedSentence best, List<Map<String, Double>> weights) {
    Map<String, Double> parts = new TreeMap<>();
    weights.stream()
        .filter(some -> gave(some, other) && gave(some, best))
        .limit(1)
        .forEach(
            used ->
                used.forEach(
                    (feature, weight) ->
                        parts.merge(
                            meaning(feature),
                            weight
                                * (other.features().value(feature)
                                    - best.features().value(feature)),
                            Double::sum)));
    return parts.entrySet().stream()
        .filter(part -> Math.abs(part.getValue()) > 1e-4)
        .sorted(Map.Entry.comparingByValue())
        .toList();
  }

  private static boolean gave(Map<String, Double> weights, TranslatedSentence translation) {
    double sum =
        weights.entrySet().stream()
            .mapToDouble(
                weight -> weight.getValue() * translation.features().value(weight.getKey()))
            .sum();
    return translation.derivation().kind() != StepKind.MEMORY
        && !translation.features().names().isEmpty()
        && Math.abs(sum - translation.score()) < SCORE_TOLERANCE;
  }

  private static String meaning(String feature) {
    return MEANINGS.stream()
        .filter(meaning -> feature.matches(meaning.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("the feature " + feature);
  }
}
