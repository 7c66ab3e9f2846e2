package org.metataxis.language.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.metataxis.core.result.Span;

/**
 * What a sentence has in common with a known one: their longest common run of words, and the same
 * on either side of it (Ratcliff and Metzener 1988). Words are numbers, and 0 equals nothing.
 *
 * @param runs in the order of both sentences
 * @param length that of the sentence
 * @param knownLength that of the known one
 */
public record Overlap(List<Run> runs, int length, int knownLength) {
  /**
   * What the words around the common part of the known sentence count for: it may be a paragraph.
   */
  private static final double SURROUNDINGS = 0.25;

  /**
   * So many words from {@code start} in the sentence, and from {@code knownStart} in the known one.
   */
  public record Run(int start, int knownStart, int length) {
    /** Returns one past its last word in the sentence. */
    public int end() {
      return start + length;
    }

    /** The same in the known sentence. */
    public int knownEnd() {
      return knownStart + length;
    }
  }

  /** Compares two sentences. */
  public static Overlap of(int[] words, int[] known) {
    List<Run> runs = new ArrayList<>();
    addRuns(commonRuns(words, known), new Span(0, words.length), new Span(0, known.length), runs);
    return new Overlap(runs, words.length, known.length);
  }

  /**
   * Returns every run that two sentences share and that cannot be longer, in whatever order they
   * have them.
   */
  public static List<Run> commonRuns(int[] words, int[] known) {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      for (int j = 0; j < known.length; j++) {
        if (same(words, i, known, j) && !same(words, i - 1, known, j - 1)) {
          int length = 1;
          while (same(words, i + length, known, j + length)) {
            length++;
          }
          runs.add(new Run(i, j, length));
        }
      }
    }
    return runs;
  }

  private static boolean same(int[] words, int i, int[] known, int j) {
    return i >= 0
        && j >= 0
        && i < words.length
        && j < known.length
        && words[i] == known[j]
        && words[i] != 0;
  }

  /** Of runs that are equally long, it takes the one that lies most alike in both. */
  private static void addRuns(List<Run> all, Span within, Span knownWithin, List<Run> chosen) {
    List<Run> inside = new ArrayList<>();
    for (Run run : all) {
      int cut =
          Math.max(0, Math.max(within.start() - run.start, knownWithin.start() - run.knownStart));
      int length =
          Math.min(
                  run.length,
                  Math.min(within.end() - run.start, knownWithin.end() - run.knownStart))
              - cut;
      if (length > 0) {
        inside.add(new Run(run.start + cut, run.knownStart + cut, length));
      }
    }
    if (inside.isEmpty()) {
      return;
    }
    ToIntFunction<Run> shift =
        run ->
            Math.min(
                Math.abs(run.start - within.start() - (run.knownStart - knownWithin.start())),
                Math.abs(within.end() - run.start - (knownWithin.end() - run.knownStart)));
    Run best =
        Collections.min(
            inside, Comparator.<Run>comparingInt(run -> -run.length).thenComparingInt(shift));
    addRuns(
        inside,
        new Span(within.start(), best.start),
        new Span(knownWithin.start(), best.knownStart),
        chosen);
    chosen.add(best);
    addRuns(
        inside,
        new Span(best.end(), within.end()),
        new Span(best.knownEnd(), knownWithin.end()),
        chosen);
  }

  /** Returns 1 less the share of words that must be changed, added or left out. */
  public double similarity() {
    int edits = 0;
    Run last = new Run(0, 0, 0);
    for (Run run : runs) {
      edits += Math.max(run.start - last.end(), run.knownStart - last.knownEnd());
      last = run;
    }
    edits += Math.max(length - last.end(), knownLength - last.knownEnd());
    return Math.max(0, 1 - (double) edits / Math.max(length, knownLength));
  }

  /**
   * Returns the share of the sentence that is in common, or less if the known one has much else.
   */
  public double closeness() {
    if (runs.isEmpty()) {
      return 0;
    }
    int inner = runs.get(runs.size() - 1).knownEnd() - runs.get(0).knownStart;
    return runs.stream().mapToInt(Run::length).sum()
        / Math.max(length, inner + SURROUNDINGS * (knownLength - inner));
  }
}
