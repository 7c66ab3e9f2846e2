package org.metataxis.corenlp;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.metataxis.base.SharedData;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.type.convert.LayerReader;

/** Needs CoreNLP's models, and so runs only in the profile {@code parsers}. */
class ParsersTest {
  private static final Set<Layer> ALL = Set.of(Layer.values());
  private static final int COMPARED = 100;

  private static AnalyzedSentence parse(String language, String text) {
    return new CoreNlpProvider()
        .parser(language)
        .parse(AnalyzedSentence.ofRaw(text, List.of()), ALL, warning -> fail(warning));
  }

  private static List<AnalyzedSentence> analyze(JCas view, Object... parameters) throws Exception {
    createEngine(CoreNlpAnalyzer.class, parameters).process(view);
    return LayerReader.sentences(view);
  }

  private static void assertClause(AnalyzedSentence sentence, String subject, String verb) {
    DependencyTree tree = sentence.dependencies();
    int word = sentence.words().indexOf(subject);
    assertThat(sentence.words().get(tree.root())).isEqualTo(verb);
    assertThat(tree.head(word)).isEqualTo(tree.root());
    assertThat(tree.relation(word)).isEqualTo("nsubj");
    assertThat(ALL).allMatch(sentence::has);
  }

  /** The corpus was analyzed by CoreNLP's own pipeline. */
  private static void assertReproducesTalks(String language, @Nullable Path trees)
      throws IOException {
    List<String> lines = Files.readAllLines(SharedData.file("data/talks/dev." + language + ".txt"));
    Path conllu = SharedData.file("data/talks/dev." + language + ".conllu");
    AnalyzedSentence[] parsed = new AnalyzedSentence[COMPARED];
    new Workers(2).forEach(COMPARED, i -> parsed[i] = parse(language, lines.get(i)));
    try (SentenceReader reader =
        SentenceReader.open(conllu, trees, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      for (AnalyzedSentence ours : parsed) {
        AnalyzedSentence theirs = reader.next();
        assertThat(ConlluFormatter.format(ours)).isEqualTo(ConlluFormatter.format(theirs));
        if (trees != null) {
          assertThat(ours.constituents()).isEqualTo(theirs.constituents());
        }
      }
    }
  }

  @Test
  void reproducesTheChineseOfTalks() throws IOException {
    assertReproducesTalks("zh", SharedData.file("data/talks/dev.zh.penn"));
  }

  @Test
  void reproducesTheEnglishOfTalks() throws IOException {
    assertReproducesTalks("en", null);
  }

  @Test
  void chineseTokensCoverAnyTextExactly() {
    WordSegmenterTest.assertExact(new CoreNlpProvider().parser("zh"));
  }

  @Test
  void annotatesEachLanguageWithEveryLayer() throws Exception {
    List<AnalyzedSentence> chinese = analyze(JCasFactory.createText("𠮷😀。我们喜欢音乐。", "zh-CN"));
    assertThat(chinese).hasSize(2);
    assertClause(chinese.get(1), "我们", "喜欢");
    assertClause(analyze(JCasFactory.createText("The sky is blue.", "en")).get(0), "sky", "is");
    AnalyzedSentence german =
        analyze(JCasFactory.createText("Der Hund spielt im Garten.", "de")).get(0);
    assertClause(german, "Hund", "spielt");
    assertThat(german.tags()).containsExactly("DET", "NOUN", "VERB", "ADP", "NOUN", "PUNCT");
  }

  @Test
  void buildsOnAnotherSegmentersTokensAndAddsNothingTwice() throws Exception {
    JCas view = JCasFactory.createText("New York sleeps", "en");
    new Sentence(view, 0, 15).addToIndexes();
    new Token(view, 0, 8).addToIndexes();
    new Token(view, 9, 15).addToIndexes();
    assertThat(analyze(view).get(0).words()).containsExactly("New York", "sleeps");
    int annotations = JCasUtil.selectAll(view).size();
    assertThat(ALL).allMatch(analyze(view).get(0)::has);
    assertThat(JCasUtil.selectAll(view)).hasSize(annotations);
  }

  @Test
  void keepsForeignTagsWithoutBeingMisledByThem() {
    AnalyzedSentence tagged =
        new AnalyzedSentence(
            List.of("Dogs", "chase", "cats"), List.of("NOUN", "VERB", "NOUN"), null, null);
    AnalyzedSentence parsed =
        new CoreNlpProvider().parser("en").complete(tagged, ALL, warning -> fail(warning));
    assertThat(parsed.tags()).isEqualTo(tagged.tags());
    assertThat(parsed.dependencies()).isEqualTo(parse("en", "Dogs chase cats").dependencies());
  }

  @Test
  void aLongSentenceGetsFlatTreesAndOneWarning() {
    List<String> warnings = new ArrayList<>();
    AnalyzedSentence words = AnalyzedSentence.of(Collections.nCopies(1000, "word"));
    AnalyzedSentence parsed =
        new CoreNlpProvider().parser("en").complete(words, ALL, warnings::add);
    assertThat(warnings).singleElement().asString().contains("flat tree", "1000 words");
    assertThat(parsed.dependencies().headAndDependents(0)).hasSize(1000);
    assertThat(parsed.constituents().children().get(0).children()).isEmpty();
  }

  @Test
  void aSentenceThatTheParserFailsOnGetsFlatTreesAndOneWarning() {
    // Without its dependency model, German has no way to any dependencies.
    ModelLocations usual = LanguageSetup.GERMAN.models();
    Parser failing =
        new CoreNlpParser(
            LanguageSetup.GERMAN,
            new ModelLocations(null, usual.tagger(), usual.constituents(), null),
            50);
    List<String> warnings = new ArrayList<>();
    AnalyzedSentence parsed =
        failing.complete(AnalyzedSentence.of(List.of("Der", "Hund", "bellt")), ALL, warnings::add);
    assertThat(warnings).singleElement().asString().contains("flat tree", "failed");
    assertThat(parsed.dependencies().headAndDependents(0)).hasSize(3);
  }

  @Test
  void anotherModelPlugsInByLocation() throws Exception {
    JCas view = JCasFactory.createText("The sky is blue.", "en");
    String universal = "classpath:/edu/stanford/nlp/models/parser/nndep/english_UD.gz";
    // In Universal Dependencies the predicate, not the copula, is the head.
    assertClause(
        analyze(view, CoreNlpAnalyzer.PARAM_DEPENDENCY_MODEL_LOCATION, universal).get(0),
        "sky",
        "blue");
  }
}
