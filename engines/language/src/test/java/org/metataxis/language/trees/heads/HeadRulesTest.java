package org.metataxis.language.trees.heads;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.trees.Bracketed;

class HeadRulesTest {
  @Test
  void englishContentWordsHeadTheirAuxiliariesAndCopulas() {
    String trees =
        """
        (ROOT (S (NP (DT The) (NN cat)) (VP (VBZ has) (VP (VBN slept) (PP (IN on) (NP (NNS mats))))) (. .)))
        (ROOT (S (NP (NP (NNP Ann) (POS 's)) (NN dog)) (VP (VBZ is) (ADJP (JJ big)))))
        """;
    HeadRules rules = HeadRules.forLanguage("en-GB").orElseThrow();
    assertThat(trees.lines().map(Bracketed::sentence))
        .map(sentence -> String.valueOf(rules.complete(sentence).dependencies()))
        .containsExactly(
            "[1, 3, 3, -1, 3, 4, 3][det, nsubj, aux, root, prep, pobj, punct]",
            "[2, 0, 4, 4, -1][poss, possessive, nsubj, cop, root]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          en; (ROOT (S (NP (DET The) (ADJ old) (NOUN cat)) (VP (AUX has) (VP (VERB slept) (PP (ADP on) (NP (NOUN mats))))) (PUNCT .))); \
          [2, 2, 4, 4, -1, 4, 5, 4][det, amod, nsubj, aux, root, prep, pobj, punct]
          en; (ROOT (S (NP (NP (PROPN Ann) (PART 's)) (NOUN dog)) (VP (AUX is) (ADJP (ADV very) (ADJ big))))); \
          [2, 0, 5, 5, 5, -1][poss, possessive, nsubj, cop, advmod, root]
          zh; (ROOT (IP (NP (NOUN 妈妈) (CCONJ 和) (PRON 我)) (VP (PP (ADP 在) (NP (NOUN 家))) (VP (VERB 喝) (NP (NOUN 茶)))) (PUNCT 。))); \
          [2, 2, 5, 5, 3, -1, 5, 5][conj, cc, nsubj, prep, pobj, root, dobj, punct]
          """)
  void theRulesKnowUniversalTags(String language, String tree, String arcs) {
    AnalyzedSentence sentence = Bracketed.sentence(tree);

    assertThat(HeadRules.forLanguage(language).orElseThrow().complete(sentence).dependencies())
        .hasToString(arcs);
  }
}
