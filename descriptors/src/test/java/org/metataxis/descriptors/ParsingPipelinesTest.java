package org.metataxis.descriptors;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.corenlp.CoreNlpAnalyzer;
import org.metataxis.uima.Translator;

/** The pipelines that start from raw text. They need CoreNLP's Chinese models. */
class ParsingPipelinesTest {
  @Test
  void theAggregateParsesAndTranslates() throws Exception {
    AnalysisEngine engine =
        PlainUima.engine(
            "org.metataxis.descriptors.ParseAndTranslate", "modelLocation", DemoSample.MODEL);
    CAS cas = engine.newCAS();
    cas.setDocumentLanguage("zh");
    cas.setDocumentText(DemoSample.text("demo.zh.txt"));
    engine.process(cas);
    DemoSample.assertTranslated(PlainUima.translations(cas));
  }

  @Test
  void theCpeParsesAndTranslatesOnTwoThreadsAsOnOne(@TempDir Path scratch) throws Exception {
    List<String> lines = DemoSample.text("demo.zh.txt").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Files.writeString(scratch.resolve(i + ".txt"), lines.get(i));
    }
    CpeRun two = CpeRun.of("TextCpe", scratch + "/*.txt", scratch.resolve("two"), 2);
    assertThat(two.instancesOf("org.metataxis.core.engine.Model")).isEqualTo(1);
    assertThat(two.instancesOf("edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser"))
        .isEqualTo(1);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(two.files().get(i + ".txt.xmi")).contains(":Translation ");
    }
    assertThat(two.files())
        .isEqualTo(CpeRun.of("TextCpe", scratch + "/*.txt", scratch.resolve("one"), 1).files());
  }

  @Test
  void dkProsAnnotatorsRunBeforeAndAfterOurs() throws Exception {
    // The segmenter needs spaces to find Chinese words. Both sentences show their tense.
    String text = "她 在 市场 买 了 一些 苹果 。\n我们 昨天 在 超市 买 了 牛奶 。";
    AnalysisEngineDescription segmenter = createEngineDescription(BreakIteratorSegmenter.class);
    JCas segmented = JCasFactory.createText(text, "zh");
    SimplePipeline.runPipeline(segmented, segmenter);

    AggregateBuilder pipeline = new AggregateBuilder();
    pipeline.add(segmenter);
    pipeline.add(createEngineDescription(CoreNlpAnalyzer.class));
    pipeline.add(
        createEngineDescription(
            Translator.class, Translator.PARAM_MODEL_LOCATION, DemoSample.MODEL));
    pipeline.add(
        createEngineDescription(
            OpenNlpPosTagger.class,
            OpenNlpPosTagger.PARAM_MODEL_LOCATION,
            "classpath:/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin"),
        CAS.NAME_DEFAULT_SOFA,
        Translator.DEFAULT_TARGET_VIEW);
    JCas cas = JCasFactory.createText(text, "zh");
    SimplePipeline.runPipeline(cas, pipeline.createAggregateDescription());

    assertThat(words(cas)).isEqualTo(words(segmented));
    assertThat(cas.select(Dependency.class).asList()).hasSameSizeAs(words(cas));
    JCas target = cas.getView(Translator.DEFAULT_TARGET_VIEW);
    assertThat(target.select(Sentence.class).asList())
        .extracting(Sentence::getCoveredText)
        .containsExactly(
            "She bought some apples at the market.",
            "We bought milk at the supermarket yesterday.");
    assertThat(target.select(Token.class).asList())
        .extracting(Token::getText, Token::getPosValue)
        .contains(
            tuple("We", "PRON"), tuple("at", "ADP"), tuple("the", "DET"), tuple("market", "NOUN"));
  }

  private static List<String> words(JCas view) {
    return view.select(Token.class).asList().stream().map(Token::getCoveredText).toList();
  }
}
