package org.metataxis.formats;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.filter.FileType;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.uima.Translator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Documents through a model that has learned to put its adjectives last. */
class TranslatedDocumentsTest {
  private static final List<String> ADJECTIVES = List.of("red rouge", "green vert", "black noir");
  private static final List<String> NOUNS = List.of("wine vin", "book livre", "cat chat");

  @TempDir static Path models;
  @TempDir Path folder;

  @BeforeAll
  static void train() throws IOException {
    StringBuilder corpus = new StringBuilder();
    Stream.concat(ADJECTIVES.stream(), NOUNS.stream())
        .forEach(pair -> corpus.append(pair.replace(' ', '\t')).append('\n'));
    for (String adjective : ADJECTIVES) {
      for (String noun : NOUNS) {
        corpus.append((adjective + " " + noun).replaceAll("(.+) (.+) (.+) (.+)", "$1 $3\t$4 $2\n"));
      }
    }
    corpus.append("%s has %d\t%2$d dans %1$s\nhas\tdans\n");
    Training.of(TrainingOptions.of("hiero", "en", "fr").withThreads(1))
        .on(ParallelText.of(Files.writeString(models.resolve("corpus.tsv"), corpus)))
        .run(models.resolve("model"));
  }

  private String translate(String name, String content, TranslationOptions options)
      throws IOException {
    Path out = folder.resolve("translated-" + name);
    Model.load(models.resolve("model"))
        .translator(options)
        .translate(Files.writeString(folder.resolve(name), content), out);
    return Files.readString(out);
  }

  private String translate(String name, String content) throws IOException {
    return translate(name, content, TranslationOptions.defaults());
  }

  private void runComponents(boolean failOnError) throws Exception {
    runPipeline(
        createReaderDescription(
            DocumentReader.class,
            DocumentReader.PARAM_SOURCE_LOCATION,
            folder.resolve("in").toString(),
            DocumentReader.PARAM_PATTERNS,
            "*.*",
            DocumentReader.PARAM_LANGUAGE,
            "en",
            DocumentReader.PARAM_TARGET_LANGUAGE,
            "fr",
            DocumentReader.PARAM_FAIL_ON_ERROR,
            failOnError),
        createEngineDescription(
            Translator.class, Translator.PARAM_MODEL_LOCATION, models.resolve("model").toString()),
        createEngineDescription(
            DocumentWriter.class,
            DocumentWriter.PARAM_TARGET_LOCATION,
            folder.resolve("out").toString()));
  }

