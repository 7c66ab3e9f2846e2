package org.metataxis.language.reading;

/**
 * How a model's training text became words, which is how its input must become words too.
 *
 * @param rules the edition of the rules that split, fold and write text
 * @param sourceWords who split the source side
 * @param targetWords who split the target side
 */
public record TextHandling(int rules, Words sourceWords, Words targetWords) {
  /** The edition that training uses, and the newest that this release knows. */
  public static final int RULES = 3;

  /** Who split a side of the corpus into words. */
  public enum Words {
    /** Our tokenizer. */
    TOKENIZER,
    /** A parser, an annotator or the file itself, for at least some sentences. */
    GIVEN,
    /** The model does not say. */
    UNKNOWN
  }
}
