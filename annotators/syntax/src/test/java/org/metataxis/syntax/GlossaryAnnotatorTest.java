package org.metataxis.syntax;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.type.ForbiddenTerm;
import org.metataxis.type.Term;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.uima.Translator;

/** Runs the pipeline of docs/terminology.md. */
class GlossaryAnnotatorTest {
  @TempDir static Path folder;

  private static AnalyzedSentence words(String text) {
    return AnalyzedSentence.of(List.of(text.split(" ")));
  }

  @BeforeAll
  static void train() throws Exception {
    Trainer trainer = new Trainer(TrainingOptions.of("hiero", "zh", "en"), Progress.SILENT);
    trainer.add(new SentencePair(words("茶"), words("tea"), null), "toy");
    trainer.add(new SentencePair(words("茶"), words("tea"), null), "toy");
    trainer.add(new SentencePair(words("茶"), words("chai"), null), "toy");
    trainer.add(new SentencePair(words("北京"), words("Beijing"), null), "toy");
    trainer.train(folder.resolve("model"));
    Files.writeString(folder.resolve("terms.csv"), "zh,en,de\n茶,Earl Grey,Tee\n");
    Files.writeString(
        folder.resolve("terms.tbx"),
        """
        <martif><termEntry>
        <langSet xml:lang='zh'><tig><term>茶</term></tig></langSet>
        <langSet xml:lang='en'><tig><term>tea</term><termNote type='forbidden'/></tig></langSet>
        <langSet xml:lang='de'><tig><term>tea</term><termNote type='forbidden'/></tig></langSet>
        </termEntry></martif>
        """);
  }

  private static JCas translate(String glossary, String glossaryLanguage, String... kept)
      throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, "d", "zh", List.of(words("北京"), words("茶")));
    new Location(cas, 0, 2).addToIndexes();
    runPipeline(
        cas,
        createEngineDescription(
            GlossaryAnnotator.class,
            GlossaryAnnotator.PARAM_MODEL_LOCATION,
            folder.resolve(glossary).toString(),
            GlossaryAnnotator.PARAM_SOURCE_LANGUAGE,
            "zh",
            GlossaryAnnotator.PARAM_TARGET_LANGUAGE,
            glossaryLanguage),
        createEngineDescription(
            Translator.class,
            Translator.PARAM_MODEL_LOCATION,
            folder.resolve("model").toString(),
            Translator.PARAM_KEEP_TYPES,
            kept));
    return cas;
  }

  @Test
  void termsAreTranslatedAsPrescribedAndEntitiesAreKept() throws Exception {
    JCas cas = translate("terms.csv", "en", "NamedEntity");
    assertThat(cas.select(Term.class).asList()).map(Term::getCoveredText).containsExactly("茶");
    assertThat(cas.getView("target").getDocumentText()).isEqualTo("北京\nEarl Grey\n");
  }

  @Test
  void termsForAnotherLanguageAreIgnored() throws Exception {
    assertThat(translate("terms.csv", "de").getView("target").getDocumentText())
        .isEqualToIgnoringCase("Beijing\ntea\n");
  }

  @Test
  void aForbiddenTermGivesWayInItsOwnLanguageAlone() throws Exception {
    JCas cas = translate("terms.tbx", "en");

    assertThat(cas.select(Term.class).asList()).isEmpty();
    assertThat(cas.select(ForbiddenTerm.class).asList())
        .map(ForbiddenTerm::getTranslation)
        .containsExactly("tea");
    assertThat(cas.getView("target").getDocumentText()).isEqualToIgnoringCase("Beijing\nchai\n");
    assertThat(translate("terms.tbx", "de").getView("target").getDocumentText())
        .isEqualToIgnoringCase("Beijing\ntea\n");
  }

  @Test
  void aMisspeltTypeIsRefused() {
    assertThatThrownBy(() -> translate("terms.csv", "en", "NamedEntiy"))
        .hasStackTraceContaining("no annotation type \"NamedEntiy\"");
  }
}
