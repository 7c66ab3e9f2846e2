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
import java.util.Map;
import org.metataxis.core.api.Internal;
import org.metataxis.core.store.BinaryWriter;
import org.metataxis.core.store.Vocabulary;

/**
 * Counts spellings for a {@link Recaser}, on one thread. The result does not depend on the order of
 * sentences.
 */
@Internal
public final class RecaserTrainer {
  private static final int MIN_EXCEPTION_COUNT = 2;

  private final Object2IntOpenHashMap<Form> numbers = new Object2IntOpenHashMap<>();
  private final List<Form> forms = new ArrayList<>();
  private final IntArrayList insideCounts = new IntArrayList();
  private final Long2IntOpenHashMap contextCounts = new Long2IntOpenHashMap();
  private final long[] capitalLead = new long[Recaser.AFTER_STOP + 1];
  private int size = Vocabulary.FIRST_WORD;

  private record Form(int id, String text) {}

  /** Counts a sentence, given as the ids of its lower-cased words and as it was written. */
  public void add(int[] lowerCaseIds, List<String> casedWords) {
    int place = Recaser.LINE_START;
    for (int i = 0; i < lowerCaseIds.length; i++) {
      String word = casedWords.get(i);
      if (lowerCaseIds[i] >= Vocabulary.FIRST_WORD && !word.isEmpty()) {
        int form = number(new Form(lowerCaseIds[i], word));
        if (place == Recaser.INSIDE) {
          countInside(form, lowerCaseIds, i);
        } else if (Character.isUpperCase(word.codePointAt(0))) {
          capitalLead[place]++;
        } else if (Character.isLowerCase(word.codePointAt(0))) {
          capitalLead[place]--;
        }
      }
      place = Recaser.placeAfter(word, place);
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
      contextCounts.addTo(key(form, Recaser.leftContext(ids[i - 1])), 1);
    }
    if (i + 1 < ids.length && ids[i + 1] >= Vocabulary.FIRST_WORD) {
      contextCounts.addTo(key(form, Recaser.rightContext(ids[i + 1])), 1);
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
    try (BinaryWriter out = new BinaryWriter(file, Recaser.KIND)) {
      out.putInt(size);
      out.putInt(capitals());
      int first = 0;
      for (int id = 0; id <= size; id++) {
        while (first < keys.length && owner(keys[first]) < id) {
          first++;
        }
        out.putInt(usual[id] < 0 ? Recaser.AS_IS : spellings.offset(forms.get(usual[id]).text()));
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
    boolean atLineStart = capitalLead[Recaser.LINE_START] > 0;
    boolean afterStop =
        capitalLead[Recaser.AFTER_STOP] == 0 ? atLineStart : capitalLead[Recaser.AFTER_STOP] > 0;
    return (atLineStart ? Recaser.LINE_START : 0) | (afterStop ? Recaser.AFTER_STOP : 0);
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
          insideCounts.getInt(form) > 0
              || capitals() == 0
              || !Recaser.isLowerCase(text.substring(1));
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

  /** Lays out the last section of the file. */
  private static final class Spellings {
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private int bytes;

    int offset(String text) {
      if (Recaser.isLowerCase(text)) {
        return Recaser.AS_IS;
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
