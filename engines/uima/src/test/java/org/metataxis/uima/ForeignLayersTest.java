package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.TranslationReader;

/** What the translator does with other annotators' tokens, and what it adds to them. */
class ForeignLayersTest {
  private static final String TEXT = "You cannot right-click the table.";
  private static final String PAIRS =
      """
      You cannot right-click the table.\tSie können die Tabelle nicht rechtsklicken.
      You can click the table.\tSie können die Tabelle klicken.
      You cannot click the file.\tSie können die Datei nicht klicken.
      """;
  private static final String TREEBANK =
      """
      # text = You cannot right-click the table.
      1 You _ PRON PRP _ 6 nsubj _ _
      2 can _ AUX MD _ 6 aux _ SpaceAfter=No
      3 not _ PART RB _ 6 advmod _ _
      4 right _ ADV RB _ 6 advmod _ SpaceAfter=No
      5 - _ PUNCT HYPH _ 4 punct _ SpaceAfter=No
      6 click _ VERB VB _ 0 root _ _
      7 the _ DET DT _ 8 det _ _
      8 table _ NOUN NN _ 6 obj _ SpaceAfter=No
      9 . _ PUNCT . _ 6 punct _ _

      """;

  @TempDir static Path folder;
  private static String model;

  @BeforeAll
  static void train() throws IOException {
    String rows =
        TREEBANK
            .lines()
            .map(row -> row.startsWith("#") ? row : row.replace(' ', '\t'))
            .collect(Collectors.joining("\n", "", "\n"));
    Path treebank = Files.writeString(folder.resolve("en.conllu"), rows.repeat(20));
    model =
        TinyCorpus.train(
            folder.resolve("en-de"),
            TrainingOptions.of("dep2str", "en", "de").withSourceParser(treebank),
            PAIRS);
  }

  private static AnalysisEngineDescription translator(Object... more) throws Exception {
    return createEngineDescription(
        Translator.class,
        Stream.concat(Stream.of("modelLocation", model, "memory", false), Stream.of(more))
            .toArray());
  }

  private static JCas run(String text, AnalysisEngineDescription... engines) throws Exception {
    JCas cas = JCasFactory.createText(text, "en");
    runPipeline(cas, engines);
    return cas;
  }

  private static AnalysisEngineDescription segmenter() throws Exception {
    return createEngineDescription(BreakIteratorSegmenter.class);
  }

  private static List<String> texts(JCas view, Class<? extends Annotation> type) {
    return view.select(type).asList().stream().map(Annotation::getCoveredText).toList();
  }

  private static String translated(JCas cas) throws CASException {
    return cas.getView("target").getDocumentText();
  }

  private static List<String> linkedTo(JCas cas, String token) {
    return cas.select(WordAlignment.class).asList().stream()
        .filter(link -> link.getCoveredText().equals(token))
        .flatMap(link -> link.getTargetTokens().stream().map(Token::getText))
        .toList();
  }

  @Test
  void anotherTokenizerChangesNothingAndItsTokensGetTheLinks() throws Exception {
    JCas raw = run(TEXT, translator());
    JCas cut = run(TEXT, segmenter(), translator());

    assertThat(translated(cut)).isEqualTo(translated(raw)).doesNotContain("cannot");
    assertThat(texts(cut, Token.class))
        .containsExactly("You", "cannot", "right-click", "the", "table", ".");
    assertThat(texts(raw, Token.class)).contains("can", "not");
    assertThat(linkedTo(cut, "table")).isNotEmpty();
    for (Token token : cut.select(Token.class).asList()) {
      assertThat(linkedTo(cut, token.getText()))
          .as(token.getText())
          .hasSameElementsAs(
              raw.select(Token.class).asList().stream()
                  .filter(token::covering)
                  .flatMap(word -> linkedTo(raw, word.getText()).stream())
                  .toList());
    }
  }

  @Test
  void theTokensAreTranslatedOnRequest() throws Exception {
    assertThat(translated(run(TEXT, segmenter(), translator("useTokens", true))))
        .contains("right-click");
  }

