package org.metataxis.syntax;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.UimaContextFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.Logger;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.parser.ParserTraining;
import org.metataxis.type.ProtectedSpan;
import org.metataxis.type.Term;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.uima.Translator;

class ParserAnnotatorTest {
  /** Model-written sentences with a contraction, and with a token whose words are pieces of it. */
  private static final String GERMAN =
      """
      1 Anna _ PROPN NE _ 2 nsubj _ _
      2 geht _ VERB VVFIN _ 0 root _ _
      3-4 zum _ _ _ _ _ _ _ _
      3 zu _ ADP APPR _ 5 case _ _
      4 dem _ DET ART _ 5 det _ _
      5 Markt _ NOUN NN _ 2 obl _ SpaceAfter=No
      6 . _ PUNCT $. _ 2 punct _ _

      1 Paul _ PROPN NE _ 2 nsubj _ _
      2-3 kaufts _ _ _ _ _ _ _ SpaceAfter=No
      2 kauft _ VERB VVFIN _ 0 root _ _
      3 s _ PRON PPER _ 2 obj _ _
      4 . _ PUNCT $. _ 2 punct _ _

      1 Brot _ NOUN NN _ 3 nsubj:pass _ _
      2 wird _ AUX VAFIN _ 3 aux _ _
      3 gekauft _ VERB VVPP _ 0 root _ SpaceAfter=No
      4 . _ PUNCT $. _ 3 punct _ _

      """
          .replace(' ', '\t');

  private static final String CHINESE =
      """
      1 妈妈 _ _ NN _ 2 nsubj _ _
      2 喜欢 _ _ VV _ 0 root _ _
      3 音乐 _ _ NN _ 2 dobj _ _
      4 。 _ _ PU _ 2 punct _ _

      """
          .replace(' ', '\t');

