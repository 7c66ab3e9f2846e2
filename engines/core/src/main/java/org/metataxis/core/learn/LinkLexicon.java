package org.metataxis.core.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.language.memory.KnownPair;

/** What a model's counts of links say of words. Safe to share among threads. */
public final class LinkLexicon {
  /** A word is common if it has at least one link in so many, and so many in all. */
  private static final int COMMON_SHARE = 200;

  private static final int COMMON_LINKS = 50;

  /** No translation that a person wrote is less probable. */
  private static final double LEAST_PROBABILITY = 0.01;

  /**
   * A frequent word that so mostly goes with one translation, and that with it, is a term of the
   * field, and no function word.
   */
  private static final double TERM_PROBABILITY = 0.5;

  private static final double SELDOM = 0.06;

  /** A translation is a regular one from this share of a word's links, and from so many. */
  private static final double REGULAR = 0.1;

  private static final int REGULAR_LINKS = 3;

  /** The regular translations of a word speak for it if they have this share together. */
  private static final double MOSTLY = 0.4;

  private final LinkCounts counts;
  private final Vocabularies vocabularies;
  private final BitSet common = new BitSet();

  /** Filled as words are asked for. Threads that race write the same value. */
  private final float[] usualShares;

  /** Reads the counts of a model's words. */
  public LinkLexicon(LinkCounts counts, Vocabularies vocabularies) {
    this.counts = counts;
    this.vocabularies = vocabularies;
    usualShares = new float[vocabularies.source().size()];
    for (int word = Vocabulary.FIRST_WORD; word < vocabularies.source().size(); word++) {
      common.set(word, isCommon(counts.ofSource(word)) && !isTerm(word, usual(word)));
    }
  }

  /** Returns the counts. */
  public LinkCounts counts() {
    return counts;
  }

  private boolean isTerm(int source, int target) {
    return Math.min(forward(source, target), backward(source, target)) >= TERM_PROBABILITY;
  }

  Vocabularies vocabularies() {
    return vocabularies;
  }

  /**
   * Tells whether a source word says something of a sentence: it is a word, and no common one such
   * as an article.
   */
  boolean isTelling(String key) {
    int id = vocabularies.source().id(key);
    return KnownPair.isWord(key) && !common.get(id);
  }

  /**
   * Tells whether a source word is a telling one that training hardly ever left without a
   * translation.
   */
  boolean isContent(String key) {
    int id = vocabularies.source().id(key);
    return isTelling(key)
        && (id == Vocabulary.UNKNOWN
            || counts.between(id, Vocabulary.UNKNOWN) <= SELDOM * counts.ofSource(id));
  }

  boolean isCommonTarget(int word) {
    return isCommon(counts.ofTarget(word));
  }

  private boolean isCommon(long links) {
    return links >= Math.max(COMMON_LINKS, counts.links() / COMMON_SHARE);
  }

  /** Returns the most frequent translation of a source word; the unknown word if that is none. */
  int usual(int source) {
    return source == Vocabulary.UNKNOWN
        ? source
        : counts
            .partners(source)
            .reduce((a, b) -> counts.between(source, b) > counts.between(source, a) ? b : a)
            .orElse(Vocabulary.UNKNOWN);
  }

  /** Returns the share of a source word's links that its most frequent translation has. */
  public double usualShare(String key) {
    int source = vocabularies.source().id(key);
    if (usualShares[source] == 0) {
      usualShares[source] = (float) forward(source, usual(source));
    }
    return usualShares[source];
  }

  /** Tells whether training saw a source word. */
  public boolean knows(String key) {
    return vocabularies.source().id(key) != Vocabulary.UNKNOWN;
  }

  /**
   * Returns the regular translations of a telling word. There are none if it mostly has others, or
   * none, or such common ones as articles.
   */
  public List<String> tellingTranslations(String key) {
    if (!knows(key) || !isTelling(key)) {
      return List.of();
    }
    int source = vocabularies.source().id(key);
    double least = Math.max(REGULAR_LINKS, REGULAR * counts.ofSource(source));
    int[] regular =
        counts
            .partners(source)
            .filter(target -> target != Vocabulary.UNKNOWN && !isCommonTarget(target))
            .filter(target -> counts.between(source, target) >= least)
            .toArray();
    return Arrays.stream(regular).mapToDouble(target -> forward(source, target)).sum() < MOSTLY
        ? List.of()
        : Arrays.stream(regular).mapToObj(vocabularies.target()::word).toList();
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
