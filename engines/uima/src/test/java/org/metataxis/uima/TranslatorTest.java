package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createResourceDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.JCasIterator;
import org.apache.uima.cas.AbstractCas;
import org.apache.uima.fit.component.JCasMultiplier_ImplBase;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.Pipeline;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;
import org.metataxis.type.convert.LayerWriter;

class TranslatorTest {
  private static final AnalyzedSentence UNSEEN = TinyCorpus.clause("你", "喜欢", "音乐");

  @TempDir static Path models;
  @TempDir Path directory;
  private static String model;

  /** Fails on the word 坏, and records its warnings and its model. */
  public static final class Watched extends Translator {
    static final List<String> WARNINGS = new ArrayList<>();
    static final List<Model> MODELS = new ArrayList<>();

    @Override
    public void initialize(UimaContext context) throws ResourceInitializationException {
      super.initialize(context);
      MODELS.add(model());
    }

    @Override
    PipelineResult translate(Pipeline pipeline, Segment segment) {
      return segment.text().contains("坏")
          ? new PipelineResult(segment, List.of(), "broken on purpose")
          : super.translate(pipeline, segment);
    }

    @Override
    void warn(String message) {
      WARNINGS.add(message);
    }
  }

  @BeforeAll
  static void train() throws Exception {
    model = TinyCorpus.train(models.resolve("zh-en"), TinyCorpus.ENGLISH);
  }

  @BeforeEach
  void forget() {
    Watched.WARNINGS.clear();
    Watched.MODELS.clear();
  }

  private static AnalysisEngineDescription translator(Object... parameters) throws Exception {
    List<Object> all = new ArrayList<>(List.of(Translator.PARAM_MODEL_LOCATION, model));
    all.addAll(List.of(parameters));
    return createEngineDescription(Watched.class, all.toArray());
  }

  /** Runs DKPro's reader, the translator and DKPro's writer, and reads the XMI back. */
  private JCas throughXmi(String conllu, Object... parameters) throws Exception {
    Path out = directory.resolve("out");
    runPipeline(
        createReaderDescription(ConllUReader.class, "sourceLocation", conllu, "language", "zh"),
        translator(parameters),
        createEngineDescription(
            XmiWriter.class, "targetLocation", out.toString(), "sanitizeIllegalCharacters", true));
    JCas cas = JCasFactory.createJCas();
    createReader(XmiReader.class, "sourceLocation", out + "/*.xmi").getNext(cas.getCas());
    return cas;
  }

  private static List<String> yieldOf(Translation translation) {
    return List.of(translation.getTokens().toArray());
  }

  @Test
  void translationsAndDerivationsSurviveXmi() throws Exception {
    String rows =
        """
        1 你 _ _ PN _ 2 nsubj _ _
        2 喜欢 _ _ VV _ 0 root _ _
        3 音乐 _ _ NN _ 2 dobj _ _
        """;
    Path file = Files.writeString(directory.resolve("in.conllu"), rows.replace(' ', '\t'));
    JCas cas = throughXmi(file.toString(), Translator.PARAM_NBEST, 3);

    List<Translation> translations = cas.select(Translation.class).asList();
    Translation best = translations.stream().filter(t -> t.getRank() == 0).findAny().orElseThrow();
    assertThat(best.getText()).isEqualToIgnoringCase("you like music");
    assertThat(best.getModel()).isEqualTo("dep2str");
    assertThat(cas.getView("target").getDocumentText().strip()).isEqualTo(best.getText());
    assertThat(cas.getView("target").getDocumentLanguage()).isEqualTo("en");
    assertThat(cas.select(WordAlignment.class).asList())
        .filteredOn(link -> link.getTranslation() == best)
        .extracting(
            link ->
                link.getCoveredText() + link.getTargetTokens(0).getText().toLowerCase(Locale.ROOT))
        .containsExactly("你you", "喜欢like", "音乐music");
    translations.forEach(translation -> assertDerived(translation, cas));
    assertThat(Watched.WARNINGS).isEmpty();
  }

