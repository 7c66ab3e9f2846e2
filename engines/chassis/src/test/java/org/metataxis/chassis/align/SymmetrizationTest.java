package org.metataxis.chassis.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.Alignment;

class SymmetrizationTest {
  /** Two directions that each put most of their belief in one origin per word, -1 being NULL. */
  private record Directions(int[] targetOf, int[] sourceOf) implements Posteriors {
    @Override
    public int sourceLength() {
      return targetOf.length;
    }

    @Override
    public int targetLength() {
      return sourceOf.length;
    }

    @Override
    public double forward(int i, int j) {
      return sourceOf[j] == i ? 0.9 : 0.001;
    }

    @Override
    public double reverse(int i, int j) {
      return targetOf[i] == j ? 0.9 : 0.001;
    }
  }

  @Test
  void growingTakesNeighboursAndTheFinalStepOnlyPairsOfUnlinkedWords() {
    // Agreed: 0-0. Reached by growing: 0-1, 1-2. Apart: 3-4, both free, and 4-0, with 0 taken.
    Directions pair = new Directions(new int[] {0, 2, -1, -1, 0}, new int[] {0, 0, -1, -1, 3});
    assertThat(Symmetrization.INTERSECTION.links(pair)).hasToString("0-0");
    assertThat(Symmetrization.GROW_POSTERIOR.links(pair)).hasToString("0-0 0-1 1-2");
    assertThat(Symmetrization.GROW_DIAG_FINAL_AND.links(pair)).hasToString("0-0 0-1 1-2 3-4");
  }

  @Test
  void everyMethodLiesBetweenIntersectionAndUnion() {
    for (Directions pair : randomPairs()) {
      for (Symmetrization method : Symmetrization.values()) {
        Alignment links = method.links(pair);
        for (int i = 0; i < pair.sourceLength(); i++) {
          for (int j = 0; j < pair.targetLength(); j++) {
            boolean forward = pair.sourceOf[j] == i;
            boolean reverse = pair.targetOf[i] == j;
            assertThat(links.contains(i, j)).isIn(forward && reverse, forward || reverse);
          }
        }
      }
    }
  }

  @Test
  void finalAndLeavesNoProposedLinkWithBothWordsUnlinked() {
    for (Directions pair : randomPairs()) {
      Alignment links = Symmetrization.GROW_DIAG_FINAL_AND.links(pair);
      BitSet sources = new BitSet();
      BitSet targets = new BitSet();
      for (int link = 0; link < links.size(); link++) {
        sources.set(links.source(link));
        targets.set(links.target(link));
      }
      for (int i = 0; i < pair.sourceLength(); i++) {
        assertThat(pair.targetOf[i] < 0 || sources.get(i) || targets.get(pair.targetOf[i]))
            .isTrue();
      }
      for (int j = 0; j < pair.targetLength(); j++) {
        assertThat(pair.sourceOf[j] < 0 || targets.get(j) || sources.get(pair.sourceOf[j]))
            .isTrue();
      }
    }
  }

  private static List<Directions> randomPairs() {
    Random random = new Random(2);
    List<Directions> pairs = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      int sources = random.nextInt(8);
      int targets = random.nextInt(8);
      pairs.add(
          new Directions(
              random.ints(sources, -1, targets + 1).map(j -> j == targets ? -1 : j).toArray(),
              random.ints(targets, -1, sources + 1).map(i -> i == sources ? -1 : i).toArray()));
    }
    return pairs;
  }
}
