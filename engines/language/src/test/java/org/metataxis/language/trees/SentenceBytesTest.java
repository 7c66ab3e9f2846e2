package org.metataxis.language.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;

class SentenceBytesTest {
  static List<AnalyzedSentence> sentences() {
    AnalyzedSentence tree =
        Bracketed.sentence("(ROOT (S (NP (DT the) (NN cat)) (VP (VBZ sleeps))))");
    DependencyTree arcs = new DependencyTree(new int[] {1, 2, -1}, List.of("det", "nsubj", "root"));
    return List.of(
        AnalyzedSentence.of(List.of()),
        AnalyzedSentence.ofRaw("a\tb ( 😀", List.of("a\tb", "(", "😀")),
        tree,
        new AnalyzedSentence(tree.words(), tree.tags(), arcs, tree.constituents()));
  }

  @ParameterizedTest
  @MethodSource("sentences")
  void everyLayerComesBackAsItWentIn(AnalyzedSentence sentence) {
    byte[] bytes = SentenceBytes.of(sentence);
    ByteCursor in = ByteCursor.over(bytes);

    assertThat(SentenceBytes.read(in)).isEqualTo(sentence);
    assertThat(in.position()).isEqualTo(bytes.length);
  }
}
