package org.metataxis.models.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.models.Examples;

class DependencyLmTest {
  private static final String FIGURE_1 =
      "the/DT/2 boy/NN/4 will/MD/4 find/VB/0 it/PRP/4 interesting/JJ/4";

  @TempDir Path directory;

  private final TrainingCorpus corpus =
      Examples.corpus(Examples.pair(Examples.sentence("x"), FIGURE_1, "1-1"));
  private DependencyLm model;

  @BeforeEach
  void train() {
    corpus.add(
        Examples.pair(
            Examples.sentence("x"), "it/PRP/3 will/MD/3 find/VB/0 the/DT/5 boy/NN/3", "1-1"));
    DependencyLm.train(corpus, false, false, directory);
    model = DependencyLm.open(new MappedDirectory(directory), false);
  }

  private int id(String word) {
    return corpus.vocabularies().target().id(word);
  }

  private double logProb(NgramModel side, String word, String head, String... nearerSiblings) {
    int state = DependencyLm.start(side, id(head));
    for (String sibling : nearerSiblings) {
      state = NgramModel.state(side.step(state, DependencyLm.asSibling(id(sibling))));
    }
    return NgramModel.logProb(side.step(state, DependencyLm.asSibling(id(word))));
  }

  @Test
  void theTreeOfFigure1IsTheProductOfSixProbabilities() {
    EncodedSentence sentence = corpus.pair(0).target();

    assertThat(model.score(sentence.words(), sentence.tree()))
        .isCloseTo(
            model.rootLogProb(id("find"))
                + logProb(model.left(), "will", "find")
                + logProb(model.left(), "boy", "find", "will")
                + logProb(model.left(), "the", "boy")
                + logProb(model.right(), "it", "find")
                + logProb(model.right(), "interesting", "find", "it"),
            within(1e-6));
  }

  @Test
  void eachContextSharesAllItsProbabilityAmongTheDependentsSeenAndTheUnknownWord() {
    for (String[] siblings : new String[][] {{}, {"will"}, {"will", "boy"}, {"the"}}) {
      double sum =
          Stream.of("the", "boy", "will", "it", "never-seen")
              .mapToDouble(word -> Math.pow(10, logProb(model.left(), word, "find", siblings)))
              .sum();

      assertThat(sum).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aWordAsHeadIsNotTheWordAsSibling() {
    assertThat(logProb(model.left(), "the", "boy"))
        .isGreaterThan(logProb(model.left(), "the", "never-seen", "boy") + 0.1);
  }
}
