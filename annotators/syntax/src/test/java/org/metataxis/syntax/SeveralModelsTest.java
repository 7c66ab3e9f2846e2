package org.metataxis.syntax;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.UimaContextFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.TranslationReader;
import org.metataxis.uima.ConsensusAnnotator;
import org.metataxis.uima.Translator;

/** Runs the recipes of the pages on projection and consensus. */
class SeveralModelsTest {
  @TempDir static Path folder;
  private static String hiero;
  private static String mebtg;
  private static String odd;

  @BeforeAll
  static void trainThree() throws Exception {
    hiero = train("hiero", "hiero", "New York");
    mebtg = train("mebtg", "mebtg", "New York");
    odd = train("odd", "hiero", "Big Apple");
  }

  private static String train(String name, String kind, String city) {
    Trainer trainer = new Trainer(TrainingOptions.of(kind, "zh", "en"), Progress.SILENT);
    for (int copy = 0; copy < 5; copy++) {
      trainer.add(pair("我 在 纽约 工作", "I work in " + city, 0, 0, 1, 2, 2, 3, 2, 4, 3, 1), "first");
      trainer.add(pair("你 喜欢 北京 啊", "you like Beijing", 0, 0, 1, 1, 2, 2), "second");
    }
    trainer.train(folder.resolve(name));
    return folder.resolve(name).toString();
  }

  private static SentencePair pair(String source, String target, int... ends) {
    Alignment.Builder links = new Alignment.Builder();
    for (int i = 0; i < ends.length; i += 2) {
      links.link(ends[i], ends[i + 1]);
    }
    return new SentencePair(sentence(source), sentence(target), links.build());
  }

  private static AnalyzedSentence sentence(String words) {
    return AnalyzedSentence.of(List.of(words.split(" ", -1)));
  }

  private static JCas document() throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, "a", "zh", List.of(sentence("你 喜欢 北京 啊"), sentence("我 在 纽约 工作")));
    mark(cas, "北京", "北京");
    mark(cas, "纽约", "纽约");
    return cas;
  }

  private static void mark(JCas cas, String first, String last) {
    String text = cas.getDocumentText();
    Location place = new Location(cas, text.indexOf(first), text.indexOf(last) + last.length());
    place.setValue("LOC");
    place.addToIndexes();
  }

  private static List<String> places(JCas view) {
    return view.select(Location.class)
        .map(place -> place.getCoveredText() + "/" + place.getValue())
        .toList();
  }

  private static AnalysisEngineDescription translator(String model) throws Exception {
    return createEngineDescription(
        Translator.class,
        "memory",
        false,
        "modelLocation",
        model,
        "nbest",
        100,
        "writeTargetView",
        false);
  }

  @Test
  void namedEntitiesCrossIntoTheTranslation() throws Exception {
    JCas cas = document();
    runPipeline(
        cas,
        createEngineDescription(Translator.class, "memory", false, "modelLocation", hiero),
        createEngineDescription(ProjectionAnnotator.class, "types", "NamedEntity"));
    assertThat(places(cas.getView("target"))).containsExactly("Beijing/LOC", "New York/LOC");
  }

  @Test
  void spansMayCutTokensAndSentencesAndTheUnplacedAreCounted() throws Exception {
    JCas cas = document();
    cas.removeAllIncludingSubtypes(Location.type);
    mark(cas, "北京", "我");
    mark(cas, "啊", "啊");
    mark(cas, "约", "约");
    runPipeline(
        cas,
        createEngineDescription(Translator.class, "memory", false, "modelLocation", odd),
        createEngineDescription(Translator.class, "memory", false, "modelLocation", mebtg));
    ProjectionAnnotator projection = new ProjectionAnnotator();
    String[] types = {NamedEntity.class.getName(), Location.class.getName()};
    projection.initialize(
        UimaContextFactory.createUimaContext("types", types, "modelName", "mebtg"));
    projection.process(cas);
    assertThat(places(cas.getView("target-mebtg")))
        .containsExactly("Beijing\nI/LOC", "New York/LOC");
    assertThat(places(cas.getView("target"))).isEmpty();
    assertThat(projection.summary()).contains("2 of 3", "Location=1");
  }

  @Test
  void theMajorityWinsAndIsATranslationLikeAnyOther() throws Exception {
    JCas cas = document();
    Path out = folder.resolve("out");
    runPipeline(
        cas,
        translator(odd),
        translator(hiero),
        translator(mebtg),
        createEngineDescription(ConsensusAnnotator.class),
        createEngineDescription(ProjectionAnnotator.class, "types", NamedEntity.class.getName()),
        createEngineDescription(TranslatedTextWriter.class, "targetLocation", out.toString()));
    assertThat(out.resolve("a.txt"))
        .content()
        .isEqualToIgnoringCase("you like Beijing\nI work in New York\n");
    assertThat(places(cas.getView("target"))).containsExactly("Beijing/LOC", "New York/LOC");
  }

  @Test
  void thePickKeepsAllThatItsDecoderGaveIt() throws Exception {
    JCas cas = document();
    runPipeline(
        cas,
        translator(odd),
        translator(hiero),
        createEngineDescription(ConsensusAnnotator.class, "models", "hiero-2"));
    TranslationReader stored = new TranslationReader(cas);
    Decoder decoder = Model.load(hiero).decoder(SearchOptions.defaults().withNbest(100));
    for (AnnotatedSentence sentence : new LayerReader().read(cas)) {
      Translation pick = stored.of(sentence, "consensus").get(0);
      assertThat(stored.read(sentence, pick)).isIn(decoder.translate(sentence.analysis()));
    }
  }

  @Test
  void mistakesNameTheirFix() throws Exception {
    JCas cas = document();
    assertRefused(cas, "Add Translators", createEngineDescription(ConsensusAnnotator.class));
    assertRefused(
        cas,
        "Check its spelling",
        createEngineDescription(ProjectionAnnotator.class, "types", "NamedEntitty"));
    runPipeline(
        cas, createEngineDescription(Translator.class, "memory", false, "modelLocation", hiero));
    assertRefused(
        cas, "[hiero]", createEngineDescription(ConsensusAnnotator.class, "models", "edge"));
    assertRefused(
        cas,
        "[hiero]",
        createEngineDescription(
            ProjectionAnnotator.class, "types", Location.class.getName(), "modelName", "edge"));
  }

  private static void assertRefused(JCas cas, String fix, AnalysisEngineDescription engine) {
    assertThatThrownBy(() -> runPipeline(cas, engine))
        .rootCause()
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(fix);
  }
}
