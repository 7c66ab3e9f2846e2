package org.metataxis.type.convert;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;

class TranslationWriterTest {
  private static final AnalyzedSentence TARGET =
      new AnalyzedSentence(
          List.of("Go", "!"),
          List.of("VB", "."),
          new DependencyTree(new int[] {-1, 0}, List.of("root", "punct")),
          null);

  private static TranslatedSentence go() {
    FeatureVector features = new FeatureVector(List.of("lm"), new double[] {-0.1});
    Span first = new Span(0, 1);
    Step word = new Step(StepKind.PHRASE, "走 -> go", first, first, features, -1, List.of());
    Step top =
        new Step(StepKind.GLUE, "x1 -> x1 !", first, new Span(0, 2), features, -2, List.of(word));
    Alignment links = new Alignment.Builder().link(0, 0).link(0, 1).build();
    return new TranslatedSentence("Go!", TARGET, List.of(0, 2), -3, features, links, top);
  }

  /** Makes each 走 a sentence of one token. */
  private static JCas source(String text) throws Exception {
    JCas source = JCasFactory.createText(text, "zh");
    for (int at = text.indexOf('走'); at >= 0; at = text.indexOf('走', at + 1)) {
      new Sentence(source, at, at + 1).addToIndexes();
      new Token(source, at, at + 1).addToIndexes();
    }
    return source;
  }

  private static JCas translate(JCas source, String language) throws Exception {
    JCas target = source.createView(language);
    TranslationWriter writer = new TranslationWriter(source, target, "to-" + language, language);
    for (AnnotatedSentence sentence : new LayerReader().read(source, Set.of())) {
      writer.add(sentence, List.of(go(), go()));
    }
    writer.finish();
    return target;
  }

  @Test
  void theTargetTreeBecomesDkproLayers() throws Exception {
    JCas target = translate(source("走走"), "en");
    assertThat(LayerReader.sentences(target)).containsExactly(TARGET, TARGET);
    assertThat(target.select(ROOT.class).asList())
        .hasSize(2)
        .allSatisfy(root -> assertThat(root.getGovernor()).isSameAs(root.getDependent()));
    assertThat(DocumentMetaData.get(target).getLanguage()).isEqualTo("en");
  }

  @Test
  void theLayoutOfTheSourceCarriesOver() throws Exception {
    JCas source = source("\t走走 走\r\n\r\n* 走\n");
    new Paragraph(source, 1, 5).addToIndexes();
    new Paragraph(source, 9, 12).addToIndexes();
    JCas english = translate(source, "en");
    assertThat(english.getDocumentText()).isEqualTo("\tGo! Go! Go!\r\n\r\n* Go!\n");
    assertThat(english.select(Paragraph.class).asList())
        .extracting(Paragraph::getCoveredText)
        .containsExactly("Go! Go! Go!", "Go!");
    assertThat(translate(source, "ja").getDocumentText()).startsWith("\tGo!Go!Go!\r\n");
  }

  @Test
  void alignmentsLeadIntoTheirOwnTranslationsView() throws Exception {
    JCas source = source("走走");
    translate(source, "en");
    translate(source, "de");
    assertThat(source.select(WordAlignment.class).asList()).hasSize(8);
    for (WordAlignment alignment : source.select(WordAlignment.class)) {
      Translation translation = alignment.getTranslation();
      assertThat(alignment.getTargetPositions().toArray()).containsExactly(0, 1);
      if (translation.getRank() > 0) {
        assertThat(translation.getTargetView()).isNull();
        assertThat(alignment.getTargetTokens() == null).isTrue();
      } else {
        List<Token> tokens = source.getView(translation.getLanguage()).select(Token.class).asList();
        assertThat(translation.getTargetView()).isEqualTo(translation.getLanguage());
        assertThat(alignment.getTargetTokens(1))
            .isSameAs(tokens.get(translation.getTargetTokenOffset() + 1));
      }
    }
  }

  @Test
  void forbiddenCharactersAreReplacedOneForOne() {
    assertThat(XmlText.legal("a\1\f😀" + (char) 0xD800 + "\n")).isEqualTo("a\uFFFD 😀\uFFFD\n");
  }
}
