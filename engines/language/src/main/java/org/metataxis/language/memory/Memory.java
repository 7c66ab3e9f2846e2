package org.metataxis.language.memory;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.result.NearMatch;
import org.metataxis.language.reading.words.Spelling;

/**
 * The units that training saw, with their translations. Safe to share among threads.
 *
 * <p>The file holds each {@link StoredUnit} after its length, in the order of the corpus, deflated
 * in blocks. Then come three arrays: the keys in order, the number of each key's unit, and where
 * each block starts; and last, where the arrays do.
 */
public final class Memory {
  /** The file that a memory needs to find near matches. */
  public static final String INDEX_FILE = StoredIndex.FILE;

  static final String FILE = "units.memory";
  static final String KIND = "memory";
  static final int BLOCK_UNITS = 128;

  /** The bits of a key that are not stored. */
  static final int KEY_SHIFT = 8;

  private static final int LONGEST_UNIT = 20_000;
  private static final int MOST_MATCHES = 3;
  private static final double LEAST_CLOSENESS = 0.6;

  private final MappedFile file;
  private final PackedNumbers keys;
  private final PackedNumbers units;
  private final PackedNumbers blocks;
  private final Spelling spelling;
  private final Vocabulary targetWords;
  private final @Nullable StoredIndex index;

  /** Maps the memory of a model, and its index if it has one. */
  public Memory(
      MappedDirectory directory,
      Spelling spelling,
      Vocabulary sourceWords,
      Vocabulary targetWords,
      boolean indexed) {
    this.file = directory.map(FILE, KIND);
    this.keys = new PackedNumbers(file, file.getLong(file.size() - Long.BYTES));
    this.units = keys.next();
    this.blocks = units.next();
    this.spelling = spelling;
    this.targetWords = targetWords;
    this.index = indexed ? new StoredIndex(directory, sourceWords) : null;
  }

  /** Tells whether training saw a text as one unit. */
  public boolean has(String text) {
    return text.length() <= LONGEST_UNIT && numberOf(MemoryKey.of(text, spelling)) >= 0;
  }

  /**
   * Returns the translation that a text had in a context, or else the one that it had most often.
   */
  public Optional<RememberedUnit> recall(String text, String context) {
    if (!has(text)) {
      return Optional.empty();
    }
    long key = MemoryKey.of(text, spelling);
    int own = numberOf(MemoryKey.within(key, context));
    return Optional.of(unit(own >= 0 ? own : numberOf(key)).translation());
  }

  /** Returns the units that are close enough to a sentence to learn from, the closest first. */
  public List<KnownPair> near(List<String> sentenceKeys) {
    StoredIndex known = index;
    if (known == null) {
      return List.of();
    }
    int[] words = sentenceKeys.stream().mapToInt(known::number).toArray();
    NearSearch search = new NearSearch(known, words, word -> KnownPair.isWord(known.key(word)));
    return Arrays.stream(search.nearest(MOST_MATCHES, LEAST_CLOSENESS))
        .mapToObj(number -> example(number, known))
        .toList();
  }

  private KnownPair example(int number, StoredIndex known) {
    StoredUnit unit = unit(number);
    return new KnownPair(
        unit.source(),
        unit.translation().text(),
        Arrays.stream(known.words(number)).mapToObj(known::key).toList(),
        Arrays.stream(unit.targetIds()).mapToObj(targetWords::word).toList(),
        unit.translation().words(),
        unit.translation().slotLinks(),
        NearMatch.Origin.TRAINING);
  }

  private int numberOf(long wholeKey) {
    long key = wholeKey >>> KEY_SHIFT;
    int rank = keys.firstAtLeast(0, keys.size(), key);
    return rank < keys.size() && keys.get(rank) == key ? units.getInt(rank) : -1;
  }

  private StoredUnit unit(int number) {
    byte[] block = block(number / BLOCK_UNITS);
    ByteCursor in = ByteCursor.over(block);
    int length = (int) in.number();
    for (int before = number % BLOCK_UNITS; before > 0; before--) {
      length = (int) in.seek(in.position() + length).number();
    }
    return StoredUnit.of(
        Arrays.copyOfRange(block, (int) in.position(), (int) in.position() + length));
  }

  private byte[] block(int number) {
    long start = blocks.get(number);
    byte[] deflated = file.getBytes(start, (int) (blocks.get(number + 1) - start));
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("The model's memory is damaged", e);
    }
  }
}
