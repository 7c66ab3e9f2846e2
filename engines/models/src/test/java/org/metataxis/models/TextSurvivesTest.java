package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslatedText;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.AnalyzedSentence;

/** What is no language comes out as it went in, and the rest is written as the corpus writes it. */
class TextSurvivesTest {
  private static final Path INPUTS = Path.of("../files/src/test/resources/inputs");
  private static final TranslationOptions DECODED =
      TranslationOptions.defaults().withMemory(false).withLines(true);

  @TempDir Path folder;

  private Model train(String source, String target, Path corpus) {
    return Training.of(TrainingOptions.of("hiero", source, target))
        .on(ParallelText.of(corpus))
        .run(folder.resolve("model"));
  }

  private Model train(String source, String target, String... pairs) throws IOException {
    return train(
        source,
        target,
        Files.writeString(
            folder.resolve("corpus.tsv"), String.join("\n", pairs).replace(" ¦ ", "\t") + "\n"));
  }

  private Model german() {
    return train("en", "de", INPUTS.resolve("writing/en-de.tsv"));
  }

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(INPUTS.resolve(name)).stream().map(line -> line.split("\t")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "tr", "zh"})
  void spacingAndCaseAreLearned(String language) throws IOException {
    String name = "writing/en-" + language + ".tsv";
    TextTranslator translator = train("en", language, INPUTS.resolve(name)).translator(DECODED);
    for (String[] row : rows(name)) {
      assertThat(translator.translate(row[0]).text()).isEqualTo(row[1]);
    }
  }

  @Test
  void whatIsLearnedHoldsForNewWords() throws IOException {
    Path corpus = INPUTS.resolve("writing/en-fr.tsv");
    TextTranslator translator = train("en", "fr", corpus).translator(DECODED);
    String beforeMark = rows("writing/en-fr.tsv").get(0)[1].replaceAll(".*(.)\\?", "$1");
    assertThat(translator.translate("Zork?").text()).isEqualTo("Zork" + beforeMark + "?");
  }

  @Test
  void protectedSpansComeOutUnchanged() throws IOException {
    TextTranslator translator = german().translator();
    for (String[] row : rows("protected.tsv")) {
      assertThat(translator.translate(row[0]).text())
          .contains(Arrays.copyOfRange(row, 1, row.length));
    }
  }

  @Test
  void spellingsThatReadAlikeAreOneWord() throws IOException {
    TextTranslator translator =
        train(
                "en",
                "de",
                "Open the document. ¦ Öffne das Dokument.",
                "Open the file. ¦ Öffne die Datei.",
                "Change the user's name. ¦ Ändere den Namen des Benutzers.")
            .translator(DECODED.withLines(false));
    List<String[]> rows = new ArrayList<>(rows("spellings.tsv"));
    rows.add(new String[] {"Open the docu-\nment.", "Open the document."});
    for (String[] row : rows) {
      assertThat(tokens(translator, row[0])).isEqualTo(tokens(translator, row[1]));
    }
  }

  private static String tokens(TextTranslator translator, String text) {
    return translator.translate(text).sentences().get(0).translations().get(0).tokens();
  }

  @Test
  void traditionalCharactersAreReadAsSimplifiedOnes() throws IOException {
    TextTranslator translator = train("zh", "en", "学习 ¦ study", "电话 ¦ phone").translator(DECODED);
    assertThat(translator.translate("電話").text()).isEqualTo("phone");
  }

  @Test
  void aTextOfUnknownWordsComesBackUnchanged() throws IOException {
    TextTranslator translator = train("en", "de", "qq ¦ ww", "qqq ¦ www").translator(DECODED);
    List<String> parts =
        List.of(
            "a", "Bc", "ß", "İ", "ﬁ", "ｆ", "’s", "n't", " ", "  ", "\t", "\u00a0", "\u00ad",
            "\u200e", "\u200b", "-", "- ", ".", ",", "?", "¿", "\"", "«", "(", ")", "5", "%s", "/",
            "{0}", "字", "。", "😀", "กา", "\n");
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String text =
          random
              .ints(1 + round % 12, 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      // A line without a word comes out empty.
      String lines = text.replace("\n", "x\n") + "x";
      assertThat(translator.translate(lines).text()).isEqualTo(lines);
    }
  }

  @Test
  void theModelMovesCodesAndNumbersThem() throws IOException {
    TextTranslator translator =
        train(
                "en",
                "de",
                "row %d of table %s ¦ Tabelle %2$s, Zeile %1$d",
                "row ¦ Zeile",
                "table ¦ Tabelle")
            .translator(DECODED);
    assertThat(translator.translate("row %lu of table %-5s").text())
        .isEqualTo("Tabelle %2$-5s, Zeile %1$lu");
  }

  @Test
  void aSpanThatOtherTokensCutComesOutWhole() {
    AnalyzedSentence cut =
        AnalyzedSentence.ofRaw("Open %s now.", List.of("Open", "%", "s", "now", "."));
    assertThat(german().decoder(SearchOptions.defaults()).translate(cut).get(0).text())
        .containsOnlyOnce("%s");
  }

  @Test
  void caseAndLayoutFollowTheSource() throws IOException {
    TextTranslator translator =
        train(
                "en",
                "de",
                "The street is long. ¦ Die Straße ist lang.",
                "the way is long ¦ der Weg ist lang",
                "the street ¦ die Straße",
                "the way ¦ der Weg",
                "is long ¦ ist lang")
            .translator(DECODED);
    assertThat(translator.translate("THE STREET IS LONG.").text())
        .isEqualTo("DIE STRASSE IST LANG.");
    assertThat(translator.translate("  2) the street\tis long  ").text())
        .isEqualTo("  2) die Straße\tist lang  ");
    assertThat(translator.translate("The way is long.").text()).isEqualTo("Der Weg ist lang.");
  }

  @Test
  void abbreviationsAreKnownOrLearned() throws IOException {
    assertThat(
            german()
                .translator()
                .translate(Files.readString(INPUTS.resolve("abbreviations.en.txt")))
                .sentences())
        .hasSize(3);
    TextTranslator translator =
        train("de", "en", "Siehe Anh. Zwei. ¦ See appendix two.", "Es regnet. ¦ It rains.")
            .translator();
    assertThat(
            translator
                .translate(Files.readString(INPUTS.resolve("abbreviations.de.txt")))
                .sentences())
        .hasSize(2);
    assertThat(translator.translate("Es regnet. Siehe Anh. Drei.").sentences()).hasSize(2);
  }

  @Test
  void aUnitThatTrainingSawGetsItsTranslationUnlessAGlossarySaysOtherwise() throws IOException {
    Model model =
        train(
            "en",
            "de",
            "Stop. Look out! ¦ Halt, Vorsicht!",
            "Go ¦ Los",
            "Go ¦ Gehe zu",
            "Go ¦ Gehe zu");
    TranslatedText seen = model.translator().translate("- Stop. Look out!\nGo");
    assertThat(seen.text()).isEqualTo("- Halt, Vorsicht!\nGehe zu");
    assertThat(seen.sentences())
        .map(one -> one.translations().get(0).derivation().kind())
        .containsOnly(StepKind.MEMORY);
    assertThat(
            model
                .translator(DECODED)
                .translate("Go")
                .sentences()
                .get(0)
                .translations()
                .get(0)
                .derivation()
                .kind())
        .isNotEqualTo(StepKind.MEMORY);
    Path glossary = Files.writeString(folder.resolve("terms.tsv"), "Go\tStart\n");
    assertThat(
            model
                .translator(TranslationOptions.defaults().withGlossary(glossary))
                .translate("Go")
                .text())
        .isEqualTo("Start");
  }
}
