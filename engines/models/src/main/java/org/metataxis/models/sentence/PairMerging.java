package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.metataxis.base.storage.Vocabulary;

/**
 * Learns word pieces by merging the most frequent neighbours, again and again (Sennrich, Haddow and
 * Birch 2016).
 */
final class PairMerging {
  /** A piece that is rarer is not worth a row of weights. */
  private static final int RAREST = 4;

  private final Vocabulary symbols = new Vocabulary();
  private final List<IntArrayList> words = new ArrayList<>();
  private final LongArrayList frequencies = new LongArrayList();
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
  private final Long2ObjectOpenHashMap<IntSet> wordsWith = new Long2ObjectOpenHashMap<>();

  /** It may hold a pair under a count that is out of date, which is then skipped. */
  private final PriorityQueue<Pair> queue =
      new PriorityQueue<>(
          Comparator.comparingLong((Pair pair) -> -pair.count).thenComparingLong(Pair::key));

  private final Map<String, Long> letters = new LinkedHashMap<>();

  private record Pair(long key, long count) {}

  PairMerging(Map<String, Long> frequent) {
    frequent.forEach(
        (word, frequency) -> {
          int[] characters = word.codePoints().toArray();
          IntArrayList spelled = new IntArrayList();
          for (int i = 0; i < characters.length; i++) {
            String letter =
                Character.toString(characters[i]) + (i == characters.length - 1 ? " " : "");
            letters.merge(letter, frequency, Long::sum);
            spelled.add(symbols.add(letter));
          }
          words.add(spelled);
          frequencies.add(frequency.longValue());
        });
  }

  /** Returns at most so many pieces, of which single letters take no more than two thirds. */
  List<String> pieces(int size) {
    Set<String> pieces = new LinkedHashSet<>();
    letters.entrySet().stream()
        .filter(letter -> letter.getValue() >= RAREST)
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(2L * size / 3)
        .forEach(letter -> pieces.add(letter.getKey()));
    LongSet changed = new LongOpenHashSet();
    for (int word = 0; word < words.size(); word++) {
      count(word, 1, changed);
    }
    while (pieces.size() < size) {
      changed.forEach((long key) -> queue.add(new Pair(key, counts.get(key))));
      changed = new LongOpenHashSet();
      Pair best = queue.poll();
      if (best == null || best.count < RAREST) {
        break;
      }
      if (best.count == counts.get(best.key)) {
        pieces.add(merge(best.key, changed));
      }
    }
    return List.copyOf(pieces);
  }

  private String merge(long key, LongSet changed) {
    String text = symbols.word((int) (key >>> Integer.SIZE)) + symbols.word((int) key);
    int merged = symbols.add(text);
    for (int word : wordsWith.get(key).toIntArray()) {
      IntArrayList spelled = words.get(word);
      count(word, -1, changed);
      for (int i = 1; i < spelled.size(); i++) {
        if (keyAt(spelled, i) == key) {
          spelled.set(i - 1, merged);
          spelled.removeInt(i);
        }
      }
      count(word, 1, changed);
    }
    wordsWith.remove(key);
    return text;
  }

  private void count(int word, int sign, LongSet changed) {
    IntArrayList spelled = words.get(word);
    for (int i = 1; i < spelled.size(); i++) {
      long key = keyAt(spelled, i);
      counts.addTo(key, sign * frequencies.getLong(word));
      wordsWith.computeIfAbsent(key, (long pair) -> new IntOpenHashSet(2)).add(word);
      changed.add(key);
    }
  }

  private static long keyAt(IntArrayList spelled, int second) {
    return (long) spelled.getInt(second - 1) << Integer.SIZE | spelled.getInt(second);
  }
}
