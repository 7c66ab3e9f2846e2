package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.base.threads.Workers;
import org.metataxis.cli.Run;
import org.metataxis.core.decode.Invariants;
import org.metataxis.core.engine.Glossary;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.engine.SentenceResult;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;

@ExtendWith(SampleModels.Shared.class)
class ProjectMemoryTest {
  private static final Map<String, String> VERBS =
      new TreeMap<>(
          Map.of("Open", "Öffnen", "Close", "Schließen", "Print", "Drucken", "Delete", "Löschen"));
  private static final Map<String, String> NOUNS =
      new TreeMap<>(
          Map.of(
              "file", "Datei", "table", "Tabelle", "page", "Seite", "list", "Liste", "line",
              "Zeile"));
  private static final String LONG = "Press “Start” to send the file to all members of the team.";
  private static final String LONG_TRANSLATION = "Mit „Start“ geht die Datei an das ganze Team.";

  @TempDir static Path folder;
  private static Model model;

  @BeforeAll
  static void train() throws IOException {
    List<String> pairs = new ArrayList<>(List.of(LONG + "\t" + LONG_TRANSLATION));
    VERBS.forEach(
        (verb, verbs) ->
            NOUNS.forEach(
                (noun, nouns) -> {
                  pairs.add("%s the %s.\t%s Sie die %s.".formatted(verb, noun, verbs, nouns));
                  pairs.add(
                      "%s the %s now.\t%s Sie jetzt die %s.".formatted(verb, noun, verbs, nouns));
                }));
    NOUNS.forEach(
        (noun, nouns) -> {
          pairs.add("The %s is empty.\tDie %s ist leer.".formatted(noun, nouns));
          pairs.add("The %s is open now.\tDie %s ist jetzt offen.".formatted(noun, nouns));
          pairs.add("the %s\tdie %s".formatted(noun, nouns));
          pairs.add("a %s\teine %s".formatted(noun, nouns));
          pairs.add("now\tjetzt");
        });
    Run.training(
            folder.resolve("model"),
            "--corpus",
            Files.write(folder.resolve("pairs.tsv"), pairs),
            "--model",
            "hiero")
        .lines();
    model = Model.load(folder.resolve("model"));
  }

  private static ProjectMemory memory(Path file, String... texts) {
    ProjectMemory memory = ProjectMemory.open(List.of(file), "en", "de");
    for (int i = 0; i < texts.length; i += 2) {
      memory.add(texts[i], texts[i + 1]);
    }
    return memory;
  }

  private static TextTranslator learning(ProjectMemory memory) {
    return model.translator(TranslationOptions.defaults().withProjectMemory(memory));
  }

  private static TranslatedSentence best(TextTranslator translator, String text) {
    return translator.translate(text).sentences().get(0).translations().get(0);
  }

  @Test
  void aCorrectionCountsFromTheNextSentenceOnAndTeachesItsNewWord(@TempDir Path own) {
    ProjectMemory memory = memory(own.resolve("memory.tmx"));
    TextTranslator translator = learning(memory);
    assertThat(translator.translate("The toolbar is empty.").text()).contains("toolbar");
    memory.add("Open the toolbar.", "Öffnen Sie die Symbolleiste.");
    assertThat(translator.translate("The toolbar is empty.").text())
        .isEqualTo("Die Symbolleiste ist leer.");
    assertThat(
            Run.withInput(
                    "Close the toolbar now.",
                    "translate",
                    folder.resolve("model"),
                    "--memory",
                    own.resolve("memory.tmx"))
                .lines())
        .containsExactly("Schließen Sie jetzt die Symbolleiste.");
  }

  @Test
  void aCorrectedWordOutranksWhatTheModelAlwaysSaw(@TempDir Path own) {
    TextTranslator translator =
        learning(
            memory(own.resolve("memory.tsv"), "Open the list.", "Öffnen Sie die Aufstellung."));
    assertThat(
            translator
                .with(translator.request().withMemory(false))
                .translate("The list is empty.")
                .text())
        .isEqualTo("Die Aufstellung ist leer.");
  }

  @Test
  void theLaterEntryOutranksTheEarlierAndTrainingAndTheGlossaryOutranksAll(@TempDir Path own) {
    TextTranslator translator =
        learning(
            memory(
                own.resolve("memory.csv"),
                "Open the file.",
                "Datei auf!",
                "Open the file.",
                "Bitte die Datei öffnen."));
    assertThat(translator.translate("Open the file.").text()).isEqualTo("Bitte die Datei öffnen.");
    assertThat(
            translator
                .with(translator.request().withGlossary(Glossary.of(Map.of("file", "Akte"))))
                .translate("Open the file.")
                .text())
        .isEqualTo("Bitte die Akte öffnen.");
  }

  @Test
  void aSentenceThatSharesOnlyPunctuationWithTheMemoryTranslatesAsWithoutIt(@TempDir Path own) {
    TextTranslator translator =
        learning(
            memory(
                own.resolve("memory.tmx"), "Wait, please.", "Drucken Sie, bitte, die leer Seite."));
    for (String text : List.of("Print the page, the list.", "The line is empty now.")) {
      assertThat(best(translator, text))
          .usingRecursiveComparison()
          .isEqualTo(best(model.translator(), text));
    }
  }

