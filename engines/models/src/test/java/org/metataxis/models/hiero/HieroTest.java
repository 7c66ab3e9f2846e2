package org.metataxis.models.hiero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

/** The example of Chiang 2007, sections 1 and 3.2. */
class HieroTest {
  private static final SentencePair PAIR =
      Examples.pair(
          Examples.sentence("与 北韩 有 邦交"),
          "have diplomatic relations with North Korea",
          "1-4 2-5 2-6 3-1 4-2 4-3");

  @Test
  void twoGapsSwapAroundTheWordsBetweenThem() {
    Set<String> rules = Examples.rules(new Hiero(), true, PAIR).keySet();

    assertThat(rules)
        .contains(
            "与 x1 有 x2 → have x2 with x1",
            "x1 有 邦交 → have diplomatic relations x1",
            "北韩 → north korea");
    assertThat(rules)
        .noneMatch(
            rule -> rule.matches(".*x1 x2.*→.*") || rule.contains("x3") || rule.startsWith("x1 →"));
  }

  @Test
  void eachInitialPhraseSharesOneCountAmongItsRules() {
    int initialPhrases = 4 + 2 + 1;

    assertThat(
            Examples.rules(new Hiero(), true, PAIR).values().stream()
                .mapToDouble(count -> count)
                .sum())
        .isCloseTo(initialPhrases, within(1e-9));
  }
}
