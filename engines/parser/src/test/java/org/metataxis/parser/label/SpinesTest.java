package org.metataxis.parser.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

class SpinesTest {
  private static ConstituentTree phrase(
      String label, int start, int end, ConstituentTree... parts) {
    return new ConstituentTree(label, start, end, List.of(parts));
  }

  /** "The cat saw dogs", whose verb heads three phrases. */
  private static final ConstituentTree PHRASES =
      phrase(
          "ROOT",
          0,
          4,
          phrase("S", 0, 4, phrase("NP", 0, 2), phrase("VP", 2, 4, phrase("NP", 3, 4))));

  private static final DependencyTree ARCS =
      new DependencyTree(new int[] {1, 2, -1, 2}, List.of("det", "nsubj", "root", "obj"));

  @Test
  void aWordsSpineIsThePhrasesThatItHeadsAndTheObjectJoinsBelowTheSubject() {
    Spines spines = Spines.of(PHRASES, ARCS);

    assertThat(spines.labels())
        .containsExactly(List.of(), List.of("NP"), List.of("VP", "S", "ROOT"), List.of("NP"));
    assertThat(spines.levels()).containsExactly(0, 1, 0, 0);
  }

  @Test
  void spinesAndArcsGiveThePhrasesBack() {
    Tree withoutWords = new Tree(null, new int[ARCS.size()], null, ARCS);

    assertThat(Spines.of(PHRASES, ARCS).build(withoutWords, "ROOT")).isEqualTo(PHRASES);
  }
}
