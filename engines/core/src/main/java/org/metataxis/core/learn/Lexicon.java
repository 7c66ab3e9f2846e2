package org.metataxis.core.learn;

import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.language.memory.KnownPair;

/** What a model's counts of links say of words. Safe to share among threads. */
public record Lexicon(LinkCounts counts, Vocabularies vocabularies) {
  /** A word is common if it has at least one link in so many, and so many in all. */
  private static final int COMMON_SHARE = 200;

  private static final int COMMON_LINKS = 50;

  /** No translation that a person wrote is less probable. */
  private static final double LEAST_PROBABILITY = 0.01;

  /**
   * Tells whether a source word says something of a sentence: it is a word, and no common one such
   * as an article.
   */
  boolean isTelling(String key) {
    int id = vocabularies.source().id(key);
    return KnownPair.isWord(key)
        && (id == Vocabulary.UNKNOWN
            || counts.ofSource(id) < Math.max(COMMON_LINKS, counts.links() / COMMON_SHARE));
  }

  /** Returns P(target | source). Either id may be of a word that the model lacks. */
  double forward(int source, int target) {
    return probability(source, target, source == Vocabulary.UNKNOWN ? 0 : counts.ofSource(source));
  }

  /** Returns P(source | target). */
  double backward(int source, int target) {
    return probability(source, target, counts.ofTarget(target));
  }

  private double probability(int source, int target, long links) {
    long between = source == Vocabulary.UNKNOWN ? 0 : counts.between(source, target);
    return Math.max(LEAST_PROBABILITY, (between + 0.5) / (links + 1));
  }

  boolean isNew(int target) {
    return target >= vocabularies.target().size();
  }
}
