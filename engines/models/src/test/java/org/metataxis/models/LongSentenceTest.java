package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TermSpan;

/** Every model translates a sentence of any shape, up to the limits, without losing a word. */
class LongSentenceTest {
  private static final int WORDS = 1500;

  @TempDir static Path directory;

  static List<String> models() {
    return Model.names();
  }

  /** Every hundred-and-first word is a comma, and the others are known nouns. */
  private static AnalyzedSentence sentence(int size, IntUnaryOperator heads, ConstituentTree root) {
    List<String> words =
        IntStream.range(0, size).mapToObj(i -> i % 101 == 60 ? "," : "sn" + (1 + i % 7)).toList();
    List<String> tags = Collections.nCopies(size, "NN");
    return new AnalyzedSentence(
        words, tags, new DependencyTree(IntStream.range(0, size).map(heads).toArray(), tags), root);
  }

  private static ConstituentTree nested(int size, int depth) {
    ConstituentTree tree = new ConstituentTree("NP", depth - 1, size, List.of());
    for (int start = depth - 2; start >= 0; start--) {
      tree = new ConstituentTree("NP", start, size, List.of(tree));
    }
    return tree;
  }

  @ParameterizedTest
  @MethodSource("models")
  void aDeepOrWideSentenceIsCutAndJoinedAgain(String name) {
    Model model =
        Examples.train(
            TrainingOptions.of(name, "xx", "yy"),
            new ToyLanguage(1).pairs(300),
            directory.resolve(name));
    Decoder decoder = model.decoder(SearchOptions.defaults().withBeam(2).withNbest(3));
    AnalyzedSentence deep = sentence(WORDS, word -> word - 1, nested(WORDS, Limits.DEPTH));
    AnalyzedSentence wide =
        sentence(WORDS, word -> word == WORDS / 2 ? -1 : WORDS / 2, nested(WORDS, 1));

    for (AnalyzedSentence source : List.of(deep, wide)) {
      TranslatedSentence translation =
          decoder.translate(source, List.of(new TermSpan(700, 0, 701, 3, "The Term"))).get(0);

      assertThat(translation.text()).containsOnlyOnce("The Term");
      Alignment links = translation.alignment();
      assertThat(IntStream.range(0, links.size()).map(links::source).distinct()).hasSize(WORDS);
      for (int link = 0; link < links.size(); link++) {
        int word = links.source(link);
        String expected =
            word == 700 || word == 701 ? "The|Term" : source.words().get(word).replace('s', 't');
        assertThat(translation.target().words().get(links.target(link))).matches(expected);
      }
      Step top = translation.derivation();
      assertThat(top.source()).isEqualTo(new Span(0, WORDS));
      assertThat(top.children().get(0).source())
          .as("the first cut, after the comma")
          .isEqualTo(new Span(0, 61));
      assertThat(top.preorder().stream().mapToDouble(Step::score).sum())
          .isCloseTo(translation.score(), within(0.01));
      assertThat(translation.target().has(Layer.DEPENDENCIES))
          .isEqualTo(model.manifest().weights().containsKey("depLm"));
    }

    assertThatThrownBy(
            () ->
                decoder.translate(
                    sentence(WORDS, word -> word - 1, nested(WORDS, Limits.DEPTH + 1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("deeper than the limit of 500");
    assertThatThrownBy(() -> decoder.translate(sentence(Limits.WORDS + 1, word -> word - 1, null)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 100000 words");
  }
}
