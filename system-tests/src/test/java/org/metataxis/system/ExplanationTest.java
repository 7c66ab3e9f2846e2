package org.metataxis.system;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.metataxis.base.SampleText.SAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.uima.collection.CollectionReaderDescription;
import org.dkpro.core.io.conll.ConllUReader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.cli.Run;
import org.metataxis.core.explain.ExplanationPage;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.language.writing.spacing.Detokenizer;
import org.metataxis.syntax.ExplanationWriter;
import org.metataxis.uima.Translator;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The explanation page, as a file and as a reader meets it in a browser. */
@ExtendWith(SampleModels.Shared.class)
class ExplanationTest {
  private static final Path TREES = SAMPLE.resolve("demo.zh.conllu");
  private static final Path MARKUP =
      Path.of("../engines/files/src/test/resources/inputs/markup.conllu");

  private static Path model;
  @TempDir Path folder;

  /** This model builds target trees, so its pages have every part. */
  @BeforeAll
  static void trainOnce(SampleModels models) {
    model = models.withTargetTrees("str2dep");
  }

  private Path translate(Path input, int alternatives) {
    Path page = folder.resolve("page.html");
    Run.of("translate", model, input, "--format", "html", "--nbest", alternatives, "--out", page)
        .lines();
    return page;
  }

  private static CollectionReaderDescription reader() throws Exception {
    return createReaderDescription(
        ConllUReader.class, "sourceLocation", TREES.toString(), "language", "zh");
  }

  private static List<JsonNode> data(String page) throws IOException {
    Matcher script = Pattern.compile("application/json\">(.*?)</script>").matcher(page);
    List<JsonNode> sentences = new ArrayList<>();
    while (script.find()) {
      sentences.add(new ObjectMapper().readTree(script.group(1)));
    }
    return sentences;
  }