  @Test
  void theParseIsCarriedOverToTheTokensAndMisleadsNoLaterTranslator() throws Exception {
    JCas cas = run(TEXT, segmenter(), translator(), translator("targetView", "again"));

    assertThat(cas.select(Dependency.class).asList())
        .map(arc -> arc.getDependent().getText() + "<" + arc.getGovernor().getText())
        .containsExactly(
            "You<right-click",
            "cannot<right-click",
            "right-click<right-click",
            "the<table",
            "table<right-click",
            ".<right-click");
    assertThat(cas.select(Token.class).asList())
        .map(Token::getPosValue)
        .containsExactly("PRP", "MD", "VB", "DT", "NN", ".");
    assertThat(cas.getView("again").getDocumentText()).isEqualTo(translated(cas));
  }

  @Test
  void afterTheSourceAnalyzerTheLayersAreAddedAndDescribed() throws Exception {
    JCas cas =
        run(
            TEXT,
            createEngineDescription(SourceAnalyzer.class, "modelLocation", model),
            translator());

    assertThat(LayerReader.sentences(cas))
        .isEqualTo(LayerReader.sentences(run(TEXT, translator())));
    assertThat(cas.select(TagsetDescription.class).asList())
        .map(TagsetDescription::getLayer)
        .containsExactlyInAnyOrder(POS.class.getName(), Dependency.class.getName());
    assertThat(cas.select(TagsetDescription.class).asList())
        .flatMap(tagset -> tagset.getTags().stream().map(TagDescription::getName).toList())
        .contains("MD", "nsubj");
    assertThat(cas.select(DerivationStep.class).asList())
        .allSatisfy(step -> assertThat(step.covering(step.getHead())).isTrue())
        .filteredOn(step -> step.getParent() == null)
        .map(step -> step.getHead().getText())
        .containsExactly("click");
  }

  @Test
  void anotherTaggersTagsStay() throws Exception {
    JCas cas = run(TEXT, segmenter());
    for (Token token : cas.select(Token.class).asList()) {
      POS pos = new POS(cas, token.getBegin(), token.getEnd());
      pos.setPosValue("theirs");
      pos.addToIndexes();
      token.setPos(pos);
    }

    runPipeline(cas, translator());

    assertThat(cas.select(POS.class).asList()).map(POS::getPosValue).containsOnly("theirs");
    assertThat(cas.select(TagsetDescription.class).single().getLayer())
        .isEqualTo(Dependency.class.getName());
  }

  @Test
  void theWordsOfAKeptSpanAreLinkedOneToOne() throws Exception {
    JCas cas = run("You can click the Bank of Berlin.", segmenter());
    new Heading(cas, 18, 32).addToIndexes();

    runPipeline(cas, translator("keepTypes", "Heading"));

    for (String word : List.of("Bank", "of", "Berlin")) {
      assertThat(linkedTo(cas, word)).containsExactly(word);
    }
  }

  @Test
  void eachDetailWritesMoreOfTheSameTranslation() throws Exception {
    List<Class<? extends Annotation>> added =
        List.of(Translation.class, WordAlignment.class, DerivationStep.class);
    List<String> details = List.of("strings", "links", "steps", "everything");
    int size = 0;
    for (int level = 0; level < details.size(); level++) {
      JCas cas = run(TEXT, translator("detail", details.get(level)));
      ByteArrayOutputStream xmi = new ByteArrayOutputStream();
      XmiCasSerializer.serialize(cas.getCas(), xmi);

      assertThat(xmi.size()).isGreaterThan(size);
      assertThat(added)
          .filteredOn(type -> !texts(cas, type).isEmpty())
          .isEqualTo(added.subList(0, Math.min(level + 1, added.size())));
      assertThat(translated(cas)).isEqualTo(translated(run(TEXT, translator())));
      if (level > 0) {
        assertThat(
                new TranslationReader(cas)
                    .read(
                        new LayerReader().read(cas).get(0), cas.select(Translation.class).single())
                    .text())
            .isEqualTo(translated(cas));
      }
      size = xmi.size();
    }
  }

  @Test
  void theDeclaredOutputViewCanBeMapped() throws Exception {
    assertThat(translator().getAnalysisEngineMetaData().getCapabilities()[0].getOutputSofas())
        .containsExactly("target");
    JCas cas = JCasFactory.createText("");
    LayerWriter.writeText(cas.createView("clean"), "a", "en", TEXT);
    AggregateBuilder mapped = new AggregateBuilder();
    mapped.add(translator(), "_InitialView", "clean", "target", "german");

    mapped.createAggregate().process(cas);

    assertThat(cas.getView("german").getDocumentText())
        .isEqualTo(translated(run(TEXT, translator())));
    assertThat(cas.getView("clean").select(Translation.class).single().getTargetView())
        .isEqualTo("german");
  }
}
