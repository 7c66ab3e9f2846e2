package org.metataxis.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.SharedData;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.trees.heads.HeadRules;

class HeadRulesTest {
  private static List<AnalyzedSentence> read(Path file) {
    try (SentenceReader reader =
        SentenceReader.open(file, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      return reader.readAll();
    }
  }

  @Test
  void englishContentWordsHeadTheirAuxiliariesAndCopulas(@TempDir Path folder) throws IOException {
    String trees =
        """
        (ROOT (S (NP (DT The) (NN cat)) (VP (VBZ has) (VP (VBN slept) (PP (IN on) (NP (NNS mats))))) (. .)))
        (ROOT (S (NP (NP (NNP Ann) (POS 's)) (NN dog)) (VP (VBZ is) (ADJP (JJ big)))))
        """;
    HeadRules rules = HeadRules.forLanguage("en-GB").orElseThrow();
    assertThat(read(Files.writeString(folder.resolve("a.penn"), trees)))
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
  void theRulesKnowUniversalTags(String language, String tree, String arcs, @TempDir Path folder)
      throws IOException {
    AnalyzedSentence sentence = read(Files.writeString(folder.resolve("a.penn"), tree)).get(0);

    assertThat(HeadRules.forLanguage(language).orElseThrow().complete(sentence).dependencies())
        .hasToString(arcs);
  }

  @Test
  void chineseArcsAgreeWithCoreNlp() {
    HeadRules rules = HeadRules.forLanguage("zh").orElseThrow();
    for (String split : List.of("dev", "test")) {
      List<AnalyzedSentence> trees = read(SharedData.file("data/talks/" + split + ".zh.penn"));
      List<AnalyzedSentence> peers = read(SharedData.file("data/talks/" + split + ".zh.conllu"));
      double words = 0;
      int heads = 0;
      int labels = 0;
      for (int s = 0; s < trees.size(); s++) {
        DependencyTree ours = rules.complete(trees.get(s)).dependencies();
        DependencyTree theirs = peers.get(s).dependencies();
        for (int word = 0; word < ours.size(); word++, words++) {
          if (ours.head(word) == theirs.head(word)) {
            heads++;
            labels += ours.relation(word).equalsIgnoreCase(theirs.relation(word)) ? 1 : 0;
          }
        }
      }
      System.out.printf(
          Locale.ROOT, "%s: heads %.4f, labelled %.4f%n", split, heads / words, labels / words);
      assertThat(heads / words).isGreaterThan(0.95);
      assertThat(labels / words).isGreaterThan(0.88);
    }
  }
}
