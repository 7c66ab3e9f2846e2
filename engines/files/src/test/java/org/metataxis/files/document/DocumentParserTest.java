package org.metataxis.files.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.language.reading.sentences.SentenceSplitter;

class DocumentParserTest {
  private static List<DocumentPart> read(String language, String text) throws IOException {
    List<DocumentPart> pieces = new ArrayList<>();
    new DocumentParser(
            new ReadContext(
                new ReadOptions(language, false, null),
                false,
                null,
                new SentenceSplitter(language)::split))
        .read(
            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "in.txt", pieces::add);
    return pieces;
  }

  private static List<String> sentences(String language, String text) throws IOException {
    return read(language, text).stream()
        .filter(DocumentPart.Sentence.class::isInstance)
        .map(piece -> ((DocumentPart.Sentence) piece).segment().unwrapped())
        .toList();
  }

  @Test
  void abbreviationsInitialsAndNumbersEndNoSentence() throws IOException {
    assertThat(sentences("en", "Mr. Lee met Dr. J. Smith. So did I. Why?\n1. Pay 3.50 now."))
        .containsExactly("Mr. Lee met Dr. J. Smith.", "So did I.", "Why?", "1. Pay 3.50 now.");
    assertThat(sentences("de", "Er kam am 3. Oktober. Sie ging."))
        .containsExactly("Er kam am 3. Oktober.", "Sie ging.");
    assertThat(sentences("zh", "他说：“好。”我走了！你呢？")).containsExactly("他说：“好。”", "我走了！", "你呢？");
  }

  @Test
  void aWrappedLineGoesOnButAHeadingOrAnItemDoesNot() throws IOException {
    String line = "This line is long enough to have been wrapped by";
    assertThat(sentences("en", "A heading\n" + line + "\n  an editor.\n" + line + "\n- an item"))
        .containsExactly("A heading", line + " an editor.", line, "- an item");
    String han = "字".repeat(35);
    assertThat(sentences("zh", "标题\n" + han + "\n结束。")).containsExactly("标题", han + "结束。");
  }

  @Test
  void thePiecesSpellTheDocument() throws IOException {
    List<String> parts =
        List.of(
            "word ",
            "Long words fill the line ",
            ". ",
            "。",
            "\n",
            "\n\n",
            "\t",
            "　",
            "😀",
            "Mr. ",
            "A.");
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(30, 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining("", "", "\n"));
      StringBuilder spelled = new StringBuilder();
      for (DocumentPart piece : read("en", text)) {
        if (piece instanceof DocumentPart.Space space) {
          assertThat(space.text()).isBlank();
          spelled.append(space.text());
        } else {
          spelled.append(((DocumentPart.Sentence) piece).segment().text());
        }
      }
      assertThat(spelled.toString()).isEqualTo(text);
    }
  }
}
