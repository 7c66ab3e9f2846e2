package org.metataxis.models.cons2str;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

class Cons2StrTest {
  private static final ConstituentTree TREE =
      new ConstituentTree("VP", 0, 3, List.of(new ConstituentTree("PP", 0, 2, List.of())));

  private static Set<String> rules(String links) {
    SentencePair pair =
        Examples.pair(Examples.sentence("在/P/3 家/NN/1 吃/VV/0", TREE), "eat at home", links);
    return Examples.rules(new Cons2Str(), true, pair).keySet().stream()
        .filter(rule -> rule.contains("x1"))
        .collect(Collectors.toSet());
  }

  @Test
  void everyChoiceOfFrontierNodesGivesAMinimalOrComposedRule() {
    // PP has 2 x 2 expansions. VP has those or a variable, times two for the verb. Each has one
    // without variables.
    assertThat(rules("1-2 2-3 3-1"))
        .hasSize((4 - 1) + (5 * 2 - 1))
        .contains(
            "VP(x1:PP x2:VV) → x2 x1",
            "PP(x1:P x2:NN) → x1 x2",
            "VP(PP(P(在) x1:NN) x2:VV) → x2 at x1");
  }

  @Test
  void aNodeThatIsNoPhrasePairIsNeitherRootNorVariable() {
    assertThat(rules("1-2 3-2 2-3 3-1")).containsExactly("VP(PP(P(在) x1:NN) VV(吃)) → eat at x1");
  }
}
