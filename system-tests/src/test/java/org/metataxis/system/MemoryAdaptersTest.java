package org.metataxis.system;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.formats.DocumentReader;
import org.metataxis.formats.DocumentWriter;
import org.metataxis.type.Match;
import org.metataxis.uima.ConsensusAnnotator;
import org.metataxis.uima.SharedMemory;
import org.metataxis.uima.Translator;

/** The command and a pipeline learn alike, and show what they have learned from. */
class MemoryAdaptersTest {
  private static final String KNOWN = "Please put the old table into the cellar";
  private static final String ITS_TRANSLATION = "Stell bitte den alten Tisch in den Keller";
  private static final String SIMILAR = "Please put the old hound into the cellar";
  private static final String REPAIRED = "Stell bitte den alten Hund in den Keller";

  /** A repair needs a model that can align the known pair. */
  private static final String WORDS =
      """
      please\tbitte
      put\tstell
      the\tden
      old\talten
      table\tTisch
      hound\tHund
      into\tin
      cellar\tKeller
      the table\tder Tisch
      """;

  private static final String RUSSIAN =
      """
      msgid ""
      msgstr "Content-Type: text/plain; charset=UTF-8\\nLanguage: ru\\nPlural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"

      msgctxt "menu command"
      msgid "Open"
      msgstr "Открыть"

      msgctxt "ticket status"
      msgid "Open"
      msgstr "Открыт"

      msgid "%d file"
      msgid_plural "%d files"
      msgstr[0] "%d файл"
      msgstr[1] "%d файла"
      msgstr[2] "%d файлов"
      """;

  @TempDir static Path shared;
  private static Path german;

  @TempDir Path folder;

