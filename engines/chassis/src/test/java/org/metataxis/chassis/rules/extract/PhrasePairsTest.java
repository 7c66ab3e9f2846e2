package org.metataxis.chassis.rules.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.core.text.Alignment;

class PhrasePairsTest {
  private static final int LENGTH = 5;

  /** Each word's id is its position. */
  private static final EncodedSentence SENTENCE =
      new EncodedSentence(IntStream.range(0, LENGTH).toArray(), new int[0], new int[0], null, null);

  private record Phrase(List<Integer> source, List<Integer> target) {}

  private static List<Phrase> extracted(Alignment links, int maxLength, boolean everyWord) {
    List<Phrase> phrases = new ArrayList<>();
    RuleSink sink =
        (table, rule, count) ->
            phrases.add(
                new Phrase(
                    rule.source.intStream().map(SymbolRole::id).boxed().toList(),
                    List.copyOf(rule.target)));
    new PhrasePairs(0, maxLength, everyWord)
        .extract(new AlignedPair(SENTENCE, SENTENCE, links), sink);
    return phrases;
  }

  private static List<List<Integer>> spans() {
    List<List<Integer>> spans = new ArrayList<>();
    for (int start = 0; start < LENGTH; start++) {
      for (int end = start + 1; end <= LENGTH; end++) {
        spans.add(IntStream.range(start, end).boxed().toList());
      }
    }
    return spans;
  }

  /** Koehn et al. 2003: a link lies inside, and none leaves. Ours also ends near a link. */
  private static boolean isConsistent(Phrase phrase, Alignment links) {
    IntSummaryStatistics linked = new IntSummaryStatistics();
    for (int link = 0; link < links.size(); link++) {
      boolean inside = phrase.source().contains(links.source(link));
      if (inside != phrase.target().contains(links.target(link))) {
        return false;
      }
      if (inside) {
        linked.accept(links.target(link));
      }
    }
    return linked.getCount() > 0
        && phrase.target().stream()
            .allMatch(word -> word >= linked.getMin() - 2 && word <= linked.getMax() + 2);
  }

  @Test
  void thePhrasesAreAllPairsOfSpansThatAreConsistentWithTheLinks() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Alignment.Builder builder = new Alignment.Builder();
      for (int left = random.nextInt(7); left > 0; left--) {
        builder.link(random.nextInt(LENGTH), random.nextInt(LENGTH));
      }
      Alignment links = builder.build();
      List<Phrase> expected =
          spans().stream()
              .filter(source -> source.size() <= 3)
              .flatMap(source -> spans().stream().map(target -> new Phrase(source, target)))
              .filter(phrase -> isConsistent(phrase, links))
              .toList();

      assertThat(extracted(links, 3, false))
          .as("%s", links)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void aWordThatFormsNoPhraseCanStillGetItsLinkedWordOrNothing() {
    Alignment links = new Alignment.Builder().link(0, 0).link(1, 0).build();

    assertThat(extracted(links, 1, false)).isEmpty();
    assertThat(extracted(links, 1, true))
        .hasSize(LENGTH)
        .contains(new Phrase(List.of(1), List.of(0)), new Phrase(List.of(2), List.of()));
  }
}
