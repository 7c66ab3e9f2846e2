package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.metataxis.base.SharedData;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.trees.heads.HeadRules;

/** The head rules on real trees, against the dependencies that CoreNLP derives from them. */
class HeadRulesAgreementTest {
  private static List<AnalyzedSentence> read(Path file) {
    try (SentenceReader reader =
        SentenceReader.open(file, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      return reader.readAll();
    }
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
