package org.metataxis.core.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.language.memory.KnownPair;

/**
 * Finds where a known pair corrects the model's choice of a word: it has another in its place, and
 * is otherwise what the model expects. A free translation differs in many words, and corrects none.
 */
record Corrections(Precedent in, LinkLexicon lexicon) {
  /** From this probability on, a translation is one that the model expects. */
  private static final double EXPECTED = 0.05;

  /** The model's usual translation of a word has at least this one. */
  private static final double USUAL = 0.2;

  private static final int MOST_SURPRISES = 2;

  /**
   * What a choice among expected translations counts for, since the context may have decided it.
   */
  private static final float MERE_CHOICE = 0.25f;

  /** Words that begin with so many letters alike count as forms of one. */
  private static final int STEM_LETTERS = 4;

  /** Returns for each target word how surely it is a correction, from 0 to 1. */
  float[] find() {
    int[] target = in.target();
    float[] values = new float[target.length];
    if (IntStream.range(0, target.length)
            .filter(this::isSurprise)
            .map(word -> target[word])
            .distinct()
            .count()
        <= MOST_SURPRISES) {
      for (int word = 0; word < target.length; word++) {
        int[] sources = in.pair().sourcesOf(word);
        if (isTelling(word)
            && sources.length == 1
            && Arrays.stream(in.pair().targetsOf(sources[0])).filter(this::isTelling).count() == 1
            && lacksUsual(sources[0], target[word])) {
          values[word] = isSurprise(word) ? 1 : MERE_CHOICE;
        }
      }
    }
    return values;
  }

  private boolean isTelling(int word) {
    return KnownPair.isWord(in.example().targetKeys().get(word))
        && !lexicon.isCommonTarget(in.target()[word]);
  }

  /** Tells a telling word of the translation that the model expects for none of its sources. */
  private boolean isSurprise(int word) {
    int translation = in.target()[word];
    return isTelling(word)
        && Arrays.stream(in.pair().sourcesOf(word))
            .map(source -> in.pair().source().words()[source])
            .allMatch(
                source ->
                    lexicon.forward(source, translation) < EXPECTED
                        && (lexicon.isNew(translation)
                            || lexicon.backward(source, translation) < USUAL));
  }

  private boolean lacksUsual(int word, int translation) {
    int source = in.pair().source().words()[word];
    int usual = lexicon.usual(source);
    if (usual == Vocabulary.UNKNOWN
        || lexicon.forward(source, usual)
            < Math.max(USUAL, 2 * lexicon.forward(source, translation))) {
      return false;
    }
    String text = lexicon.vocabularies().target().word(usual);
    String stem = text.substring(0, Math.min(text.length(), STEM_LETTERS));
    return in.example().targetKeys().stream().noneMatch(key -> key.contains(stem));
  }
}
