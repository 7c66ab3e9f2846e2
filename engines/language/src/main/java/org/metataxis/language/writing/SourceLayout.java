package org.metataxis.language.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.pipeline.MaskedSentence;

/**
 * Puts the words of a translation into the layout of their source: its margins and list marks, its
 * line breaks, and the gaps between its columns.
 */
public final class SourceLayout {
  /** How many words from its proportional place a gap may move, to where the links suggest. */
  private static final int REACH = 40;

  /** What it costs to move a line break over the whole sentence, in words on the wrong side. */
  private static final double BALANCE = 4;

  private SourceLayout() {}

  /**
   * A translation as text.
   *
   * @param offsets where each word starts
   */
  public record Written(String text, List<Integer> offsets) {}

  /**
   * Writes some words.
   *
   * @param gaps what stands before each word but the first
   * @param links from the source's tokens to the words
   * @param isFree tells the gaps that may be widened
   */
  public static Written write(
      List<String> words,
      String[] gaps,
      MaskedSentence source,
      Alignment links,
      IntPredicate isFree) {
    String[] widened = gaps.clone();
    double[] origins = origins(words.size(), links);
    int reached = 0;
    for (int slot = 1; slot < source.size(); slot++) {
      String gap = source.gapBefore(slot);
      if (gap != null && isWide(gap, source, slot)) {
        IntPredicate fits =
            word ->
                isFree.test(word)
                    && (!gaps[word].isEmpty()
                        || (gap.contains("\n") && mayWrapBefore(words, word)));
        int best = bestCut(origins, reached, source, slot, fits);
        if (best > reached) {
          widened[best] = gap;
          reached = best;
        }
      }
    }
    StringBuilder text = new StringBuilder(Objects.requireNonNullElse(source.gapBefore(0), ""));
    List<Integer> offsets = new ArrayList<>(words.size());
    for (int word = 0; word < words.size(); word++) {
      offsets.add(text.append(word == 0 ? "" : widened[word]).length());
      text.append(words.get(word));
    }
    return new Written(
        text + Objects.requireNonNullElse(source.gapBefore(source.size()), ""), offsets);
  }

  /** Tells a line break, a tab or a run of spaces. Spaces in a script without any mark pauses. */
  private static boolean isWide(String gap, MaskedSentence source, int slot) {
    if (gap.isEmpty() || !gap.isBlank()) {
      return false;
    }
    return gap.contains("\n")
        || gap.contains("\t")
        || (gap.length() > 1
            && (source.written(slot - 1) + source.written(slot))
                .codePoints()
                .noneMatch(Scripts::isUnspaced));
  }

  private static boolean mayWrapBefore(List<String> words, int word) {
    String next = words.get(word);
    return !next.isEmpty()
        && Character.isLetter(next.codePointAt(0))
        && Scripts.isUnspaced(next.codePointAt(0));
  }

  /** Returns the mean source position of each word's links; NaN without any. */
  private static double[] origins(int size, Alignment links) {
    double[] sums = new double[size];
    int[] counts = new int[size];
    for (int link = 0; link < links.size(); link++) {
      sums[links.target(link)] += links.source(link);
      counts[links.target(link)]++;
    }
    Arrays.setAll(sums, word -> sums[word] / counts[word]);
    return sums;
  }

  /** Returns the word before which the fewest are on the wrong side; {@code after} for none. */
  private static int bestCut(
      double[] origins, int after, MaskedSentence source, int slot, IntPredicate fits) {
    double cut = source.tokens(slot, slot + 1).start() - 0.5;
    double share = (double) slot / source.size();
    int centre = (int) (share * origins.length);
    int best = after;
    double lowest = Double.POSITIVE_INFINITY;
    int misplaced = 0;
    for (int word = Math.max(after + 1, centre - REACH);
        word < Math.min(origins.length, centre + REACH);
        word++) {
      misplaced += origins[word - 1] > cut ? 1 : origins[word - 1] < cut ? -1 : 0;
      double cost = misplaced + BALANCE * Math.abs((double) word / origins.length - share);
      if (cost < lowest && fits.test(word)) {
        lowest = cost;
        best = word;
      }
    }
    return best;
  }
}
