package org.metataxis.core.metrics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * TER's greedy search for block moves (Snover et al. 2006, section 3). The limits and the order
 * among equally good moves are sacreBLEU's, since the score depends on them.
 */
final class ShiftSearch {
  private static final int MAX_LENGTH = 10;
  private static final int MAX_DISTANCE = 50;
  private static final int MAX_TRIALS = 1000;

  private static final Comparator<Shift> PREFERENCE =
      Comparator.comparingInt(Shift::length)
          .reversed()
          .thenComparingInt(Shift::start)
          .thenComparingInt(Shift::target);

  private record Shift(int start, int length, int target) {
    int[] applyTo(int[] words) {
      IntArrayList moved = new IntArrayList(words);
      moved.removeElements(start, start + length);
      int place = target > start + length ? target - length : target;
      moved.addElements(Math.min(place, moved.size()), words, start, length);
      return moved.toIntArray();
    }
  }

  private ShiftSearch() {}

  /** Counts the shifts, insertions, deletions and substitutions that lead to the reference. */
  static int edits(int[] hypothesis, int[] reference) {
    EditTable table = new EditTable(hypothesis.length, reference);
    int[] words = hypothesis;
    int trials = 0;
    for (int shifts = 0; ; shifts++) {
      EditTable.Script script = table.script(words);
      List<Shift> candidates = candidates(words, reference, script);
      trials += candidates.size();
      if (trials >= MAX_TRIALS) {
        return shifts + script.distance();
      }
      candidates.sort(PREFERENCE);
      int[] best = words;
      int lowest = script.distance();
      for (Shift shift : candidates) {
        int[] moved = shift.applyTo(words);
        int distance = table.distance(moved);
        if (distance < lowest) {
          lowest = distance;
          best = moved;
        }
      }
      if (lowest == script.distance()) {
        return shifts + lowest;
      }
      words = best;
    }
  }

  /**
   * Lists the moves worth trying: a block that has an error where it stands goes to a place where
   * the reference has the same words, and those are not all matched yet.
   */
  private static List<Shift> candidates(int[] words, int[] reference, EditTable.Script script) {
    List<Shift> shifts = new ArrayList<>();
    for (int i = 0; i < words.length && shifts.size() < MAX_TRIALS; i++) {
      int last = Math.min(reference.length - 1, i + MAX_DISTANCE);
      for (int j = Math.max(0, i - MAX_DISTANCE); j <= last; j++) {
        int longest = Math.min(MAX_LENGTH, Math.min(words.length - i, reference.length - j));
        int partner = script.after().getInt(j + 1) - 1;
        for (int n = 1; n <= longest && words[i + n - 1] == reference[j + n - 1]; n++) {
          if (hasError(script.hypothesisErrors(), i, n)
              && hasError(script.referenceErrors(), j, n)
              && (partner < i || partner >= i + n)) {
            for (int k = j; k <= j + n; k++) {
              int target = script.after().getInt(k);
              if (k == j || target != script.after().getInt(k - 1)) {
                shifts.add(new Shift(i, n, target));
              }
            }
          }
        }
      }
    }
    return shifts;
  }

  private static boolean hasError(BitSet errors, int start, int length) {
    int next = errors.nextSetBit(start);
    return next >= 0 && next < start + length;
  }
}
