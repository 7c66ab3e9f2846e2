package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The best ways to take one translation of each part of a long sentence. */
final class PartChoices {
  private record Choice(List<Integer> ranks, double score) {}

  private PartChoices() {}

  /** Takes each part's scores, and returns for each of the k best sums its rank in each part. */
  static List<List<Integer>> best(List<double[]> scores, int k) {
    List<Choice> best = List.of(new Choice(List.of(), 0));
    for (double[] part : scores) {
      List<Choice> longer = new ArrayList<>();
      for (int before = 0; before < best.size(); before++) {
        // So many other choices are better on both sides that a later one cannot be among the best.
        for (int rank = 0; rank < part.length && (before + 1L) * (rank + 1) <= k; rank++) {
          Choice start = best.get(before);
          longer.add(
              new Choice(
                  Stream.concat(start.ranks.stream(), Stream.of(rank)).toList(),
                  start.score + part[rank]));
        }
      }
      best =
          longer.stream()
              .sorted(Comparator.comparingDouble(Choice::score).reversed())
              .limit(k)
              .toList();
    }
    return best.stream().map(Choice::ranks).toList();
  }
}
