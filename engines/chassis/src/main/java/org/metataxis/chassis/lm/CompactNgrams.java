package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;

/**
 * A language model in about eight bytes an n-gram, with weights rounded to 1/64. Only an n-gram
 * that others continue is a state, so hypotheses recombine more often.
 *
 * <p>The file has the order, the number of word ids, the bits of a word, the bytes of a cell and
 * the first state of each depth; then for each word id its step from the empty state; then the
 * cells. A cell is a word, a weight, a bit for {@link #isExtensible} and a state. A state is the
 * index of a cell with its number of slots, its back-off weight and its suffix. The slots follow
 * it, so one cache line mostly holds all. They are an ordered hash table of its arcs (Amble and
 * Knuth 1974).
 */
final class CompactNgrams extends NgramModel {
  static final String KIND = "ngram-cells";
  static final int WEIGHT_BITS = 10;
  static final int HEADER_INTS = 4;

  /** Marks the step of a word that the model lacks. States never need this bit. */
  static final long LACKING = EXTENSIBLE >>> 1;

  private static final int WEIGHT_MASK = (1 << WEIGHT_BITS) - 1;
  private static final float WEIGHT_STEP = -1f / 64;

  /** The code of the weight 0. Those below it are positive, as a back-off weight can be. */
  private static final int ZERO = 128;

  private final MappedFile file;
  private final int[] first;
  private final int wordIds;
  private final int wordBits;
  private final int wordMask;
  private final int cellBytes;
  private final int stateShift;
  private final int stateMask;
  private final long unigramsAt;
  private final long cellsAt;

  private CompactNgrams(MappedFile file, int[] first) {
    super(first);
    this.file = file;
    this.first = first;
    wordIds = file.getInt(Integer.BYTES);
    wordBits = file.getInt(2L * Integer.BYTES);
    cellBytes = file.getInt(3L * Integer.BYTES);
    wordMask = (1 << wordBits) - 1;
    stateShift = wordBits + WEIGHT_BITS + 1;
    stateMask = (int) ((1L << (cellBytes * Byte.SIZE - stateShift)) - 1);
    unigramsAt = (long) (HEADER_INTS + first.length) * Integer.BYTES;
    cellsAt = unigramsAt + (long) wordIds * Long.BYTES;
  }

  /** Returns null if the file is not whole. */
  static @Nullable NgramModel over(MappedFile file, int order) {
    if (file.size() < (HEADER_INTS + order + 2L) * Integer.BYTES) {
      return null;
    }
    CompactNgrams model =
        new CompactNgrams(file, file.getInts((long) HEADER_INTS * Integer.BYTES, order + 2));
    return model.cellAt(model.first[order]) + Long.BYTES == file.size() ? model : null;
  }

  @Override
  public long step(int state, int word) {
    long unigram = unigram(word);
    int label = word >= 0 && word < wordIds && (unigram & LACKING) == 0 ? word : Vocabulary.UNKNOWN;
    float backoff = 0;
    for (int context = state; context != EMPTY; ) {
      long head = cell(context);
      int slots = word(head);
      int slot = home(label, slots);
      for (int left = slots; left > 0; left--) {
        long arc = cell(context + 1 + slot);
        if (word(arc) == label) {
          return pack(backoff + weight(arc), next(arc))
              | (context == state ? (arc >>> (stateShift - 1) & 1) * EXTENSIBLE : 0);
        } else if (word(arc) > label) {
          break;
        }
        slot = slot + 1 == slots ? 0 : slot + 1;
      }
      backoff += weight(head);
      context = checkedSuffix(context, next(head));
    }
    long plain = unigram & ~LACKING;
    return state == EMPTY ? plain : pack(backoff + logProb(plain), state(plain));
  }

  @Override
  public float backoffTo(int state, int depth) {
    int firstDeeper = first[Math.min(depth, order()) + 1];
    float backoff = 0;
    for (int context = state; context >= firstDeeper; ) {
      long head = cell(context);
      backoff += weight(head);
      context = checkedSuffix(context, next(head));
    }
    return backoff;
  }

  @Override
  public NgramTable toTable() {
    NgramTableBuilder table = new NgramTableBuilder(order());
    // States come in the order of their depth, as the builder wants its n-grams.
    Int2ObjectMap<int[]> wordsOf = new Int2ObjectOpenHashMap<>();
    for (int word = 0; word < wordIds; word++) {
      if ((unigram(word) & LACKING) == 0) {
        add(new int[] {word}, unigram(word), table, wordsOf);
      }
    }
    for (int state = first[1]; state < first[order()]; state += 1 + word(cell(state))) {
      int[] context = wordsOf.remove(state);
      for (int slot = 1; slot <= word(cell(state)); slot++) {
        long arc = cell(state + slot);
        if (word(arc) != wordMask) {
          int[] words = Arrays.copyOf(context, context.length + 1);
          words[context.length] = word(arc);
          add(words, pack(weight(arc), next(arc)), table, wordsOf);
        }
      }
    }
    return table.build();
  }

  private void add(int[] words, long step, NgramTableBuilder table, Int2ObjectMap<int[]> wordsOf) {
    boolean isState = reaches(state(step), words.length);
    table.add(words, logProb(step), isState ? weight(cell(state(step))) : 0);
    if (isState) {
      wordsOf.put(state(step), words);
    }
  }

  private long unigram(int word) {
    int id = word >= 0 && word < wordIds ? word : Vocabulary.UNKNOWN;
    return file.getLong(unigramsAt + (long) id * Long.BYTES);
  }

  private long cellAt(int index) {
    return cellsAt + (long) index * cellBytes;
  }

  private long cell(int index) {
    return file.getLong(cellAt(index));
  }

  private int word(long cell) {
    return (int) cell & wordMask;
  }

  private float weight(long cell) {
    return (((int) (cell >>> wordBits) & WEIGHT_MASK) - ZERO) * WEIGHT_STEP;
  }

  private int next(long cell) {
    return (int) (cell >>> stateShift) & stateMask;
  }

  static int code(float weight) {
    return Math.max(0, Math.min(WEIGHT_MASK, ZERO + Math.round(weight / WEIGHT_STEP)));
  }

  static int home(int word, int slots) {
    return (int) ((Integer.toUnsignedLong(word * 0x9E3779B9) * slots) >>> Integer.SIZE);
  }
}
