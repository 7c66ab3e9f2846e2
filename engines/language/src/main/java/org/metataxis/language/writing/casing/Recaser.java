package org.metataxis.language.writing.casing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;

/**
 * Restores the case of lower-case output. A word takes its most frequent spelling away from
 * sentence starts, unless a neighbour reliably calls for another, as "york" does for "new".
 * Sentences start with a capital if those of the training text do. Safe to share among threads.
 *
 * <p>The file holds the number of ids and the kinds of start that take a capital; per id, and once
 * more as an end mark, its spelling and first exception; the exceptions as context and spelling;
 * and the spellings as length and UTF-16 units. A spelling is an offset among those, or {@link
 * #AS_IS}.
 */
public final class Recaser {
  static final String KIND = "recaser";
  static final int AS_IS = -1;
  private static final int ENTRY_BYTES = 8;

  /** The places of a word: within a sentence, at the start of the line, or after a stop. */
  public static final int INSIDE = 0;

  public static final int LINE_START = 1;
  public static final int AFTER_STOP = 2;

  private final MappedFile file;
  private final int size;
  private final int capitals;
  private final long exceptions;
  private final long spellings;

  private Recaser(MappedFile file) {
    this.file = file;
    this.size = file.getInt(0);
    this.capitals = file.getInt(Integer.BYTES);
    this.exceptions = entry(size + 1);
    this.spellings = exceptions + (long) ENTRY_BYTES * firstException(size);
  }

  /** Maps a file that a {@link RecaserTrainer} wrote. */
  public static Recaser open(MappedDirectory directory, String name) {
    return new Recaser(directory.map(name, KIND));
  }

  /**
   * Returns the words as people write them.
   *
   * @param ids the words' ids; {@link Vocabulary#UNKNOWN}, or one beyond those seen in training,
   *     keeps its word exactly as given
   * @param words the lower-case words
   */
  public List<String> recase(int[] ids, List<String> words) {
    List<String> cased = new ArrayList<>(ids.length);
    int place = LINE_START;
    for (int i = 0; i < ids.length; i++) {
      String word = words.get(i);
      if (ids[i] >= Vocabulary.FIRST_WORD && ids[i] < size) {
        word = spell(ids, i, word);
        if ((capitals & place) != 0 && isLowerCase(word)) {
          word = capitalized(word);
        }
      }
      cased.add(word);
      place = placeAfter(word, place);
    }
    return cased;
  }

  /** Returns the usual spelling of a lower-case word among its neighbours, away from a start. */
  public String spell(int[] ids, int i, String word) {
    int spelling = ids[i] >= Vocabulary.FIRST_WORD && ids[i] < size ? spelling(ids, i) : AS_IS;
    return spelling == AS_IS ? word : text(spelling);
  }

  /** Tells whether a sentence that follows another within a unit starts with a capital. */
  public boolean capitalizesAfterStop() {
    return (capitals & AFTER_STOP) != 0;
  }

  /**
   * Tells whether the translation of a sentence with this opening starts with a capital; or, if
   * that is in capitals, whether the translation is too.
   */
  public boolean capitalizes(SourceCasing opening) {
    return (capitals & opening.bit) != 0;
  }

  private static long entry(int id) {
    return ENTRY_BYTES * (id + 1L);
  }

  private int firstException(int id) {
    return file.getInt(entry(id) + Integer.BYTES);
  }

  private int spelling(int[] ids, int i) {
    long found = i + 1 < ids.length ? find(ids[i], rightContext(ids[i + 1])) : -1;
    if (found < 0 && i > 0) {
      found = find(ids[i], leftContext(ids[i - 1]));
    }
    return file.getInt(found < 0 ? entry(ids[i]) : found + Integer.BYTES);
  }

  private long find(int id, int context) {
    int low = firstException(id);
    int high = firstException(id + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      long at = exceptions + (long) ENTRY_BYTES * middle;
      int found = file.getInt(at);
      if (found == context) {
        return at;
      } else if (found < context) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  private String text(int spelling) {
    long at = spellings + spelling;
    char[] text = new char[file.getInt(at)];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) file.getShort(at + Integer.BYTES + 2L * i);
    }
    return new String(text);
  }

  static int leftContext(int neighbour) {
    return 2 * neighbour;
  }

  static int rightContext(int neighbour) {
    return 2 * neighbour + 1;
  }

  /** A sentence start lasts through opening quotes and brackets. */
  public static int placeAfter(String word, int place) {
    if (word.equals(".") || word.equals("?") || word.equals("!")) {
      return AFTER_STOP;
    }
    for (int i = 0; i < word.length(); i++) {
      if (Character.isLetterOrDigit(word.codePointAt(i)) || word.charAt(i) == ',') {
        return INSIDE;
      }
    }
    return place;
  }

  static boolean isLowerCase(String word) {
    return word.equals(word.toLowerCase(Locale.ROOT));
  }

  private static String capitalized(String word) {
    if (word.isEmpty()) {
      return word;
    }
    int first = word.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + word.substring(Character.charCount(first));
  }
}