  @TempDir static Path folder;
  private static Path german;
  private static Path chinese;

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.repeat(20));
  }

  @BeforeAll
  static void train() throws IOException {
    german = folder.resolve("de");
    chinese = folder.resolve("zh");
    ParserTraining.of("de", file("de.conllu", GERMAN)).run(german);
    ParserTraining.of("zh", file("zh.conllu", CHINESE))
        .withTrees(file("zh.penn", "(ROOT (IP (NP (NN 妈妈)) (VP (VV 喜欢) (NP (NN 音乐))) (PU 。)))\n"))
        .run(chinese);
  }

  private static JCas parse(JCas cas, Object location, Object... more) throws Exception {
    Object[] parameters =
        Stream.concat(Stream.of("modelLocation", location.toString()), Stream.of(more)).toArray();
    runPipeline(cas, createEngineDescription(ParserAnnotator.class, parameters));
    return cas;
  }

  private static List<String> texts(JCas view, Class<? extends Annotation> type) {
    return view.select(type).map(Annotation::getCoveredText).toList();
  }

  private static List<String> types(JCas view, Class<? extends Annotation> type) {
    return view.select(type).map(one -> one.getType().getShortName()).toList();
  }

  @Test
  void universalLabelsGetDkprosTypes() throws Exception {
    JCas cas = parse(JCasFactory.createText("Paul kaufts. Brot wird gekauft.", "de"), german);

    assertThat(texts(cas, Sentence.class)).containsExactly("Paul kaufts.", "Brot wird gekauft.");
    assertThat(String.join(" ", types(cas, POS.class)))
        .isEqualTo("POS_PROPN POS_VERB POS_PRON POS_PUNCT POS_NOUN POS_AUX POS_VERB POS_PUNCT");
    assertThat(String.join(" ", types(cas, Dependency.class)))
        .isEqualTo("NSUBJ ROOT DOBJ PUNCT NSUBJPASS AUX0 ROOT PUNCT");
    assertThat(texts(cas, Constituent.class)).isEmpty();
  }

  private static List<String> warningsOf(Object... parameters) throws Exception {
    List<String> warnings = new ArrayList<>();
    InvocationHandler listener =
        (logger, method, arguments) -> {
          if (method.getName().equals("warn")) {
            warnings.add(Arrays.toString(arguments));
          }
          return method.getReturnType() == boolean.class ? false : null;
        };
    UimaContext context = UimaContextFactory.createUimaContext(parameters);
    Class<?>[] types = {Logger.class};
    ((UimaContextAdmin) context)
        .setLogger((Logger) Proxy.newProxyInstance(Logger.class.getClassLoader(), types, listener));
    new ParserAnnotator().initialize(context);
    return warnings;
  }

  @Test
  void askingForConstituentsWarnsIfTheParserBuildsNone() throws Exception {
    assertThat(warningsOf("modelLocation", german.toString(), "writeConstituent", true))
        .singleElement()
        .asString()
        .contains("writeConstituent", german.toString(), "ConstituentConverter");
    assertThat(warningsOf("modelLocation", german.toString())).isEmpty();
    assertThat(warningsOf("modelLocation", chinese.toString(), "writeConstituent", true)).isEmpty();
  }

  @Test
  void aTreebanksOwnTagsAndPhrasesGetDkprosTypes() throws Exception {
    JCas cas = parse(JCasFactory.createText("妈妈喜欢音乐。", "zh"), chinese.toUri());

    assertThat(texts(cas, POS_NOUN.class)).containsExactly("妈妈", "音乐");
    assertThat(texts(cas, NP.class)).containsExactly("妈妈", "音乐");
    assertThat(types(cas, Constituent.class))
        .containsExactlyInAnyOrder("ROOT", "Constituent", "NP", "VP", "NP");
    assertThat(cas.select(NSUBJ.class).single().getGovernor().getText()).isEqualTo("喜欢");
  }

  @Test
  void theWordsOfAContractionShareItsPlaceInOrder() throws Exception {
    JCas cas = parse(JCasFactory.createText("Anna geht zum Markt.", "de"), german);

    assertThat(cas.select(Token.class).coveredBy(10, 13).asList())
        .map(
            token ->
                token.getCoveredText()
                    + token.getIntValue(token.getType().getFeatureByBaseName("order"))
                    + token.getText())
        .containsExactly("zum0zu", "zum1dem");
  }

  @Test
  void dkprosWriterGivesTheTreebanksWordsAndTrees() throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.writeText(cas, "out", "de", "Anna geht zum Markt. Paul kaufts. Brot wird gekauft.");

    runPipeline(
        parse(cas, german),
        createEngineDescription(
            ConllUWriter.class,
            ConllUWriter.PARAM_TARGET_LOCATION,
            folder.resolve("written").toString(),
            ConllUWriter.PARAM_WRITE_COVERED_TEXT,
            false,
            ConllUWriter.PARAM_WRITE_TEXT_COMMENT,
            false));

    // That writer has no range for words that share their offsets, and its own idea of spacing.
    assertThat(Files.readString(folder.resolve("written/out.conllu")).replace("SpaceAfter=No", "_"))
        .isEqualToNormalizingNewlines(
            GERMAN.replace("SpaceAfter=No", "_").replaceFirst("3-4.*\n", ""));
  }

  @Test
  void theTranslatorWorksAfterItWithTheParserOfItsModel() throws Exception {
    Path model = folder.resolve("de-en");
    String english = "Anna goes to the market.\nPaul buys it.\nBread is bought.\n";
    Training.of(TrainingOptions.of("dep2str", "de", "en").withSourceParser(german))
        .on(ParallelText.of(folder.resolve("de.conllu"), file("en.txt", english)))
        .run(model);
    JCas cas = parse(JCasFactory.createText("Paul geht zum Markt. Anna kaufts.", "de"), model);

    runPipeline(
        cas,
        createEngineDescription(
            Translator.class, "modelLocation", model.toString(), Translator.PARAM_MEMORY, false));

    assertThat(cas.getView("target").getDocumentText())
        .isEqualTo("Paul goes to the market. Anna buys it.");
  }

  @Test
  void aProtectedSpanIsOneTokenAndNoTokenCrossesATerm() throws Exception {
    JCas cas = JCasFactory.createText("Paul kaufts. Brot wird gekauft. Anna geht zum Markt.", "de");
    new ProtectedSpan(cas, 5, 17).addToIndexes();
    new Term(cas, 25, 36).addToIndexes();

    parse(cas, german);

    assertThat(texts(cas, Token.class)).contains("kaufts. Brot", "ge");
    assertThat(cas.select(Sentence.class).asList())
        .anyMatch(sentence -> sentence.getBegin() == 0 && sentence.getEnd() >= 17)
        .anyMatch(sentence -> sentence.getBegin() <= 25 && sentence.getEnd() >= 36);
  }

  @Test
  void sentencesAndTokensThatAreThereAreKept() throws Exception {
    JCas cas = JCasFactory.createText("妈妈喜欢音乐。妈妈", "zh");
    new Sentence(cas, 0, 9).addToIndexes();
    new Token(cas, 0, 4).addToIndexes();
    new Token(cas, 4, 9).addToIndexes();

    parse(cas, chinese);

    assertThat(texts(cas, Sentence.class)).containsExactly("妈妈喜欢音乐。妈妈");
    assertThat(texts(cas, Token.class)).containsExactly("妈妈喜欢", "音乐。妈妈");
    assertThat(texts(cas, Dependency.class)).isEqualTo(texts(cas, Token.class));
    assertThat(cas.select(Token.class).asList()).allMatch(token -> token.getPos() != null);
  }

  @Test
  void noSentenceEndsInsideATokenThatIsThere() throws Exception {
    JCas cas = JCasFactory.createText("妈妈喜欢音乐。妈妈喜欢音乐。", "zh");
    new Token(cas, 0, 9).addToIndexes();
    new Token(cas, 9, 14).addToIndexes();

    parse(cas, chinese);

    assertThat(cas.select(Sentence.class).asList().get(0).getEnd()).isIn(9, 14);
    assertThat(texts(cas, Dependency.class)).containsExactly("妈妈喜欢音乐。妈妈", "喜欢音乐。");
  }

  @Test
  void aSecondRunAddsOnlyWhatIsMissing() throws Exception {
    JCas whole = parse(JCasFactory.createText("妈妈喜欢音乐。", "zh"), chinese);
    JCas cas = parse(JCasFactory.createText("妈妈喜欢音乐。", "zh"), chinese, "writeDependency", false);
    assertThat(texts(cas, Dependency.class)).isEmpty();

    parse(cas, chinese);

    assertThat(types(cas, Annotation.class))
        .containsExactlyInAnyOrderElementsOf(types(whole, Annotation.class));
  }

  @Test
  void eachLineIsASentenceOnRequest() throws Exception {
    JCas cas = JCasFactory.createText("妈妈喜欢音乐。妈妈喜欢音乐。\n\n音乐\n", "zh");

    parse(cas, chinese, "lines", true);

    assertThat(texts(cas, Sentence.class)).containsExactly("妈妈喜欢音乐。妈妈喜欢音乐。", "", "音乐");
  }

  @Test
  void aParserLoadsFromAJarOnTheClassPath() throws Exception {
    Path jar = folder.resolve("parser.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("parser.json", "parser.weights")) {
        out.putNextEntry(new JarEntry("parsers/zh/" + name));
        Files.copy(chinese.resolve(name), out);
      }
    }
    JCas cas = JCasFactory.createText("妈妈喜欢音乐。", "zh");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      parse(cas, "classpath:parsers/zh");
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }

    assertThat(texts(cas, Token.class)).containsExactly("妈妈", "喜欢", "音乐", "。");
  }

  @Test
  void anotherLanguageAndAFolderWithoutAParserAreRefused() {
    assertThatThrownBy(() -> parse(JCasFactory.createText("Brot", "de"), chinese))
        .rootCause()
        .hasMessageContainingAll("is in de", "parses zh");
    assertThatThrownBy(() -> parse(JCasFactory.createText("Brot", "de"), folder))
        .rootCause()
        .hasMessageContaining("is no parser");
  }
}
