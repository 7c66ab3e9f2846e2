package org.metataxis.models.hiero;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;
import org.metataxis.models.dep2str.Dep2Str;

class GappedRulesTest {
  private static final SentencePair CLAUSE =
      Examples.pair(
          Examples.sentence("奶奶/NN/2 做/VV/4 的/DEC/2 汤/NN/0"),
          "soup that grandma makes",
          "1-3 2-4 3-2 4-1");

  @Test
  void aGapHasTheTagOfTheHeadThatFilledIt() {
    assertThat(Examples.rules(new Dep2Str(), false, CLAUSE))
        .containsKey("x1:VV 的 汤 → soup that x1")
        .doesNotContainKeys("x1 的 汤 → soup that x1", "x1:NN 的 汤 → soup that x1");
  }

  @Test
  void aSpanWithTwoHeadsFillsNoGap() {
    TrainingCorpus corpus = Examples.corpus(CLAUSE);
    GapLabels labels = GapLabels.byHeadTag(corpus.pair(0).source());
    Vocabulary tags = corpus.vocabularies().labels();

    assertThat(labels.of(0, 3)).isEqualTo(SymbolRole.CATEGORY.symbol(tags.id("VV")));
    assertThat(labels.of(0, 4)).isEqualTo(SymbolRole.CATEGORY.symbol(tags.id("NN")));
    assertThat(labels.of(2, 4)).isEqualTo(GapLabels.NONE);
  }
}
