package org.metataxis.models.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.models.Examples;

class OtherFormsTest {
  @TempDir Path folder;

  /**
   * Twelve nouns show that -a and -om are endings of one stem. The corpus has "tablicom" only as
   * the translation of another word.
   */
  private Model train(boolean otherForms) {
    List<SentencePair> pairs = new ArrayList<>();
    for (char letter = 'a'; letter < 'm'; letter++) {
      pairs.add(Examples.pair(Examples.sentence("noun" + letter), "stem" + letter + "a", "1-1"));
      pairs.add(
          Examples.pair(
              Examples.sentence("with noun" + letter), "s stem" + letter + "om", "1-1 2-2"));
    }
    for (int copy = 0; copy < 20; copy++) {
      pairs.add(Examples.pair(Examples.sentence("table"), "tablica", "1-1"));
      pairs.add(Examples.pair(Examples.sentence("with sheet"), "s tablicom", "1-1 2-2"));
    }
    return Examples.train(
        TrainingOptions.of("hiero", "xx", "yy")
            .withOption("other-forms", Boolean.toString(otherForms)),
        pairs,
        folder.resolve("model" + otherForms));
  }

  private static List<String> list(Model model) {
    return model
        .decoder(SearchOptions.defaults().withNbest(10))
        .translate(Examples.sentence("with table"))
        .stream()
        .map(TranslatedSentence::tokens)
        .toList();
  }

  @Test
  void aFormThatWasNeverLinkedToTheWordIsOffered() {
    assertThat(list(train(false))).doesNotContain("s tablicom");
    Model model = train(true);
    assertThat(list(model)).contains("s tablicom");
    assertThat(Examples.best(model, Examples.sentence("table")).tokens()).isEqualTo("tablica");
  }
}
