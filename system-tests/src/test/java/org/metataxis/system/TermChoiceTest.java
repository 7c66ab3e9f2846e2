package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of a termbase's terms a translation gets, and in which form. */
class TermChoiceTest {
  private static SmallModel model;

  @BeforeAll
  static void train(@TempDir Path folder) throws IOException {
    model = SmallModel.trainedIn(folder);
  }

  private Path termbase(String concept, String source, String terms) throws IOException {
    return model.file(
        "terms.tbx",
        "<martif><termEntry %s><langSet xml:lang='en'><tig><term>%s</term></tig></langSet><langSet xml:lang='de'>%s</langSet></termEntry></martif>"
            .formatted(concept, source, terms));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<termNote type='forbidden'>true</termNote>",
        "<termNote type='non-preferred'/>",
        "<termNote type='administrativeStatus'>deprecatedTerm-admn-sts</termNote>",
        "<termNote type='usageStatus'>nonPreferred</termNote>",
        "<termNote type='termStatus'>Do not use</termNote>"
      })
  void aTermThatIsNotWantedIsNeverPrescribed(String status) throws IOException {
    Path terms =
        termbase(
            "",
            "table",
            "<tig><term>Tafel</term>" + status + "</tig><tig><term>Liste</term></tig>");

    assertThat(model.translate("the table", "--glossary", terms)).contains("Liste");
  }

  @Test
  void aPreferredTermWinsAndAForbiddenOneGivesWayIfItCan() throws IOException {
    String forbidden = "weblate-flags='forbidden'";

    assertThat(model.translate("the table")).contains("Tisch");
    assertThat(
            model.translate(
                "the table",
                "--glossary",
                termbase(
                    "",
                    "table",
                    "<tig><term>Tafel</term></tig><tig><term>Liste</term><termNote type='preferred'>true</termNote></tig>")))
        .contains("Liste");
    assertThat(
            model.translate(
                "the table",
                "--glossary",
                termbase(forbidden, "table", "<tig><term>Tisch</term></tig>")))
        .contains("Tabelle");
    assertThat(
            model.translate(
                "the file",
                "--glossary",
                termbase(forbidden, "file", "<tig><term>Feile</term></tig>")))
        .contains("Feile");
  }

  @Test
  void termsAreExactUnlessTheyMayBeInflected() throws IOException {
    Path terms = model.file("terms.tsv", "dog\tHund\nquick\tschnell\n");

    assertThat(model.translate("two dogs dog.txt", "--glossary", terms))
        .contains("dogs", "dog.txt");
    assertThat(model.translate("two dogs dog.txt", "--glossary", terms, "--inflect-terms"))
        .contains("Hunde ", "dog.txt");
    assertThat(model.translate("Quick dog", "--glossary", terms)).isEqualTo("schnell Hund");
    assertThat(model.translate("Quick dog", "--glossary", terms, "--inflect-terms"))
        .startsWith("Schnell Hund");
  }
}
