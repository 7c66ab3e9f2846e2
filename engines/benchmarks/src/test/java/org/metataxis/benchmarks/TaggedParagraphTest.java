package org.metataxis.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TaggedParagraphTest {
  private static List<TaggedParagraph> paragraphs(String... lines) {
    return Stream.of(lines).map(TaggedParagraph::of).toList();
  }

  @Test
  void tagF1CountsEnclosedWordsWhereTheReferenceHasTheTagsOfItsSource() {
    double f1 =
        TaggedParagraph.f1(
            paragraphs("<p>a <b>new file</b></p>", "<p><i>left out</i></p>"),
            paragraphs("<p><b>eine Neue Datei</b></p>", "<p><i>falsch</i></p>"),
            paragraphs("<p>eine <b>neue Datei</b></p>", "<p>ausgelassen</p>"));

    // Precision is 2/3 and recall 1.
    assertThat(f1).isEqualTo(80);
  }
}
