package org.metataxis.core.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metataxis.core.store.BinaryWriter;
import org.metataxis.core.store.MappedFile;
import org.metataxis.core.store.Vocabulary;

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
  private static final String KIND = "recaser";
  private static final int AS_IS = -1;
  private static final int ENTRY_BYTES = 8;
  private static final int INSIDE = 0;
  private static final int LINE_START = 1;
  private static final int AFTER_STOP = 2;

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

  /** Maps a file that a {@link Trainer} wrote. */
  public static Recaser open(Path file) {
    return new Recaser(MappedFile.open(file, KIND));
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
        int spelling = spelling(ids, i);
        word = spelling == AS_IS ? word : text(spelling);
        if ((capitals & place) != 0 && isLowerCase(word)) {
          word = capitalized(word);
        }
      }
      cased.add(word);
      place = placeAfter(word, place);
    }
    return cased;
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

  private static int leftContext(int neighbour) {
    return 2 * neighbour;
  }

  private static int rightContext(int neighbour) {
    return 2 * neighbour + 1;
  }

  /** A sentence start lasts through opening quotes and brackets. */
  private static int placeAfter(String word, int place) {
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

  private static boolean isLowerCase(String word) {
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

  /** Counts spellings, on one thread. The result does not depend on the order of sentences. */
  public static final class Trainer {
    private static final int MIN_EXCEPTION_COUNT = 2;

    private final Object2IntOpenHashMap<Form> numbers = new Object2IntOpenHashMap<>();
    private final List<Form> forms = new ArrayList<>();
    private final IntArrayList insideCounts = new IntArrayList();
    private final Long2IntOpenHashMap contextCounts = new Long2IntOpenHashMap();
    private final long[] capitalLead = new long[AFTER_STOP + 1];
    private int size = Vocabulary.FIRST_WORD;

    private record Form(int id, String text) {}

    /** Counts a sentence, given as the ids of its lower-cased words and as it was written. */
    public void add(int[] lowerCaseIds, List<String> casedWords) {
      int place = LINE_START;
      for (int i = 0; i < lowerCaseIds.length; i++) {
        String word = casedWords.get(i);
        if (lowerCaseIds[i] >= Vocabulary.FIRST_WORD && !word.isEmpty()) {
          int form = number(new Form(lowerCaseIds[i], word));
          if (place == INSIDE) {
            countInside(form, lowerCaseIds, i);
          } else if (Character.isUpperCase(word.codePointAt(0))) {
            capitalLead[place]++;
          } else if (Character.isLowerCase(word.codePointAt(0))) {
            capitalLead[place]--;
          }
        }
        place = placeAfter(word, place);
      }
    }

    private int number(Form form) {
      int number = numbers.getOrDefault(form, -1);
      if (number < 0) {
        number = forms.size();
        numbers.put(form, number);
        forms.add(form);
        insideCounts.add(0);
        size = Math.max(size, form.id() + 1);
      }
      return number;
    }

    private void countInside(int form, int[] ids, int i) {
      insideCounts.set(form, insideCounts.getInt(form) + 1);
      if (ids[i - 1] >= Vocabulary.FIRST_WORD) {
        contextCounts.addTo(key(form, leftContext(ids[i - 1])), 1);
      }
      if (i + 1 < ids.length && ids[i + 1] >= Vocabulary.FIRST_WORD) {
        contextCounts.addTo(key(form, rightContext(ids[i + 1])), 1);
      }
    }

    private static long key(int formOrId, int context) {
      return ((long) formOrId << Integer.SIZE) | context;
    }

    private static int owner(long key) {
      return (int) (key >>> Integer.SIZE);
    }

    /** Saves what was learned. */
    public void write(Path file) {
      int[] usual = usualForms();
      Long2IntOpenHashMap exceptions = exceptions(usual);
      long[] keys = exceptions.keySet().toLongArray();
      Arrays.sort(keys);
      Spellings spellings = new Spellings();
      try (BinaryWriter out = new BinaryWriter(file, KIND)) {
        out.putInt(size);
        out.putInt(capitals());
        int first = 0;
        for (int id = 0; id <= size; id++) {
          while (first < keys.length && owner(keys[first]) < id) {
            first++;
          }
          out.putInt(usual[id] < 0 ? AS_IS : spellings.offset(forms.get(usual[id]).text()));
          out.putInt(first);
        }
        for (long key : keys) {
          out.putInt((int) key);
          out.putInt(spellings.offset(forms.get(exceptions.get(key)).text()));
        }
        spellings.writeTo(out);
      }
    }

    private int capitals() {
      boolean atLineStart = capitalLead[LINE_START] > 0;
      boolean afterStop = capitalLead[AFTER_STOP] == 0 ? atLineStart : capitalLead[AFTER_STOP] > 0;
      return (atLineStart ? LINE_START : 0) | (afterStop ? AFTER_STOP : 0);
    }

    /** A capital seen only at sentence starts says nothing, but "NASA" there does. */
    private int[] usualForms() {
      Comparator<Integer> better =
          Comparator.<Integer>comparingInt(insideCounts::getInt)
              .thenComparing(form -> forms.get(form).text());
      int[] usual = new int[size + 1];
      Arrays.fill(usual, -1);
      for (int form = 0; form < forms.size(); form++) {
        int id = forms.get(form).id();
        String text = forms.get(form).text();
        boolean telling =
            insideCounts.getInt(form) > 0 || capitals() == 0 || !isLowerCase(text.substring(1));
        if (telling && (usual[id] < 0 || better.compare(form, usual[id]) > 0)) {
          usual[id] = form;
        }
      }
      return usual;
    }

    /** Finds the contexts in which an unusual form has more than two thirds of the count. */
    private Long2IntOpenHashMap exceptions(int[] usual) {
      long[] keys = contextCounts.keySet().toLongArray();
      Long2IntOpenHashMap totals = new Long2IntOpenHashMap(keys.length);
      for (long key : keys) {
        totals.addTo(key(forms.get(owner(key)).id(), (int) key), contextCounts.get(key));
      }
      Long2IntOpenHashMap exceptions = new Long2IntOpenHashMap();
      for (long key : keys) {
        int id = forms.get(owner(key)).id();
        long context = key(id, (int) key);
        int count = contextCounts.get(key);
        if (owner(key) != usual[id]
            && count >= MIN_EXCEPTION_COUNT
            && 3L * count > 2L * totals.get(context)) {
          exceptions.put(context, owner(key));
        }
      }
      return exceptions;
    }
  }

  /** Lays out the last section of the file. */
  private static final class Spellings {
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private int bytes;

    int offset(String text) {
      if (isLowerCase(text)) {
        return AS_IS;
      }
      Integer known = offsets.putIfAbsent(text, bytes);
      if (known != null) {
        return known;
      }
      int offset = bytes;
      bytes += Integer.BYTES + 2 * text.length();
      return offset;
    }

    void writeTo(BinaryWriter out) {
      for (String text : offsets.keySet()) {
        out.putInt(text.length());
        out.putBytes(text.getBytes(StandardCharsets.UTF_16LE), 2 * text.length());
      }
    }
  }
}
