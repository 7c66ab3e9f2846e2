package org.metataxis.chassis.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;

/** A made-up corpus in which "is" follows each subject, and has no source word. */
class TreeLinksTest {
  private static final DependencyTree SUBJECT =
      new DependencyTree(new int[] {2, 0, 3, -1}, List.of("assmod", "assm", "nsubj", "root"));

  private final TrainingCorpus corpus =
      new TrainingCorpus(Set.of(Layer.TAGS, Layer.DEPENDENCIES), Set.of());

  /** Adds "pot 的 soup hot", with the target "soup of pot is hot". */
  private void add(String particle, String tag) {
    corpus.add(
        new SentencePair(
            new AnalyzedSentence(
                List.of("pot", particle, "soup", "hot"),
                List.of("NN", tag, "NN", "VA"),
                SUBJECT,
                null),
            AnalyzedSentence.of(List.of("soup", "of", "pot", "is", "hot")),
            null));
  }

  private static Alignment links(int... ofParticle) {
    Alignment.Builder links = new Alignment.Builder().link(0, 2).link(2, 0).link(3, 4);
    IntStream.of(ofParticle).forEach(target -> links.link(1, target));
    return links.build();
  }

  private Alignment mended(Alignment given, Alignment usual) {
    IntStream.range(0, 30).forEach(copy -> add("的", "DEG"));
    return new ParticleLinks(corpus, Collections.nCopies(corpus.size(), usual))
        .mended(corpus.pair(0, given));
  }

  @Test
  void aParticleKeepsOnlyItsLinksWithinItsPhrase() {
    assertThat(mended(links(1, 3), links())).isEqualTo(links(1));
  }

  @Test
  void aWordThatIsUsuallyTranslatedMayLeaveItsPhrase() {
    assertThat(mended(links(3), links(3))).isEqualTo(links(3));
  }

  @Test
  void aFurtherUseOfAWordIsAWordOfItsOwnIfItIsCommon() {
    IntStream.range(0, 40).forEach(copy -> add("的", "DEG"));
    IntStream.range(0, 25).forEach(copy -> add("的", "DEC"));
    add("的", "SP");

    UsesOfWords uses = new UsesOfWords(corpus);

    int usual = corpus.vocabularies().source().id("的");
    assertThat(uses.sentences.get(0)[1]).isEqualTo(usual);
    assertThat(uses.sentences.get(40)[1]).isNotEqualTo(usual).isEqualTo(uses.sentences.get(64)[1]);
    assertThat(uses.sentences.get(65)[1]).isEqualTo(usual);
  }
}