  @Test
  void aNearMatchKeepsItsTranslationWhateverItsQuotationMarksAndSaysWhatItIs() {
    assertThat(model.translator().translate(LONG.replaceAll("[“”]", "\"")).text())
        .isEqualTo(LONG_TRANSLATION);
    TranslatedSentence repaired = best(model.translator(), LONG.replace("file", "table"));
    assertThat(repaired.text()).isEqualTo(LONG_TRANSLATION.replace("Datei", "Tabelle"));
    assertThat(repaired.match())
        .contains(new NearMatch(LONG, LONG_TRANSLATION, 1 - 1.0 / 15, NearMatch.Origin.TRAINING));
    assertThat(repaired.derivation().preorder())
        .filteredOn(step -> step.kind() == StepKind.MATCH)
        .isNotEmpty()
        .allSatisfy(step -> assertThat(step.rule()).startsWith("93% like “" + LONG + "”"));
    assertThat(
            best(
                    model.translator(TranslationOptions.defaults().withMemory(false)),
                    LONG.replace("file", "table"))
                .match())
        .isEmpty();
  }

  @Test
  void translationsThatDisagreeLowerTheConfidenceUnlessTheContextDecides(@TempDir Path own)
      throws IOException {
    Path catalog =
        Files.writeString(
            own.resolve("de.po"),
            """
        msgctxt "command"
        msgid "Open"
        msgstr "Öffnen"

        msgctxt "status"
        msgid "Open"
        msgstr "Offen"
        """);
    Path template =
        Files.writeString(
            own.resolve("app.pot"),
            Files.readString(catalog).replaceAll("msgstr .*", "msgstr \"\""));
    Run.training(own.resolve("model"), "--corpus", catalog, "--model", "hiero").lines();
    try (Model trained = Model.load(own.resolve("model"))) {
      for (TextTranslator translator : List.of(trained.translator(), learning(memory(catalog)))) {
        assertThat(best(translator, "Open").confidence()).isEqualTo(0.5);
        translator.translate(template, own.resolve("out.po"));
        assertThat(Files.readString(own.resolve("out.po")))
            .containsSubsequence("confidence 1.00", "Öffnen", "confidence 1.00", "Offen");
      }
    }
  }

  @Test
  void pairsThatAreAddedWhileOthersTranslateAllCount(@TempDir Path own) {
    ProjectMemory memory = memory(own.resolve("memory.tmx"));
    TextTranslator translator = learning(memory);
    new Workers(4)
        .forEach(
            24,
            number -> {
              String word = "w" + (char) ('a' + number);
              memory.add("Open the " + word + "ord.", "Öffnen Sie die " + word + "ort.");
              assertThat(translator.translate("The " + word + "ord is empty.").text())
                  .isEqualTo("Die " + word + "ort ist leer.");
            });
    assertThat(memory(own.resolve("memory.tmx")).size()).isEqualTo(24);
  }

  @Test
  void aMissingMemoryOrOneOfOtherLanguagesIsRefused(@TempDir Path own) {
    Run.withInput("Open", "translate", folder.resolve("model"), "--memory", own.resolve("none.tmx"))
        .assertRefused("none.tmx");
    assertThatThrownBy(
            () -> learning(ProjectMemory.open(List.of(own.resolve("fr.tmx")), "en", "fr")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("en to fr");
  }

  @ParameterizedTest
  @MethodSource("org.metataxis.core.engine.Model#names")
  void everyModelLearnsAndItsTranslationsKeepTheirInvariants(
      String name, SampleModels models, @TempDir Path own) throws IOException {
    List<AnalyzedSentence> sources = sentences("dev.zh.conllu", SAMPLE.resolve("dev.zh.penn"));
    List<AnalyzedSentence> targets = sentences("dev.en.conllu", null);
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      // Each is a near match of its sentence, and no exact one.
      List<String> words = new ArrayList<>(sources.get(i).words());
      words.set(i % words.size(), "某");
      pairs.add(String.join(" ", words) + "\t" + String.join(" ", targets.get(i).words()));
    }
    pairs.add(
        String.join(" ", sources.get(0).words()) + "\t" + String.join(" ", targets.get(0).words()));
    ProjectMemory memory =
        ProjectMemory.open(List.of(Files.write(own.resolve("memory.tsv"), pairs)), "zh", "en");
    try (Model sample = Model.load(models.withTargetTrees(name))) {
      TranslationOptions options = TranslationOptions.defaults().withTokenized(true);
      TextTranslator translator = sample.translator(options.withProjectMemory(memory));
      TextTranslator plain = sample.translator(options);
      int gained = 0;
      for (int i = 1; i < Math.min(30, sources.size()); i++) {
        SentenceResult result = translator.translate(sources.get(i));
        assertThat(result.failure()).isEmpty();
        TranslatedSentence best = result.translations().get(0);
        Invariants.holdFor(sample, sources.get(i), best);
        String reference = String.join(" ", targets.get(i).words());
        gained +=
            (best.tokens().equalsIgnoreCase(reference) ? 1 : 0)
                - (plain
                        .translate(sources.get(i))
                        .translations()
                        .get(0)
                        .tokens()
                        .equalsIgnoreCase(reference)
                    ? 1
                    : 0);
      }
      assertThat(gained).isPositive();
      TranslatedSentence remembered = translator.translate(sources.get(0)).translations().get(0);
      assertThat(remembered.derivation().kind()).isEqualTo(StepKind.MEMORY);
      assertThat(remembered.target().has(Layer.DEPENDENCIES))
          .isEqualTo(
              plain
                  .translate(sources.get(1))
                  .translations()
                  .get(0)
                  .target()
                  .has(Layer.DEPENDENCIES));
    }
  }

  private static List<AnalyzedSentence> sentences(String file, Path trees) {
    try (SentenceReader reader =
        SentenceReader.open(
            SAMPLE.resolve(file), trees, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      return reader.readAll();
    }
  }
}
