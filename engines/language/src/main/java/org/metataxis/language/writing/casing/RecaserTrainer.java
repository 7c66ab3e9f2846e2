package org.metataxis.language.writing.casing;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.language.reading.words.Spelling;

/**
 * Counts spellings for a {@link Recaser}, on one thread. The result does not depend on the order of
 * sentences.
 */
public final class RecaserTrainer {
  private static final int MIN_EXCEPTION_COUNT = 2;

  private final Object2IntOpenHashMap<Form> numbers = new Object2IntOpenHashMap<>();
  private final List<Form> forms = new ArrayList<>();
  private final IntArrayList insideCounts = new IntArrayList();
  private final Long2IntOpenHashMap contextCounts = new Long2IntOpenHashMap();
  private final long[] capitalLead = new long[Recaser.AFTER_STOP + 1];
  private final Map<SourceCasing, Int2IntOpenHashMap> firstForms =
      new EnumMap<>(SourceCasing.class);
  private final Map<SourceCasing, Long> allCapitalsLead = new EnumMap<>(SourceCasing.class);
  private final Spelling spelling;
  private int size = Vocabulary.FIRST_WORD;

  private record Form(int id, String text) {}

  /** Starts to count the words of a language. */
  public RecaserTrainer(Spelling spelling) {
    this.spelling = spelling;
  }

  /**
   * Counts a sentence, given as the ids of its lower-cased words and as it was written.
   *
   * @param opening that of its source
   * @param copied the words in capitals that the source has too, which say nothing of the language
   */
  public void add(
      int[] lowerCaseIds, List<String> casedWords, SourceCasing opening, Set<String> copied) {
    boolean shouted = SourceCasing.of(new ArrayList<>(casedWords)).isInCapitals();
    if (opening.isInCapitals()) {
      allCapitalsLead.merge(opening, shouted ? 1L : -1L, Long::sum);
    }
    int place = Recaser.LINE_START;
    for (int i = 0; i < lowerCaseIds.length; i++) {
      String word = casedWords.get(i);
      if (lowerCaseIds[i] >= Vocabulary.FIRST_WORD && !word.isEmpty()) {
        int form = number(new Form(lowerCaseIds[i], word));
        boolean telling = !copied.contains(word) && !(shouted && opening.isInCapitals());
        if (telling && place == Recaser.INSIDE) {
          countInside(form, lowerCaseIds, i);
        } else if (telling) {
          countStart(form, place, opening);
        }
      }
      place = Recaser.placeAfter(word, place);
    }
  }

  private void countStart(int form, int place, SourceCasing opening) {
    Form first = forms.get(form);
    capitalLead[place] += lead(first.text());
    if (place == Recaser.LINE_START && !opening.isInCapitals()) {
      firstForms.computeIfAbsent(opening, unused -> new Int2IntOpenHashMap()).addTo(form, 1);
    }
    if (Recaser.isLowerCase(first.text().substring(1))) {
      // The word may be seen nowhere else, and its apostrophe must be kept.
      number(new Form(first.id(), first.text().toLowerCase(spelling.locale())));
    }
  }

  private static int lead(String word) {
    int first = word.codePointAt(0);
    return Character.isUpperCase(first) ? 1 : Character.isLowerCase(first) ? -1 : 0;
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
    int capitals = capitals(usualForms(insideCounts));
    int[] usual = usualForms(trustedCounts(capitals));
    Long2IntOpenHashMap exceptions = exceptions(usual);
    long[] keys = exceptions.keySet().toLongArray();
    Arrays.sort(keys);
    Spellings spellings = new Spellings();
    try (BinaryWriter out = new BinaryWriter(file, Recaser.KIND)) {
      out.putInt(size);
      out.putInt(capitals);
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

  private int capitals(int[] usual) {
    boolean atLineStart = capitalLead[Recaser.LINE_START] > 0;
    boolean afterStop =
        capitalLead[Recaser.AFTER_STOP] == 0 ? atLineStart : capitalLead[Recaser.AFTER_STOP] > 0;
    int flags = (atLineStart ? Recaser.LINE_START : 0) | (afterStop ? Recaser.AFTER_STOP : 0);
    for (SourceCasing opening : SourceCasing.values()) {
      long lead =
          opening.isInCapitals() ? allCapitalsLead.getOrDefault(opening, 0L) : lead(opening, usual);
      boolean unseen =
          switch (opening) {
            case CAPITAL_WORD, CAPITAL_LINE, UPPER -> true;
            case LOWER -> false;
            case UNCASED, PROTECTED -> atLineStart;
          };
      flags |= lead > 0 || (lead == 0 && unseen) ? opening.bit : 0;
    }
    return flags;
  }

  /**
   * Returns by how many the capitals lead among the first words that have none elsewhere. After a
   * source in lower case, a word that is seen nowhere else may be a noun.
   */
  private long lead(SourceCasing opening, int[] usual) {
    long lead = 0;
    for (Int2IntMap.Entry seen :
        firstForms.getOrDefault(opening, new Int2IntOpenHashMap()).int2IntEntrySet()) {
      Form first = forms.get(seen.getIntKey());
      int inside = usual[first.id()];
      boolean unsure =
          opening == SourceCasing.LOWER
              && insideCounts.getInt(inside) == 0
              && lead(first.text()) > 0;
      if (!unsure && lead(forms.get(inside).text()) < 0) {
        lead += (long) lead(first.text()) * seen.getIntValue();
      }
    }
    return lead;
  }

  /** Where a first word gets no capital for being first, its spelling counts like any other's. */
  private IntArrayList trustedCounts(int capitals) {
    IntArrayList trusted = insideCounts.clone();
    firstForms.forEach(
        (opening, counts) -> {
          if ((capitals & opening.bit) == 0) {
            counts
                .int2IntEntrySet()
                .forEach(
                    seen ->
                        trusted.set(
                            seen.getIntKey(),
                            trusted.getInt(seen.getIntKey()) + seen.getIntValue()));
          }
        });
    return trusted;
  }

  /** Among spellings that are equally frequent inside sentences, the one in lower case holds. */
  private int[] usualForms(IntArrayList counts) {
    Comparator<Integer> better =
        Comparator.<Integer>comparingInt(counts::getInt)
            .thenComparing(form -> Recaser.isLowerCase(forms.get(form).text()))
            .thenComparing(form -> forms.get(form).text());
    int[] usual = new int[size + 1];
    Arrays.fill(usual, -1);
    for (int form = 0; form < forms.size(); form++) {
      int id = forms.get(form).id();
      if (usual[id] < 0 || better.compare(form, usual[id]) > 0) {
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
  private final class Spellings {
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private int bytes;

    int offset(String text) {
      if (text.equals(spelling.key(text))) {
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
