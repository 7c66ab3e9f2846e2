package org.metataxis.chassis.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

class AlignerTest {
  private final Random random = new Random(3);
  private final Bitext text = new Bitext();
  private final List<Alignment> truth = new ArrayList<>();

  @Test
  void recoversReorderingInsertionsAndOneToManyLinks() {
    addSyntheticPairs(1500, 12);
    assertThat(agreementWithTruth(text.align(), 0)).isGreaterThan(0.97);
  }

  @Test
  void alignsAThousandWordPair() {
    addSyntheticPairs(1500, 12);
    addSyntheticPairs(1, 1000);
    assertThat(agreementWithTruth(text.align(), 1500)).isGreaterThan(0.95);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    for (int pair = 0; pair < 1000; pair++) {
      // Unrelated sides leave many links near a threshold, where any rounding would show.
      text.add(noise("s"), noise("t"));
    }
    List<Alignment> alone = alignOn(1);
    assertThat(alone).anyMatch(links -> links.size() > 0);
    assertThat(alignOn(2)).isEqualTo(alone);
    assertThat(alignOn(7)).isEqualTo(alone);
  }

  @Test
  void learnsFromThreePairs() {
    text.add("das haus", "the house").add("das buch", "the book").add("ein buch", "a book");
    assertThat(text.align())
        .map(Alignment::toString)
        .containsExactly("0-0 1-1", "0-0 1-1", "0-0 1-1");
  }

  @Test
  void emptySidesGetNoLinks() {
    assertThat(text.align()).isEmpty();
    text.add("", "").add("a", "").add("", "b");
    assertThat(text.align()).map(Alignment::toString).containsExactly("", "", "");
    assertThat(text.add("a", "b").align())
        .map(Alignment::toString)
        .containsExactly("", "", "", "0-0");
  }

  @Test
  void spellingLinksWordsSeenOnce() {
    addSyntheticPairs(300, 12);
    text.add("s1 oslo 1984 s2", "t1 1984 oslo t2");
    assertThat(text.align().get(300)).hasToString("0-0 1-2 2-1 3-3");
  }

  @Test
  void anOverlongPairIsLeftUnalignedWithAWarning() {
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    text.add("a", "b").add("a ".repeat(Aligner.MAX_WORDS + 1), "b");
    assertThat(text.align(new Aligner(new Workers(1), progress), Symmetrization.GROW_POSTERIOR))
        .map(Alignment::toString)
        .containsExactly("0-0", "");
    assertThat(warnings).singleElement().asString().contains("pair 2");
  }

  private List<Alignment> alignOn(int threads) {
    return text.align(
        new Aligner(new Workers(threads), Progress.SILENT), Symmetrization.GROW_POSTERIOR);
  }

  private String noise(String prefix) {
    return random
        .ints(1 + random.nextInt(15), 0, 200)
        .mapToObj(word -> prefix + word)
        .collect(Collectors.joining(" "));
  }

  /** Word sN becomes tN, every tenth also uN; some neighbours swap, and a particle creeps in. */
  private void addSyntheticPairs(int pairs, int length) {
    for (int pair = 0; pair < pairs; pair++) {
      int[] words = random.ints(length, 0, 150).toArray();
      List<Integer> order = new ArrayList<>(IntStream.range(0, length).boxed().toList());
      for (int i = 1; i < length; i += 2) {
        if (random.nextInt(4) == 0) {
          Collections.swap(order, i - 1, i);
        }
      }
      List<String> target = new ArrayList<>();
      Alignment.Builder links = new Alignment.Builder();
      for (int i : order) {
        if (random.nextInt(8) == 0) {
          target.add("particle");
        }
        for (String prefix : words[i] % 10 == 0 ? List.of("t", "u") : List.of("t")) {
          links.link(i, target.size());
          target.add(prefix + words[i]);
        }
      }
      text.add(
          Arrays.stream(words).mapToObj(word -> "s" + word).collect(Collectors.joining(" ")),
          String.join(" ", target));
      truth.add(links.build());
    }
  }

  /** Returns the F-measure of the pairs from {@code first} on. */
  private double agreementWithTruth(List<Alignment> found, int first) {
    double shared = 0;
    double all = 0;
    for (int pair = first; pair < truth.size(); pair++) {
      Alignment links = found.get(pair);
      all += links.size() + truth.get(pair).size();
      for (int link = 0; link < links.size(); link++) {
        shared += truth.get(pair).contains(links.source(link), links.target(link)) ? 2 : 0;
      }
    }
    return shared / all;
  }
}