  @BeforeAll
  static void train() throws IOException {
    SmallModel model = new SmallModel(shared);
    model.train("en", "de", "--corpus", model.file("words.tsv", WORDS.repeat(3))).lines();
    german = model.directory();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path memory() throws IOException {
    return file("memory.tsv", KNOWN + "\t" + ITS_TRANSLATION + "\n");
  }

  /** Returns the translation of a file, which the command and a pipeline must agree on. */
  private String translated(Path model, String language, Path file, Path... memory)
      throws Exception {
    List<Object> command = new ArrayList<>(List.of("translate", model, file, "--repair-fuzzy"));
    Stream.of(memory).forEach(one -> command.addAll(List.of("--memory", one)));
    Run run = Run.of(command.toArray());
    assertThat(run.lines()).isNotEmpty();
    Path out = Files.createTempDirectory(folder, "out");
    runPipeline(
        createReaderDescription(
            DocumentReader.class,
            DocumentReader.PARAM_SOURCE_LOCATION,
            file.toString(),
            DocumentReader.PARAM_LANGUAGE,
            "en",
            DocumentReader.PARAM_TARGET_LANGUAGE,
            language,
            DocumentReader.PARAM_REPAIR_FUZZY,
            true),
        createEngineDescription(
            Translator.class,
            Translator.PARAM_MODEL_LOCATION,
            model.toString(),
            Translator.PARAM_MEMORY_LOCATIONS,
            Stream.of(memory).map(Path::toString).toArray(String[]::new)),
        createEngineDescription(
            DocumentWriter.class, DocumentWriter.PARAM_TARGET_LOCATION, out.toString()));
    assertThat(Files.readString(out.resolve(file.getFileName()))).isEqualTo(run.out());
    return run.out();
  }

  private static List<String> translations(String catalog) {
    return catalog.lines().filter(line -> line.startsWith("msgstr")).skip(1).toList();
  }

  @Test
  @Tag("slow")
  void contextsAndPluralFormsComeBackFromTrainingAndFromAMemory() throws Exception {
    Path catalog = file("ru.po", RUSSIAN);
    Path template = file("ru.pot", RUSSIAN.replaceAll("\".*\\p{IsCyrillic}\"", "\"\""));
    SmallModel model = new SmallModel(folder);
    model.train("en", "ru", "--corpus", catalog).lines();
    assertThat(translations(translated(model.directory(), "ru", template)))
        .isEqualTo(translations(RUSSIAN));
    model.train("en", "ru", "--corpus", file("other.tsv", "the window\tокно\n")).lines();
    assertThat(translations(translated(model.directory(), "ru", template, catalog)))
        .isEqualTo(translations(RUSSIAN));
  }

  @Test
  void aFuzzyEntryIsRepaired() throws Exception {
    Path catalog =
        file(
            "de.po",
            "#, fuzzy\n#| msgid \"%s\"\nmsgid \"%s\"\nmsgstr \"%s\"\n"
                .formatted(KNOWN, SIMILAR, ITS_TRANSLATION));
    assertThat(translated(german, "de", catalog))
        .contains("#, fuzzy", "msgstr \"" + REPAIRED + "\"", "88% project match");
    assertThat(Run.of("translate", german, catalog, "--repair-fuzzy", "--format", "text").lines())
        .containsExactly(REPAIRED);
    assertThat(Run.of("translate", german, catalog).lines())
        .contains("msgstr \"" + ITS_TRANSLATION + "\"");
  }

  @Test
  void notesNameTheMatchAndOurOwnDraftsAreNotLearned() throws Exception {
    String note = "88% project match: \"" + KNOWN + "\"";
    String catalog =
        translated(
            german, "de", file("a.po", "msgid \"" + SIMILAR + "\"\nmsgstr \"\"\n"), memory());
    String xliff =
        translated(
            german,
            "de",
            file(
                "a.xlf",
                "<xliff version=\"2.0\" srcLang=\"en\"><file id=\"f\"><unit id=\"1\"><segment><source>"
                    + SIMILAR
                    + "</source></segment></unit></file></xliff>"),
            memory());
    assertThat(List.of(catalog, xliff))
        .allSatisfy(text -> assertThat(text).contains(note, REPAIRED));
    assertThat(
            ProjectMemory.open(List.of(file("b.po", catalog), file("b.xlf", xliff)), "en", "de")
                .size())
        .isZero();
  }

  @Test
  void jsonAndThePageShowTheMatch() throws IOException {
    JsonNode match =
        new ObjectMapper()
            .readTree(
                Run.withInput(
                        SIMILAR, "translate", german, "--memory", memory(), "--format", "jsonl")
                    .out())
            .at("/translations/0/match");
    assertThat(
            Stream.of("source", "target", "similarity", "origin")
                .map(field -> match.path(field).asText()))
        .containsExactly(KNOWN, ITS_TRANSLATION, "0.875", "project");
    assertThat(
            Run.withInput(SIMILAR, "translate", german, "--memory", memory(), "--format", "html")
                .out())
        .contains(">88% match<", "\"source\":\"" + KNOWN + "\"");
  }

  private static AnalysisEngine engine(String... memory) throws Exception {
    return createEngine(
        Translator.class,
        Translator.PARAM_MODEL_LOCATION,
        german.toString(),
        Translator.PARAM_MEMORY_LOCATIONS,
        memory);
  }

  private static String process(AnalysisEngine engine, JCas cas, String text) throws Exception {
    cas.reset();
    cas.setDocumentText(text);
    cas.setDocumentLanguage("en");
    engine.process(cas);
    return cas.getView(Translator.DEFAULT_TARGET_VIEW).getDocumentText();
  }

  @Test
  void theCasHoldsTheMatchAlsoAfterAConsensus() throws Exception {
    JCas cas = JCasFactory.createJCas();
    process(engine(memory().toString()), cas, SIMILAR);
    createEngine(ConsensusAnnotator.class).process(cas);
    assertThat(cas.select(Match.class).asList())
        .hasSize(2)
        .allSatisfy(
            match -> {
              assertThat(
                      List.of(
                          match.getCoveredText(),
                          match.getSource(),
                          match.getTarget(),
                          match.getOrigin(),
                          match.getTranslation().getText()))
                  .containsExactly(SIMILAR, KNOWN, ITS_TRANSLATION, "project", REPAIRED);
              assertThat(match.getSimilarity()).isEqualTo(7 / 8.0);
            });
  }

  @Test
  void allEnginesLearnAPairThatIsAddedWhileOneTranslates() throws Exception {
    Path file = folder.resolve("new.tsv");
    AnalysisEngine busy = engine(file.toString());
    AnalysisEngine other = engine(file.toUri().toString());
    JCas cas = JCasFactory.createJCas();
    SharedMemory memory = SharedMemory.of(List.of(file), "en-US", "de");
    CompletableFuture<Void> adding =
        CompletableFuture.runAsync(
            () ->
                IntStream.range(0, 20)
                    .forEach(n -> memory.add("the table", "Tafel " + "x".repeat(n + 1))));
    while (!adding.isDone()) {
      assertThat(process(busy, cas, "the table")).matches("(?i)der Tisch|Tafel x+");
    }
    adding.join();
    assertThat(List.of(process(busy, cas, "the table"), process(other, cas, "the table")))
        .containsOnly("Tafel " + "x".repeat(20));

    Files.writeString(file, "the table\tdas Pult\n", StandardOpenOption.APPEND);
    assertThat(
            List.of(
                process(engine(file.toString()), cas, "the table"),
                process(busy, cas, "the table")))
        .containsOnly("das Pult");
  }

  @Test
  void aDamagedMemoryStopsAnEngineFromStarting() throws IOException {
    Path damaged = file("cut.tmx", "<tmx><body>");
    assertThatThrownBy(() -> engine(damaged.toString()))
        .rootCause()
        .hasMessageContaining("cut.tmx");
  }
}