  private void given(String name, String content) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("in")).resolve(name), content);
  }

  @Test
  void tagsMoveWithTheirWordsAndCodeIsNotTranslated() throws IOException {
    assertThat(translate("a.md", "**red** [wine](a.html)\n\nblack cat\n\n`red` cat\n"))
        .startsWith("[vin](a.html) **rouge**\n\nchat noir\n\n")
        .contains("`red`")
        .doesNotContain("cat");
  }

  @Test
  void aCasOfTodayWhoseTextIsNotThatOfItsFileIsRefused() throws Exception {
    byte[] catalog = "msgid \"&Red wine\"\nmsgstr \"\"\n".getBytes(StandardCharsets.UTF_8);
    JCas cas = JCasFactory.createJCas();
    CasDocuments.fill(
        cas, "a.po", "en", List.of(new MarkedText("&Red wine", List.of(), List.of())));
    OriginalView.store(
        cas,
        FileType.PO,
        SourceFile.read(new ByteArrayInputStream(catalog), "a.po", null, "en"),
        TargetHabits.UNKNOWN);
    runPipeline(
        cas,
        createEngineDescription(
            Translator.class, Translator.PARAM_MODEL_LOCATION, models.resolve("model").toString()));

    assertThatThrownBy(() -> CasDocuments.rebuild(cas, "target", warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.po", "paragraph 1", "read it again");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[cat](guide/02-shop.md#red-wine)",
        "[cat](/docs/shop/#red-wine \"cat\")",
        "<a href=\"shop.html#red-wine\">cat</a>",
        "[cat]: ../shop#red-wine",
        "[cat]({% link guide/02-shop.md %}#red-wine)",
        "[cat]({{ '/shop/' | relative_url }}#red-wine)"
      })
  void aHeadingKeepsItsAnchorOnceAnotherPageLinksToIt(String link) throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/guide")).getParent();
    Path out = folder.resolve("out");
    Files.writeString(in.resolve("guide/02-shop.md"), "# red wine\n\n# green book\n");
    Files.writeString(
        in.resolve("a.md"),
        "[cat](other.md#green-book) [cat](https://example.org/shop#green-book)\n");
    TextTranslator translator =
        Model.load(models.resolve("model"))
            .translator(TranslationOptions.defaults().withFormat(OutputFormat.ORIGINAL));
    translator.translateAll(List.of(in), out);
    Files.writeString(in.resolve("b.md"), link + "\n");

    translator.translateAll(List.of(in), out);

    assertThat(out.resolve("guide/02-shop.md"))
        .hasContent("# <a id=\"red-wine\"></a>vin rouge\n\n# livre vert\n");
  }

  @Test
  void codeIsKeptEvenWhereTheMemoryKnowsTheSentence() throws IOException {
    assertThat(translate("a.html", "<p><code>red</code> wine</p>"))
        .contains("<code>red</code>", "vin");
  }

  @Test
  void printfCodesAreNumberedOnlyWhereTheFormatAllowsIt() throws IOException {
    String entry = "#, %s-format\nmsgid \"%%s has %%d\"\nmsgstr \"\"\n";
    assertThat(translate("a.po", entry.formatted("c"))).contains("msgstr \"%2$d dans %1$s\"");
    assertThat(translate("b.po", entry.formatted("python")))
        .containsPattern("msgstr \"[^$]*%s[^$]*%d[^$]*\"");
  }

  @ParameterizedTest
  @CsvSource({"%04X, %1$04X", "%8.3E, %1$8.3E", "%5<PRIu64>, %1$5<PRIu64>"})
  void aCodeWithAWidthIsNumberedLikeAnyOther(String code, String numbered) throws IOException {
    assertThat(translate("a.po", "msgid \"" + code + " has %d\"\nmsgstr \"\"\n"))
        .contains("msgstr \"%2$d dans " + numbered + "\"");
  }

  @Test
  void tmxKeepsInlineCodesOnBothSides() throws IOException {
    assertThat(
            translate(
                "a.html",
                "<p><b>red</b> wine</p>",
                TranslationOptions.defaults().withFormat(OutputFormat.TMX)))
        .containsPattern("<seg><bpt[^>]*>&lt;b&gt;</bpt>red<ept[^>]*>&lt;/b&gt;</ept> wine</seg>")
        .containsPattern("<seg>vin <bpt[^>]*>&lt;b&gt;</bpt>rouge<ept");
  }

  @Test
  void everyTagComesOutOnceInItsParentFromTheLibraryAndFromTheComponents() throws Exception {
    Random random = new Random(3);
    StringBuilder page = new StringBuilder("<div>\n");
    for (int paragraph = 0; paragraph < 200; paragraph++) {
      page.append("<p>");
      appendPhrase(page, random, 0);
      page.append("</p>\n");
    }
    String source = page.append("</div>").toString();
    String target = translate("a.html", source);
    given("a.html", source);
    runComponents(true);

    assertThat(parents(target)).isEqualTo(parents(source));
    assertThat(folder.resolve("out/a.html")).content(StandardCharsets.UTF_8).isEqualTo(target);
  }

  private static void appendPhrase(StringBuilder page, Random random, int depth) {
    List<String> words =
        List.of("red", "wine", "black", "cat", "has", "book.", "Unknown", "%s", "a.txt,");
    for (int left = random.nextInt(4); left >= 0; left--) {
      String id = " id=\"t" + page.length() + "\"";
      switch (random.nextInt(depth < 3 ? 12 : 9)) {
        case 0 -> page.append("<br").append(id).append("/>");
        case 1 -> page.append("<img").append(id).append("/>");
        case 2 -> page.append("<code").append(id).append(">red. Cat</code>");
        case 9, 10, 11 -> {
          page.append("<span").append(id).append(random.nextInt(5) == 0 ? " hidden=\"\">" : ">");
          appendPhrase(page, random, depth + 1);
          page.append("</span>");
        }
        default -> page.append(words.get(random.nextInt(words.size())));
      }
      page.append(left > 0 && random.nextInt(8) > 0 ? " " : "");
    }
  }

  /** Lists each element with its parent, and with its text if it is code. */
  private static List<String> parents(String xml) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement()
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .map(
            tag ->
                tag.getAttribute("id")
                    + " in "
                    + ((Element) tag.getParentNode()).getAttribute("id")
                    + (tag.getTagName().equals("code") ? tag.getTextContent() : ""))
        .sorted()
        .toList();
  }

  @Test
  void theReaderStopsAtADamagedFileUnlessToldToGoOn() throws Exception {
    given("a.docx", "no archive");
    given("b.json", "{\"a\": \"green book\"}");

    assertThatThrownBy(() -> runComponents(true)).hasStackTraceContaining("a.docx");
    runComponents(false);
    assertThat(folder.resolve("out/a.docx")).doesNotExist();
    assertThat(folder.resolve("out/b.json")).hasContent("{\"a\": \"livre vert\"}");
  }

  @Test
  void aLineIsAMessage() {
    assertThat(
            Model.load(models.resolve("model"))
                .translator(TranslationOptions.defaults().withLines(true))
                .translate(
                    "<b>red</b> wine\n_Black cat\n{n, plural, other {green book}}\nred ##wine## a-1.2-cat\n")
                .text()
                .toLowerCase(Locale.ROOT)
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("vin <b>rouge</b>"),
            line -> assertThat(line).isEqualTo("_chat noir"),
            line -> assertThat(line).startsWith("{n, plural, one {livre vert}"),
            line -> assertThat(line).contains("rouge", "##wine##", "a-1.2-cat"));
  }

  @Test
  void anUnsupportedFormatIsNamedWhetherItIsReadAsTextOrCopied() throws IOException {
    given("a.rst", "red wine\n");
    given("config.yml", "theme: red\n");
    given("code.ts", "let red = 1;\n");
    given("en.yml", "a: red\n");
    List<String> warnings = new ArrayList<>();
    TranslationOptions options =
        TranslationOptions.defaults()
            .withProgress(
                new Progress() {
                  @Override
                  public void warn(String message) {
                    warnings.add(message);
                  }
                });
    Path out = folder.resolve("out");

    assertThat(translate("a.rst", "red wine\n", options)).isEqualTo("vin rouge\n");
    Model.load(models.resolve("model"))
        .translator(options.withFormat(OutputFormat.ORIGINAL))
        .translateAll(List.of(folder.resolve("in")), out);
    assertThat(Stream.of("a.rst", "config.yml", "code.ts"))
        .allSatisfy(
            name ->
                assertThat(out.resolve(name)).hasSameBinaryContentAs(folder.resolve("in/" + name)));
    assertThat(out.resolve("en.yml")).hasContent("a: rouge");
    assertThat(warnings)
        .satisfiesExactly(
            warning ->
                assertThat(warning).contains("a.rst", "reStructuredText", "will not survive"),
            warning ->
                assertThat(warning).contains("2 files that hold text", "a.rst", "config.yml"));
  }

  @Test
  void theComponentsWritePluralsAsTheLibraryDoes() throws Exception {
    String catalog = "{\"a_one\": \"one cat\", \"a_other\": \"{{count}} cat\"}";
    given("a.json", catalog);
    runComponents(true);

    assertThat(folder.resolve("out/a.json"))
        .content()
        .contains("a_many", "chat")
        .isEqualTo(translate("a.json", catalog));
  }
}
