package org.metataxis.models.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.RankedRules;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;

class KeptWordsTest {
  private static final int[] WORD = {7};
  private static final Rule NOTHING = Rule.ordering(WORD, new int[0], Features.NONE);

  @Test
  void aWordThatIsOnlyEverDroppedHasNoRules() {
    assertThat(new KeptWords.Filter().beside((symbols, length) -> NOTHING).find(WORD)).isNull();
  }

  @Test
  void aParticleThatIsMostlyDroppedKeepsAllItsRules() {
    RuleList rules =
        new RankedRules(
            List.of(
                new RankedRules.Entry(NOTHING, 0),
                new RankedRules.Entry(Rule.ordering(WORD, new int[] {9}, Features.NONE), -5)));
    assertThat(new KeptWords.Filter().beside((symbols, length) -> rules).find(WORD))
        .isSameAs(rules);
  }
}
