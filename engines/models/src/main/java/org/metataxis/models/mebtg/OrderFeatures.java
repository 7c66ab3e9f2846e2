package org.metataxis.models.mebtg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.models.maxent.Example;
import org.metataxis.models.maxent.MaxEnt;

/** What the order model knows of two blocks, and which of a corpus's blocks it learns from. */
enum OrderFeatures {
  /** Xiong et al. 2006: the first source and target word of each block, alone and in pairs. */
  FIRST_WORDS,
  /** The source words at both ends of both blocks. They need no state, so more recombines. */
  SOURCE_BOUNDARIES;

  static final int STRAIGHT = 0;
  static final int INVERTED = 1;

  static long[] ofFirstWords(int source1, int source2, int target1, int target2) {
    return new long[] {
      MaxEnt.feature(0, 0, 0),
      MaxEnt.feature(1, source1, 0),
      MaxEnt.feature(2, source2, 0),
      MaxEnt.feature(3, target1, 0),
      MaxEnt.feature(4, target2, 0),
      MaxEnt.feature(5, source1, source2),
      MaxEnt.feature(6, target1, target2),
      MaxEnt.feature(7, source1, target1),
      MaxEnt.feature(8, source2, target2)
    };
  }

  /** Describes the blocks {@code [start, split)} and {@code [split, end)}. */
  static long[] ofBoundaries(int[] words, int start, int split, int end) {
    int first1 = words[start];
    int last1 = words[split - 1];
    int first2 = words[split];
    int last2 = words[end - 1];
    int before = start == 0 ? Vocabulary.BEGIN : words[start - 1];
    int after = end == words.length ? Vocabulary.END : words[end];
    return new long[] {
      MaxEnt.feature(0, 0, 0), MaxEnt.feature(1, first1, 0), MaxEnt.feature(2, last1, 0),
          MaxEnt.feature(3, first2, 0), MaxEnt.feature(4, last2, 0),
      MaxEnt.feature(5, before, 0), MaxEnt.feature(6, after, 0), MaxEnt.feature(7, first1, last1),
          MaxEnt.feature(8, last1, first2), MaxEnt.feature(9, first1, first2),
      MaxEnt.feature(10, sizeClass(split - start), sizeClass(end - split))
    };
  }

  private static int sizeClass(int words) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(words, 16) - 1);
  }

  /**
   * Of the blocks that meet at one corner of the alignment, the paper keeps the smallest if they
   * are straight and the largest if they are inverted. Then size would give the order away, so with
   * the boundary features any one is drawn.
   */
  List<Example> examples(AlignedPair pair) {
    Map<Long, List<Neighbours>> byCorner = new LinkedHashMap<>();
    for (Neighbours blocks : Neighbours.of(pair)) {
      int corner =
          blocks.isInverted() ? -blocks.firstTarget().start() : blocks.secondTarget().start();
      byCorner
          .computeIfAbsent(
              ((long) corner << Integer.SIZE) + blocks.second().start(), key -> new ArrayList<>())
          .add(blocks);
    }
    Random random = new Random(Arrays.hashCode(pair.source().words()));
    List<Example> examples = new ArrayList<>();
    for (List<Neighbours> meeting : byCorner.values()) {
      meeting.sort(Comparator.comparingInt(Neighbours::length));
      boolean inverted = meeting.get(0).isInverted();
      long[] features =
          this == FIRST_WORDS
              ? firstWords(pair, meeting.get(inverted ? meeting.size() - 1 : 0))
              : boundaries(pair, meeting, random);
      examples.add(new Example(inverted ? INVERTED : STRAIGHT, features));
    }
    return examples;
  }

  private static long[] firstWords(AlignedPair pair, Neighbours blocks) {
    int[] source = pair.source().words();
    int[] target = pair.target().words();
    return ofFirstWords(
        source[blocks.first().start()],
        source[blocks.second().start()],
        target[blocks.firstTarget().start()],
        target[blocks.secondTarget().start()]);
  }

  /**
   * Unaligned words between the blocks go to either, as they may in search. Small blocks are
   * likelier.
   */
  private static long[] boundaries(AlignedPair pair, List<Neighbours> meeting, Random random) {
    Neighbours blocks = meeting.get(random.nextInt(1 + random.nextInt(meeting.size())));
    int split =
        blocks.first().end() + random.nextInt(blocks.second().start() - blocks.first().end() + 1);
    return ofBoundaries(
        pair.source().words(), blocks.first().start(), split, blocks.second().end());
  }
}
