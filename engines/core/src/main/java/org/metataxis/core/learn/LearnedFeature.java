package org.metataxis.core.learn;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The features by which what is learned on the spot competes with a model's stored rules. */
public enum LearnedFeature {
  /** Counts learned rules. */
  RULES("learned.count", -0.1),
  /** Counts the source words that they translate. */
  WORDS("learned.words", -0.2),
  /** The same, times the closeness of the pair that a rule is from. */
  CLOSE_WORDS("learned.close", 0.45),
  /** Counts those that rules from a project memory translate. */
  PROJECT_WORDS("learned.project", 0.1),
  /** The logarithm of a rule's share among the learned ones with its source side. */
  FORWARD("learned.forward", 0.9),
  /** The logarithms of how often training linked a rule's words, in both directions. */
  LEXICAL("learned.lexical", 0.12),
  /** Counts a rule's words that have no link. */
  LOOSE("learned.loose", 0.4),
  /** Counts target words that the model lacks, to make up for what its language models charge. */
  NEW_WORDS("learned.new", 0.65),
  /** Counts the rules that are made of a whole near match. */
  MATCHES("match.count", 0.1),
  /** Counts the variables of learned rules. */
  GAPS("learned.gaps", -0.6),
  /** Counts the n-grams of the near matches from training, by their closeness. */
  MATCH_NGRAMS("match.ngrams", 0.12),
  /** The same for a project memory. */
  MEMORY_NGRAMS("memory.ngrams", 1.1),

  /** Counts a project memory's n-grams by how much they surprise the language model. */
  MEMORY_SURPRISE("memory.surprise", 0.14),
  /** The logarithm of how much likelier a project memory makes the translation of each word. */
  MEMORY_WORDS("memory.words", 0.3),
  /**
   * Counts the words that are translated as a project memory has {@linkplain Corrections corrected}
   * them.
   */
  CORRECTED_WORDS("memory.corrected", 14);

  private final String label;
  private final double weight;

  LearnedFeature(String label, double weight) {
    this.label = label;
    this.weight = weight;
  }

  String label() {
    return label;
  }

  /**
   * Returns the weights before tuning, which also serve a model that was trained without these
   * features.
   */
  public static Map<String, Double> initialWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    Arrays.stream(values()).forEach(feature -> weights.put(feature.label, feature.weight));
    return weights;
  }

  /**
   * Returns those that tuning may change. A correction is an order, which BLEU on other people's
   * text does not reward.
   */
  public static Map<String, Double> tunable() {
    Map<String, Double> weights = initialWeights();
    weights.remove(CORRECTED_WORDS.label);
    return weights;
  }

  /** Tells whether some features include these. */
  public static boolean areAmong(Collection<String> names) {
    return names.contains(RULES.label);
  }
}
