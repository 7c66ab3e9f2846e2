package org.metataxis.files.pairing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import org.metataxis.core.text.Scripts;

/**
 * A sentence, a block, or a run of either, as the aligner sees it.
 *
 * @param length about how many letters it would take in an alphabet
 * @param clues the numbers of its distinct words, tags and kinds of block, ascending
 * @param sentences those in it; empty if it is one itself
 */
record Passage(String text, int length, int[] clues, List<Passage> sentences) {
  /** Joins neighbours. Scripts without spaces get none between them. */
  static Passage of(List<Passage> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    StringBuilder text = new StringBuilder();
    IntSet clues = new IntOpenHashSet();
    for (Passage part : parts) {
      boolean tight =
          text.isEmpty() || Scripts.isWrappedWithoutSpace(text.codePointBefore(text.length()));
      text.append(tight ? "" : " ").append(part.text);
      clues.addAll(IntArrayList.wrap(part.clues));
    }
    return new Passage(
        text.toString(),
        parts.stream().mapToInt(Passage::length).sum(),
        clues.intStream().sorted().toArray(),
        parts.stream().flatMap(part -> part.split().stream()).toList());
  }

  /** Returns its sentences, of which there is at least one. */
  List<Passage> split() {
    return sentences.isEmpty() ? List.of(this) : sentences;
  }

  boolean has(int clue) {
    return Arrays.binarySearch(clues, clue) >= 0;
  }
}
