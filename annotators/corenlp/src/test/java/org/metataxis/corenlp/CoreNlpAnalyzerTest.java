package org.metataxis.corenlp;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.BadInputException;

/** What the annotator does without any model. */
class CoreNlpAnalyzerTest {
  private static JCas segment(String text, boolean lines) throws Exception {
    JCas view = JCasFactory.createText(text, "en");
    createEngine(
            CoreNlpAnalyzer.class,
            CoreNlpAnalyzer.PARAM_LINES,
            lines,
            CoreNlpAnalyzer.PARAM_WRITE_POS,
            false,
            CoreNlpAnalyzer.PARAM_WRITE_CONSTITUENT,
            false,
            CoreNlpAnalyzer.PARAM_WRITE_DEPENDENCY,
            false)
        .process(view);
    return view;
  }

  @Test
  void findsSentencesAndTokensAtTheirOffsets() throws Exception {
    JCas view = segment("😀 It's late.  We go.\n", false);
    assertThat(JCasUtil.toText(JCasUtil.select(view, Sentence.class)))
        .containsExactly("😀 It's late.", "We go.");
    assertThat(JCasUtil.toText(JCasUtil.select(view, Token.class)))
        .containsExactly("😀", "It", "'s", "late", ".", "We", "go", ".");
  }

  @Test
  void takesLinesForSentencesIfAsked() throws Exception {
    assertThat(
            JCasUtil.toText(
                JCasUtil.select(segment("One. Two.\r\n\nThree\n", true), Sentence.class)))
        .containsExactly("One. Two.", "", "Three");
  }

  @Test
  void namesALanguageThatItLacks() throws Exception {
    JCas view = JCasFactory.createText("Bonjour.", "fr");
    assertThatThrownBy(() -> createEngine(CoreNlpAnalyzer.class).process(view))
        .hasRootCauseInstanceOf(BadInputException.class)
        .rootCause()
        .hasMessageContaining("'fr'");
  }

  @Test
  void namesAModelThatItCannotLoad() throws Exception {
    JCas view = JCasFactory.createText("Hello.", "en");
    assertThatThrownBy(
            () ->
                createEngine(
                        CoreNlpAnalyzer.class,
                        CoreNlpAnalyzer.PARAM_POS_MODEL_LOCATION,
                        "absent.tagger")
                    .process(view))
        .cause()
        .hasMessageContainingAll("absent.tagger", "class path");
  }

  @Test
  void aModelIsLoadedOnceHoweverManyAskForIt() {
    AtomicInteger loads = new AtomicInteger();
    new Workers(4)
        .forEach(
            40,
            i ->
                SharedModel.of(
                        Integer.class,
                        i % 2 == 0 ? "counted" : "classpath:/counted",
                        name -> loads.incrementAndGet())
                    .get());
    assertThat(loads).hasValue(1);
  }
}
