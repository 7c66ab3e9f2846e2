package org.metataxis.core.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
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

  private static final int MOST_SURPRISES = 3;

  /** Words that begin with so many letters alike count as forms of one. */
  private static final int STEM_LETTERS = 4;

  /** Returns the words of the source whose one link is such a correction. */
  BitSet find() {
    AlignedPair pair = in.pair();
    int[] surprises = IntStream.range(0, in.target().length).filter(this::isSurprise).toArray();
    BitSet corrected = new BitSet();
    if (Arrays.stream(surprises).map(word -> in.target()[word]).distinct().count()
        <= MOST_SURPRISES) {
      for (int translation : surprises) {
        int[] sources = pair.sourcesOf(translation);
        if (sources.length == 1 && lacksUsual(sources[0])) {
          corrected.set(sources[0]);
        }
      }
    }
    return corrected;
  }

  /** Tells a telling word of the translation that the model expects for none of its sources. */
  boolean isSurprise(int word) {
    int translation = in.target()[word];
    return KnownPair.isWord(in.example().targetKeys().get(word))
        && !lexicon.isCommonTarget(translation)
        && Arrays.stream(in.pair().sourcesOf(word))
            .map(source -> in.pair().source().words()[source])
            .allMatch(
                source ->
                    lexicon.forward(source, translation) < EXPECTED
                        && lexicon.backward(source, translation)
                            < (lexicon.isNew(translation) ? 1 : USUAL));
  }

  private boolean lacksUsual(int word) {
    int source = in.pair().source().words()[word];
    int usual = lexicon.usual(source);
    if (usual == Vocabulary.UNKNOWN || lexicon.forward(source, usual) < USUAL) {
      return false;
    }
    String text = lexicon.vocabularies().target().word(usual);
    String stem = text.substring(0, Math.min(text.length(), STEM_LETTERS));
    return in.example().targetKeys().stream().noneMatch(key -> key.contains(stem));
  }
}
