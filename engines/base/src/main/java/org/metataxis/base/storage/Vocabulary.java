package org.metataxis.base.storage;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Numbers strings in the order they are first seen. The first three ids are reserved and belong to
 * no string, so a token that is spelled {@code <s>} is an ordinary word. Once nobody adds to it, a
 * vocabulary is safe to share among threads.
 */
public final class Vocabulary {
  /** The id of every string that is not in the vocabulary. */
  public static final int UNKNOWN = 0;

  /** The mark before a sentence. */
  public static final int BEGIN = 1;

  /** The mark after a sentence. */
  public static final int END = 2;

  /** The lowest id of a real string. */
  public static final int FIRST_WORD = 3;

  private static final String KIND = "vocabulary";

  private final List<String> words = new ArrayList<>(List.of("<unk>", "<s>", "</s>"));
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

  /** Returns the id of a string, giving it the next one if it is new. */
  public int add(String word) {
    int id = ids.getInt(word);
    if (id == UNKNOWN) {
      id = words.size();
      words.add(word);
      ids.put(word, id);
    }
    return id;
  }

  /** Returns the id of a string, or {@link #UNKNOWN}. */
  public int id(String word) {
    return ids.getInt(word);
  }

  /** Returns the string with an id. */
  public String word(int id) {
    return words.get(id);
  }

  /** Returns the number of ids, the reserved ones included. */
  public int size() {
    return words.size();
  }

  /** Saves the vocabulary: a count, then each string as its length and UTF-8 bytes. */
  public void write(Path file) {
    try (BinaryWriter out = new BinaryWriter(file, KIND)) {
      out.putInt(size() - FIRST_WORD);
      for (String word : words.subList(FIRST_WORD, size())) {
        byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
        out.putInt(bytes.length);
        out.putBytes(bytes, bytes.length);
      }
    }
  }

  /** Returns the form under which a word is looked up. */
  public static String fold(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Loads a saved vocabulary. */
  public static Vocabulary read(Path file) {
    try (MappedFile in = MappedFile.open(file, KIND)) {
      Vocabulary vocabulary = new Vocabulary();
      int count = in.getInt(0);
      vocabulary.ids.ensureCapacity(count);
      long at = Integer.BYTES;
      for (int i = 0; i < count; i++) {
        byte[] bytes = in.getBytes(at + Integer.BYTES, in.getInt(at));
        at += Integer.BYTES + bytes.length;
        String word = new String(bytes, StandardCharsets.UTF_8);
        vocabulary.ids.put(word, vocabulary.words.size());
        vocabulary.words.add(word);
      }
      return vocabulary;
    }
  }
}
