package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.type.Term;
import org.metataxis.type.Translation;

class SourceAnalyzerTest {
  @TempDir static Path directory;
  private static String model;

  /** Prescribes a translation for one word, which it can find only among tokens. */
  public static final class TeaMarker extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas view) {
      for (Token token : view.select(Token.class).asList()) {
        if (token.getCoveredText().equals("茶")) {
          Term term = new Term(view, token.getBegin(), token.getEnd());
          term.setTranslation("oolong");
          term.addToIndexes();
        }
      }
    }
  }

  @BeforeAll
  static void train() throws IOException {
    Path source = Files.writeString(directory.resolve("zh.txt"), "我喜欢音乐\n你喜欢茶\n我喝茶\n".repeat(5));
    Path target =
        Files.writeString(
            directory.resolve("en.txt"), "I like music\nyou like tea\nI drink tea\n".repeat(5));
    Path out = directory.resolve("model");
    Training.of(TrainingOptions.of("hiero", "zh", "en"))
        .on(ParallelText.of(source, target))
        .run(out);
    model = out.toString();
  }

  private static AnalysisEngineDescription analyzer(boolean lines) throws Exception {
    return createEngineDescription(
        SourceAnalyzer.class,
        SourceAnalyzer.PARAM_MODEL_LOCATION,
        model,
        SourceAnalyzer.PARAM_LINES,
        lines);
  }

  private static List<String> texts(JCas view, Class<? extends Annotation> type) {
    return view.select(type).asList().stream().map(Annotation::getCoveredText).toList();
  }

  @Test
  void writesTheSentencesAndTokensOfRunningText() throws Exception {
    JCas cas = JCasFactory.createText("我喜欢音乐。你喜欢茶。", "zh");
    runPipeline(cas, analyzer(false));
    assertThat(texts(cas, Sentence.class)).containsExactly("我喜欢音乐。", "你喜欢茶。");
    assertThat(texts(cas, Token.class)).containsExactly("我", "喜欢", "音乐", "。", "你", "喜欢", "茶", "。");
  }

  @Test
  void takesEachLineAsASentenceOnRequest() throws Exception {
    JCas cas = JCasFactory.createText("我喜欢音乐。你喜欢茶。\n我喜欢茶\n", "zh");
    runPipeline(cas, analyzer(true));
    assertThat(texts(cas, Sentence.class)).containsExactly("我喜欢音乐。你喜欢茶。", "我喜欢茶");
  }

  @Test
  void anAnnotatorBeforeTheTranslatorSeesItsTokens() throws Exception {
    JCas cas = JCasFactory.createText("我喜欢茶", "zh");
    runPipeline(
        cas,
        analyzer(false),
        createEngineDescription(TeaMarker.class),
        createEngineDescription(Translator.class, Translator.PARAM_MODEL_LOCATION, model));
    assertThat(cas.select(Translation.class).single().getText()).isEqualTo("I like oolong");
    assertThat(texts(cas, Token.class)).containsExactly("我", "喜欢", "茶");
  }

  @Test
  void tokenizesTheSentencesThatAreThere() throws Exception {
    JCas cas = JCasFactory.createText("音乐。茶。音乐。", "zh");
    Sentence given = new Sentence(cas, 0, 5);
    given.addToIndexes();
    runPipeline(cas, analyzer(false));
    assertThat(cas.select(Sentence.class).asList()).containsExactly(given);
    assertThat(texts(cas, Token.class)).containsExactly("音乐", "。", "茶", "。");
  }

  @Test
  void leavesAParsedDocumentAsItIs() throws Exception {
    JCas cas = TinyCorpus.document(List.of(TinyCorpus.clause("我们你们", "喜欢", "茶。音乐")));
    List<String> before = cas.select(Annotation.class).map(Annotation::toString).toList();
    runPipeline(cas, analyzer(false));
    assertThat(cas.select(Annotation.class).map(Annotation::toString)).isEqualTo(before);
  }
}
