package org.metataxis.chassis.lm;

import java.nio.file.Path;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

/**
 * A memory-mapped back-off language model, immutable and safe to share among threads.
 *
 * <p>It is an automaton with failure arcs (Allauzen, Mohri and Roark 2003, "Generalized Algorithms
 * for Constructing Statistical Language Models"). A state stands for a suffix of the history, which
 * holds all that later words depend on. States are numbered by depth.
 */
public abstract sealed class NgramModel permits ExactNgrams, CompactNgrams {
  /** The state of no context. */
  public static final int EMPTY = NgramTable.EMPTY;

  /** The bit of a step that {@link #isExtensible} reads. */
  static final long EXTENSIBLE = 1L << (Integer.SIZE - 1);

  /** The states of n words are numbered from {@code first[n]}. */
  private final int[] first;

  NgramModel(int[] first) {
    this.first = first;
  }

  /** Maps a file that {@link NgramCompiler} or {@link NgramCompactor} made. */
  public static NgramModel open(Path path) {
    return open(new MappedDirectory(path.resolveSibling("")), String.valueOf(path.getFileName()));
  }

  /** The same for a file that is unmapped with its directory. */
  public static NgramModel open(MappedDirectory directory, String name) {
    Path path = directory.path().resolve(name);
    boolean compact = MappedFile.isKind(path, CompactNgrams.KIND);
    MappedFile file = directory.map(name, compact ? CompactNgrams.KIND : ExactNgrams.KIND);
    int order = file.size() < Integer.BYTES ? 0 : file.getInt(0);
    if (order >= 1 && order <= NgramTable.MAX_ORDER) {
      NgramModel model = compact ? CompactNgrams.over(file, order) : ExactNgrams.over(file, order);
      if (model != null) {
        return model;
      }
    }
    throw new BadInputException(
        path, "the language model is truncated or damaged; copy or train it again");
  }

  /** Returns the greatest length that an n-gram may have. */
  public final int order() {
    return first.length - 2;
  }

  /** Returns the state at the start of a sentence. */
  public final int beginState() {
    return state(step(EMPTY, Vocabulary.BEGIN));
  }

  /**
   * Reads one word, and returns its {@linkplain #logProb probability} packed with the next
   * {@linkplain #state state}. Any id that the model lacks is read as the unknown word.
   */
  public abstract long step(int state, int word);

  /** Returns the log10 probability of the word that a step read. */
  public static float logProb(long step) {
    return Float.intBitsToFloat((int) (step >>> Integer.SIZE));
  }

  /** Returns the state that a step led to. */
  public static int state(long step) {
    return (int) step & Integer.MAX_VALUE;
  }

  /** Tells whether a longer n-gram may end in all the words of a step's state and its own word. */
  public static boolean isExtensible(long step) {
    return (step & EXTENSIBLE) != 0;
  }

  static long pack(float logProb, int state) {
    return (long) Float.floatToRawIntBits(logProb) << Integer.SIZE | state;
  }

  /** Returns the number of words in a state. */
  public final int depth(int state) {
    int depth = 0;
    while (reaches(state, depth + 1)) {
      depth++;
    }
    return depth;
  }

  /**
   * Returns a state's suffix as the file gives it. It must be an earlier state, or backing off
   * would never end.
   */
  static int checkedSuffix(int state, int suffix) {
    if (suffix >= state) {
      throw new IllegalStateException("The language model is damaged");
    }
    return suffix;
  }

  /** Tells whether a state has at least so many words, which must not exceed the order. */
  public final boolean reaches(int state, int depth) {
    return state >= first[depth];
  }

  /** Sums the back-off weights of those of a state and its suffixes that are deeper than given. */
  public abstract float backoffTo(int state, int depth);

  /** Returns the log10 probability of the words and an end mark, after a begin mark. */
  public final double scoreSentence(int[] words) {
    double score = 0;
    int state = beginState();
    for (int word : words) {
      long step = step(state, word);
      score += logProb(step);
      state = state(step);
    }
    return score + logProb(step(state, Vocabulary.END));
  }

  /** Returns the model's n-grams and weights. */
  public abstract NgramTable toTable();
}
