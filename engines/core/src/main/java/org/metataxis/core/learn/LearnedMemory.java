package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.memory.GrowingIndex;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.NearSearch;
import org.metataxis.language.memory.RememberedUnit;

/**
 * The pairs of a project memory as one model reads them. A pair is cut into words when it is added,
 * and aligned when a sentence first needs it. Safe to share among threads.
 */
public final class LearnedMemory {
  private static final int NEAREST = 4;
  private static final int FOR_EACH_WORD = 3;

  /** A pair that shares no telling word with a sentence must be this close. */
  private static final double LEAST_CLOSENESS = 0.3;

  private final PairReading reading;
  private final LinkLexicon lexicon;
  private final GrowingIndex index = new GrowingIndex();

  /** By their number in the index. */
  private final List<Entry> entries = new ArrayList<>();

  /**
   * The numbers of the entries with one {@link MemoryKey}, one for each context, the latest last.
   */
  private final Long2ObjectOpenHashMap<IntArrayList> byText = new Long2ObjectOpenHashMap<>();

  private final class Entry {
    private final SegmentPair pair;
    private volatile PairReading.@Nullable Read read;

    Entry(SegmentPair pair) {
      this.pair = pair;
    }

    String context() {
      return pair.source().context().key();
    }

    PairReading.Read read() {
      PairReading.Read known = read;
      if (known == null) {
        known = reading.of(pair);
        read = known;
      }
      return known;
    }
  }

  /** Starts an empty memory. */
  public LearnedMemory(PairReading reading, LinkLexicon lexicon) {
    this.reading = reading;
    this.lexicon = lexicon;
  }

  /** Adds a pair, in place of an earlier one with its source and context. */
  public synchronized void add(SegmentPair pair) {
    Entry entry = new Entry(pair);
    IntArrayList alike =
        byText.computeIfAbsent(reading.key(pair.source().text()), key -> new IntArrayList(1));
    int number =
        alike
            .intStream()
            .filter(other -> entries.get(other).context().equals(entry.context()))
            .findAny()
            .orElse(entries.size());
    if (number == entries.size()) {
      index.add(reading.sourceKeys(pair.source()));
      entries.add(entry);
    }
    entries.set(number, entry);
    alike.rem(number);
    alike.add(number);
  }

  /** Tells whether a text is the source of a pair. */
  public boolean has(String text) {
    return !withSource(text).isEmpty();
  }

  private synchronized List<Entry> withSource(String text) {
    return byText
        .getOrDefault(reading.key(text), IntArrayList.of())
        .intStream()
        .mapToObj(entries::get)
        .toList();
  }

  /** Returns the translation that a text has in a context, or else its latest. */
  public Optional<RememberedUnit> recall(String text, String context) {
    List<Entry> alike = withSource(text);
    if (alike.isEmpty()) {
      return Optional.empty();
    }
    Optional<Entry> own =
        alike.stream()
            .filter(entry -> !context.isEmpty() && entry.context().equals(context))
            .findAny();
    Entry chosen = own.orElse(alike.get(alike.size() - 1));
    RememberedUnit unit = chosen.read().translation();
    long agreeing =
        alike.stream()
            .filter(entry -> entry.pair.target().text().equals(chosen.pair.target().text()))
            .count();
    return Optional.of(
        unit.with(unit.slotLinks(), own.isPresent() ? 1 : (double) agreeing / alike.size()));
  }

  /**
   * Returns the pairs that a sentence can learn from: the closest, and some for each of its telling
   * words.
   */
  public List<KnownPair> near(List<String> keys) {
    return nearEntries(keys).stream()
        .map(entry -> entry.read().example())
        .filter(pair -> pair.links().size() > 0)
        .toList();
  }

  private synchronized List<Entry> nearEntries(List<String> keys) {
    int[] words = keys.stream().mapToInt(index::number).toArray();
    IntSet telling = new IntLinkedOpenHashSet();
    IntSet all = new IntOpenHashSet();
    for (int at = 0; at < words.length; at++) {
      if (words[at] != 0 && KnownPair.isWord(keys.get(at))) {
        all.add(words[at]);
        if (lexicon.isTelling(keys.get(at))) {
          telling.add(words[at]);
        }
      }
    }
    NearSearch search = new NearSearch(index, words, all::contains);
    IntSet chosen = new IntLinkedOpenHashSet(search.nearest(NEAREST, LEAST_CLOSENESS));
    for (int word : telling) {
      long lacking =
          FOR_EACH_WORD
              - chosen
                  .intStream()
                  .filter(unit -> IntArrayList.wrap(index.words(unit)).contains(word))
                  .count();
      if (lacking > 0) {
        Arrays.stream(search.having(word, FOR_EACH_WORD))
            .filter(unit -> !chosen.contains(unit))
            .limit(lacking)
            .forEachOrdered(chosen::add);
      }
    }
    return chosen.intStream().mapToObj(entries::get).toList();
  }
}