  /** Both recipes of docs/explanation.md. */
  @Test
  void theWriterExplainsACasAsTheCommandExplainsItsInput() throws Exception {
    Run command = Run.of("translate", model, TREES, "--format", "html");
    runPipeline(
        reader(),
        createEngineDescription(Translator.class, "modelLocation", model.toString(), "nbest", 5),
        createEngineDescription(
            ExplanationWriter.class,
            "targetLocation",
            folder.toString(),
            "modelLocation",
            model.toString()));
    List<JsonNode> expected = data(command.out());
    List<JsonNode> written = data(Files.readString(folder.resolve("demo.zh.conllu.html")));
    assertThat(written).hasSize(30).hasSameSizeAs(expected);
    assertThat(expected).anyMatch(sentence -> sentence.get("translations").size() == 5);
    for (int i = 0; i < written.size(); i++) {
      for (String part :
          List.of(
              "/source/heads", "/translations/0", "/translations/1/steps", "/pairs", "/reasons")) {
        assertThat(written.get(i).at(part)).isEqualTo(expected.get(i).at(part));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "fast"})
  void theReasonsAgainstAnAlternativeAddUpToItsDistance(String beam) throws IOException {
    for (JsonNode sentence :
        data(Run.of("translate", model, TREES, "--format", "html", "--beam", beam).out())) {
      JsonNode translations = sentence.get("translations");
      for (int rank = 0; rank < translations.size(); rank++) {
        JsonNode reasons = sentence.get("reasons").get(rank);
        assertThat(
                reasons.valueStream().mapToDouble(reason -> reason.get("score").asDouble()).sum())
            .isCloseTo(
                translations.get(rank).get("score").asDouble()
                    - translations.get(0).get("score").asDouble(),
                within(0.01));
        assertThat(reasons.findValuesAsText("what"))
            .noneMatch(what -> what.startsWith("the feature"));
      }
    }
  }

  @Test
  void theWriterSaysWhenNothingWasTranslated() {
    assertThatThrownBy(
            () ->
                runPipeline(
                    reader(),
                    createEngineDescription(
                        ExplanationWriter.class, "targetLocation", folder.toString())))
        .hasStackTraceContaining("Translate earlier in the pipeline");
    assertThat(folder).isEmptyDirectory();
  }

  @Nested
  class InChromium {
    private static @Nullable Chromium shared;
    private Chromium chromium;

    @BeforeEach
    void start() throws IOException {
      if (shared == null) {
        shared = Chromium.start();
      }
      chromium = shared;
    }

    @AfterEach
    void noScriptFailedAndNothingWasFetched() {
      if (shared != null) {
        assertThat(shared.driver().manage().logs().get("browser").getAll()).isEmpty();
        assertThat(script("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
      }
    }

    @AfterAll
    static void stop() {
      if (shared != null) {
        shared.close();
      }
    }

    private void show(Path page, String fragment) {
      chromium.driver().get(page.toUri() + fragment);
      settle();
    }

    /** A sentence is drawn by an event, which has run once a frame has passed. */
    private void settle() {
      chromium.driver().executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    }

    private @Nullable Object script(String code, Object... arguments) {
      return chromium.driver().executeScript(code, arguments);
    }

    private List<WebElement> all(String selector) {
      return chromium.driver().findElements(By.cssSelector(selector));
    }

    private List<String> texts(String selector) {
      String code = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
      List<?> texts = (List<?>) Objects.requireNonNull(script(code, selector));
      return texts.stream().map(String::valueOf).toList();
    }

    private void press(CharSequence... keys) {
      new Actions(chromium.driver()).sendKeys(keys).perform();
      settle();
    }

    private void point(WebElement element) {
      new Actions(chromium.driver()).moveToElement(element).perform();
    }

    /** Writes 他 喝 茶 → "tea he drinks" by hand, with a pseudo rule, a term and an unknown word. */
    private Path handMade() throws IOException {
      Step top =
          step(
              StepKind.PSEUDO,
              new Span(0, 3),
              new Span(0, 3),
              step(StepKind.UNKNOWN, new Span(0, 1), new Span(1, 2)),
              step(StepKind.TERM, new Span(2, 3), new Span(0, 1)));
      ConstituentTree tree =
          new ConstituentTree("IP", 0, 3, List.of(new ConstituentTree("VP", 1, 3, List.of())));
      return page(
          new AnalyzedSentence(List.of("他", "喝", "茶"), List.of(), null, tree),
          List.of("tea", "he", "drinks"),
          new Alignment.Builder().link(0, 1).link(1, 2).link(2, 0).build(),
          top);
    }

    private static Step step(StepKind kind, Span source, Span target, Step... children) {
      FeatureVector none = new FeatureVector(List.of(), new double[0]);
      return new Step(kind, kind + " →", source, target, none, -1.5, List.of(children));
    }

    private Path page(AnalyzedSentence source, List<String> words, Alignment links, Step top)
        throws IOException {
      Detokenizer.Joined text = Detokenizer.forLanguage("en").join(words);
      TranslatedSentence translation =
          new TranslatedSentence(
              text.text(),
              AnalyzedSentence.of(words),
              text.starts(),
              0,
              top.features(),
              links,
              top);
      Path file = folder.resolve("hand-made.html");
      try (Writer out = Files.newBufferedWriter(file)) {
        ExplanationPage page = new ExplanationPage(out, "</title><b>", "zh", "en");
        page.add(String.join("", source.words()), source, List.of(translation));
        page.addFailure("坏", "<b>too long");
        page.finish();
      }
      return file;
    }

    @Test
    void pointingAtARuleLightsItsWordsOnBothSides() throws IOException {
      show(handMade(), "#s1");
      point(all(".step.term").get(0));
      assertThat(texts("svg .word.lit")).containsExactly("茶", "tea");
      assertThat(texts("summary .lit")).containsExactly("茶", "tea");
      assertThat(all(".link.lit")).hasSize(1);

      point(all(".step.pseudo").get(0));
      assertThat(texts("svg .word.lit")).containsExactly("喝", "drinks");
      assertThat(texts("svg .word.covered")).containsExactly("他", "茶", "tea", "he");

      point(all("svg .source .word").get(0));
      assertThat(texts(".step.lit .badge")).containsExactly("unknown");

      point(all("h1").get(0));
      assertThat(all(".lit, .covered")).isEmpty();

      all(".step.pseudo").get(0).sendKeys(Keys.ARROW_DOWN);
      assertThat(texts("svg .word.lit")).containsExactly("他", "he");
    }

    @Test
    void unknownWordsPseudoRulesTermsAndFailuresStandOutBeforeAnythingIsOpened()
        throws IOException {
      show(handMade(), "");
      assertThat(texts(".flags .badge"))
          .containsExactly("1 unknown", "1 pseudo", "1 term", "failed");
      assertThat(texts("summary .word.unknown")).containsExactly("他", "he");
      assertThat(all("#s1 .source, #s1 .source .word"))
          .extracting(element -> element.getCssValue("background-color"))
          .hasSize(4)
          .doesNotHaveDuplicates();
      assertThat(texts("h1, #s2 .detail")).containsExactly("</title><b>", "<b>too long");
    }

    @Test
    void constituentsAreDrawnWhereThereAreNoDependencies() throws IOException {
      show(handMade(), "#s1");
      assertThat(texts(".tree.source .label")).containsExactlyInAnyOrder("IP", "VP");
    }

    @Test
    void aChainOfGlueStaysOnOneLevel() throws IOException {
      Step top = step(StepKind.PHRASE, new Span(0, 1), new Span(0, 1));
      for (int end = 2; end <= 60; end++) {
        Span last = new Span(end - 1, end);
        Span whole = new Span(0, end);
        top = step(StepKind.GLUE, whole, whole, top, step(StepKind.PHRASE, last, last));
      }
      List<String> words = IntStream.range(0, 60).mapToObj(i -> "w" + i).toList();
      show(page(AnalyzedSentence.of(words), words, new Alignment.Builder().build(), top), "#s1");

      assertThat(texts(".step.phrase .yield")).isEqualTo(words);
      String indents = "[...document.querySelectorAll('.step')].map(r => r.cells[1].style.cssText)";
      assertThat(script("return new Set(" + indents + ").size")).isEqualTo(2L);
      assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
    }

    @Test
    void theKeyboardReachesSentencesRulesAndAlternatives() throws IOException {
      String second =
          Run.of("translate", model, TREES, "--format", "jsonl", "--nbest", 3).lines().get(1);
      JsonNode expected = new ObjectMapper().readTree(second).get("translations");
      show(translate(TREES, 3), "");

      press(Keys.TAB, Keys.ARROW_DOWN, Keys.ENTER);
      assertThat(texts("[open] .number")).containsExactly("2");
      assertThat(texts(".rule"))
          .containsExactlyInAnyOrderElementsOf(expected.get(0).findValuesAsText("rule"));
      assertThat(all(".link")).hasSize(expected.at("/0/alignment").size());
      assertThat(all(".tree.source path")).hasSameSizeAs(all("svg .source .word"));
      assertThat(all(".tree.target path")).hasSize(expected.at("/0/tokens").size());
      double shares =
          texts(".step .score").stream()
              .mapToDouble(score -> Double.parseDouble(score.replace('−', '-')))
              .sum();
      assertThat(shares).isCloseTo(expected.at("/0/score").asDouble(), within(0.06));

      press(Keys.TAB, Keys.END);
      assertThat(all(".step.lit:focus:last-child")).hasSize(1);
      assertThat(all("svg .source :is(.lit, .covered)")).isNotEmpty();

      press(Keys.TAB, Keys.ARROW_DOWN, Keys.ENTER);
      assertThat(texts("#s2 summary .target")).containsExactly(expected.at("/1/text").asText());
      assertThat(texts(".rule"))
          .containsExactlyInAnyOrderElementsOf(expected.get(1).findValuesAsText("rule"));

      press(Keys.ESCAPE);
      assertThat(all("[open], .detail")).isEmpty();
      assertThat(texts("summary:focus .target")).containsExactly(expected.at("/0/text").asText());
    }

    @Test
    void aRuleShowsItsTrainingPairsAndAnAlternativeItsReasons() {
      show(translate(TREES, 3), "#s1");

      WebElement step = all(".step.phrase").get(0);
      point(step);

      String rule = step.findElement(By.className("rule")).getText();
      assertThat(texts(".origins p").get(0)).startsWith(rule + ", seen ");
      assertThat(all(".origins .pair")).hasSizeBetween(1, 3);
      assertThat(texts(".origins .pair:first-of-type mark")).containsExactly(rule.split(" (→ )?"));
      assertThat(texts(".alternative .reasons"))
          .hasSize(2)
          .allMatch(text -> text.startsWith("Worse in "));
      assertThat(texts(".key .badge")).hasSameElementsAs(texts(".step .badge"));
    }

    @Test
    void inANarrowWindowRulesAndAlternativesHaveTheWholeWidth() {
      Dimension usual = chromium.driver().manage().window().getSize();
      chromium.driver().manage().window().setSize(new Dimension(360, 700));
      try {
        show(translate(TREES, 3), "#s1");

        int width = all(".detail").get(0).getSize().getWidth();
        assertThat(all(".step > :nth-child(2), .alternative > .text"))
            .isNotEmpty()
            .allSatisfy(cell -> assertThat(cell.getSize().getWidth()).isGreaterThan(width * 3 / 4));
      } finally {
        chromium.driver().manage().window().setSize(usual);
      }
    }

    @Test
    void aCopiedWordHasNoBar() throws IOException {
      show(handMade(), "#s1");

      assertThat(all(".bar"))
          .map(bar -> bar.getSize().getWidth() > 0)
          .containsExactly(true, false, false);
    }

    @Test
    void markupStaysText() {
      show(translate(MARKUP, 3), "#s1");
      String[] words = {"他", "写", "<script>alert(1)</script>", "&amp;", "]]>", "a\uFFFDb", "😀"};
      assertThat(texts("svg .source .word")).containsExactly(words);
      assertThat(texts("summary .source")).containsExactly(String.join(" ", words));
      press(Keys.TAB, Keys.ESCAPE);
      assertThat(texts("summary .source")).containsExactly(String.join(" ", words));
      assertThat(texts("summary .target").get(0)).contains(words[2], words[3], words[6]);
      assertThat(all("script")).as("the page's code and the sentence's data").hasSize(2);
    }

    @Test
    void ofAThousandSentencesOnlyTheOpenOneIsDrawn() throws IOException {
      String sentence = "1\t茶\t_\t_\tNN\t_\t0\troot\t_\t_\n\n";
      show(translate(Files.writeString(folder.resolve("a.conllu"), sentence.repeat(1000)), 3), "");
      assertThat(texts("summary .source")).hasSize(1000);
      assertThat(all("svg, table, button")).isEmpty();
      assertThat(texts("main *")).hasSizeLessThanOrEqualTo(10 * 1000);

      press(Keys.TAB, Keys.END, Keys.ENTER);
      assertThat(all("svg")).hasSize(1).isEqualTo(all("#s1000 svg"));
    }
  }
}