  private static void assertDerived(Translation translation, JCas cas) {
    Map<String, Double> weights = Watched.MODELS.get(0).manifest().weights();
    double weighted = 0;
    for (int i = 0; i < translation.getFeatureNames().size(); i++) {
      weighted +=
          weights.get(translation.getFeatureNames(i))
              * Double.parseDouble(translation.getFeatureValues(i));
    }
    assertThat(weighted).isCloseTo(translation.getScore(), within(1e-3));
    List<DerivationStep> steps =
        cas.select(DerivationStep.class).filter(s -> s.getTranslation() == translation).toList();
    assertThat(steps.stream().mapToDouble(DerivationStep::getScore).sum())
        .isCloseTo(translation.getScore(), within(1e-3));
    assertThat(steps)
        .filteredOn(step -> step.getParent() == null)
        .singleElement()
        .returns(translation.getCoveredText(), DerivationStep::getCoveredText)
        .returns(translation.getTokens().size(), DerivationStep::getTargetEnd);
    for (DerivationStep step : steps) {
      assertThat(step.getRule()).isNotBlank();
      step.getChildren().forEach(child -> assertThat(child.getParent()).isSameAs(step));
    }
  }

  @Test
  void brokenTreesAreTranslatedWithOneWarning() throws Exception {
    JCas cas = throughXmi("src/test/resources/broken-trees.conllu");
    List<Translation> translations = cas.select(Translation.class).asList();
    assertThat(translations).noneMatch(Translation::getFailed);
    assertThat(translations).extracting(t -> t.getTokens().size()).containsExactly(4, 3, 3, 4, 1);
    assertThat(Watched.WARNINGS).singleElement().asString().startsWith("Repaired 4 dependency");
  }

  @Test
  void markupStaysTextAndOffsetsHold() throws Exception {
    JCas cas = throughXmi("src/test/resources/markup.conllu");
    List<String> words = yieldOf(cas.select(Translation.class).single());
    assertThat(words).contains("<script>alert(1)</script>", "&amp;", "]]>", "😀");
    assertThat(cas.getView("target").select(Token.class).asList())
        .extracting(Token::getCoveredText)
        .isEqualTo(words);
  }

  @Test
  void theSourceLayersAreLeftAsTheyWere() throws Exception {
    JCas cas = JCasFactory.createJCas();
    createReader(ConllUReader.class, "sourceLocation", "src/test/resources/broken-trees.conllu")
        .getNext(cas.getCas());
    List<String> before = foreignAnnotations(cas);
    runPipeline(cas, translator());
    assertThat(foreignAnnotations(cas)).isNotEmpty().isEqualTo(before);
  }

  private static List<String> foreignAnnotations(JCas cas) {
    return cas.select(Annotation.class).asList().stream()
        .filter(annotation -> !annotation.getType().getName().startsWith("org.metataxis"))
        .map(Annotation::toString)
        .toList();
  }

  @Test
  void aFailedSentenceIsMarkedAndItsDocumentGoesOn() throws Exception {
    AnalyzedSentence empty = AnalyzedSentence.of(List.of());
    JCas cas = TinyCorpus.document(List.of(TinyCorpus.clause("坏", "喝", "茶"), empty, UNSEEN));
    runPipeline(cas, translator());
    assertThat(cas.select(Translation.class).asList())
        .extracting(Translation::getFailed)
        .containsExactly(true, false, false);
    assertThat(cas.getView("target").getDocumentText())
        .isEqualToIgnoringCase("坏 喝 茶\n\nyou like music\n");
    assertThat(Watched.WARNINGS).singleElement().asString().contains("1 of 3", "on purpose");
  }

  @Test
  void severalTranslatorsKeepApart() throws Exception {
    JCas cas = TinyCorpus.document(List.of(UNSEEN));
    runPipeline(
        cas,
        translator(),
        translator(),
        translator(
            Translator.PARAM_MODEL_NAME, "quiet", Translator.PARAM_WRITE_TARGET_VIEW, false));
    assertThat(cas.select(Translation.class).asList())
        .extracting(translation -> translation.getModel() + " " + translation.getTargetView())
        .containsExactly("dep2str target", "dep2str-2 target-dep2str-2", "quiet null");
    assertThatThrownBy(() -> runPipeline(cas, translator(Translator.PARAM_TARGET_VIEW, "target")))
        .rootCause()
        .hasMessageContaining("Set another targetView");
  }

  @Test
  void dkproWritersWorkOnTheTargetView() throws Exception {
    JCas cas = TinyCorpus.document(List.of(UNSEEN));
    AggregateBuilder pipeline = new AggregateBuilder();
    pipeline.add(translator());
    pipeline.add(
        createEngineDescription(
            ConllUWriter.class,
            "targetLocation",
            directory.toString(),
            "filenameExtension",
            ".out"),
        "_InitialView",
        "target");
    pipeline.createAggregate().process(cas);
    assertThat(directory.resolve("tiny.out")).content().contains("2\tlike\t", "3\tmusic\t");
  }

