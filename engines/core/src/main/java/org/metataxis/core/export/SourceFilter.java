package org.metataxis.core.export;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.metataxis.chassis.rules.SymbolRole;

/** Passes the source sides that may match some given sentences, and few others. */
public final class SourceFilter implements Predicate<int[]> {
  /** Longer runs of words are judged by their parts of this length. */
  private static final int LONGEST_RUN = 4;

  private final LongOpenHashSet runs = new LongOpenHashSet();

  /** Takes the sentences as word ids. */
  public SourceFilter(List<int[]> sentences) {
    for (int[] words : sentences) {
      for (int last = 0; last < words.length; last++) {
        long hash = 0;
        for (int i = last; i >= 0 && last - i < LONGEST_RUN; i--) {
          hash = extend(hash, words[i]);
          runs.add(hash);
        }
      }
    }
  }

  @Override
  public boolean test(int[] source) {
    // Only among plain words and gaps are neighbours in a rule sure to be neighbours in the
    // sentence.
    boolean flat =
        Arrays.stream(source)
            .mapToObj(SymbolRole::of)
            .allMatch(role -> role == SymbolRole.WORD || role == SymbolRole.GAP);
    for (int last = 0; last < source.length; last++) {
      long hash = 0;
      int first = flat ? Math.max(0, last - LONGEST_RUN + 1) : last;
      for (int i = last; i >= first && SymbolRole.of(source[i]).namesWord(); i--) {
        hash = extend(hash, SymbolRole.id(source[i]));
        if (!runs.contains(hash)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long extend(long hash, int word) {
    return HashCommon.murmurHash3(hash + word + 1);
  }
}