  @Test
  void aMissingLayerNamesTheAnnotatorToAdd() throws Exception {
    JCas cas =
        TinyCorpus.document(
            List.of(new AnalyzedSentence(UNSEEN.words(), UNSEEN.tags(), null, null)));
    assertThatThrownBy(() -> runPipeline(cas, translator()))
        .rootCause()
        .hasMessageContaining("Add a dependency parser");
  }

  @Test
  void enginesShareOneModelHoweverItIsNamed() throws Exception {
    createEngine(translator());
    createEngine(Watched.class, "modelLocation", Path.of(model, "..", "zh-en").toUri().toString());
    createEngine(
        Watched.class,
        Translator.RES_MODEL,
        createResourceDescription(ModelResource.class, ModelResource.PARAM_MODEL_LOCATION, model));
    assertThat(Watched.MODELS).hasSize(3).allMatch(loaded -> loaded == Watched.MODELS.get(0));
  }

  @Test
  void aModelInAJarIsSharedToo() throws Exception {
    Path jar = directory.resolve("model.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
        Stream<Path> files = Files.list(Path.of(model))) {
      Path folder = Files.createDirectory(zip.getPath("zh-en"));
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(LoadedModels.get("classpath:/zh-en/"))
          .isSameAs(LoadedModels.get("classpath:zh-en"));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aModelTrainedAgainInPlaceIsLoadedAgain() throws Exception {
    Path place = directory.resolve("model");
    Model first = LoadedModels.get(TinyCorpus.train(place, TinyCorpus.ENGLISH));
    AnalyzedSentence other = AnalyzedSentence.of(List.of("a", "b", "c"));
    assertThat(LoadedModels.get(TinyCorpus.train(place, List.of(other, other, other))))
        .isNotSameAs(first);
  }

  @Test
  void theTrainerRefusesViewsThatAreNotParallel() {
    assertThatThrownBy(
            () -> TinyCorpus.train(directory.resolve("m"), TinyCorpus.ENGLISH.subList(0, 2)))
        .rootCause()
        .hasMessageContaining("the source view has 3 sentences and the target view 2");
  }

  /** Makes a CAS of each line. */
  public static final class Lines extends JCasMultiplier_ImplBase {
    private Iterator<String> lines;

    @Override
    public void process(JCas cas) {
      lines = cas.getDocumentText().lines().iterator();
    }

    @Override
    public boolean hasNext() {
      return lines.hasNext();
    }

    @Override
    public AbstractCas next() {
      JCas cas = getEmptyJCas();
      LayerWriter.write(cas, lines.next(), "zh", List.of(UNSEEN));
      return cas;
    }
  }

  @Test
  void eachCasOfAMultiplierIsTranslated() throws Exception {
    AnalysisEngineDescription both =
        createEngineDescription(createEngineDescription(Lines.class), translator());
    both.getAnalysisEngineMetaData().getOperationalProperties().setOutputsNewCASes(true);
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(both);
    JCas all = engine.newJCas();
    all.setDocumentText("a\nb\nc");
    List<String> translated = new ArrayList<>();

    for (JCasIterator parts = engine.processAndOutputNewCASes(all); parts.hasNext(); ) {
      JCas part = parts.next();
      translated.add(
          DocumentMetaData.get(part.getView("target")).getDocumentId()
              + part.select(Translation.class).count());
      part.release();
    }

    assertThat(translated).containsExactly("a1", "b1", "c1");
  }

  @Test
  void aViewWithoutMetadataOrLanguageGetsTheDocumentsAndTheModels() throws Exception {
    JCas cas = JCasFactory.createJCas();
    DocumentMetaData.create(cas).setDocumentId("whole");
    JCas source = cas.createView("clean");
    LayerWriter.write(source, "none", "x-unspecified", List.of(UNSEEN));
    DocumentMetaData.get(source).removeFromIndexes();

    runPipeline(cas, translator(Translator.PARAM_SOURCE_VIEW, "clean"));

    assertThat(DocumentMetaData.get(cas.getView("target")).getDocumentId()).isEqualTo("whole");
    assertThat(source.select(Translation.class).single().getSourceLanguage()).isEqualTo("zh");
  }
}
