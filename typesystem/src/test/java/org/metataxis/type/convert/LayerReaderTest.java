package org.metataxis.type.convert;

import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

class LayerReaderTest {
  private static final Set<Layer> ARCS = Set.of(Layer.TAGS, Layer.DEPENDENCIES);

  @TempDir Path directory;

  private JCas read(
      Class<? extends org.apache.uima.collection.CollectionReader> reader, String text)
      throws Exception {
    Path file = Files.writeString(directory.resolve("input"), text);
    JCas view = JCasFactory.createJCas();
    createReader(reader, "sourceLocation", file.toString(), "language", "en")
        .getNext(view.getCas());
    return view;
  }

  private JCas conllu(String rows) throws Exception {
    return read(ConllUReader.class, rows.replace(' ', '\t'));
  }

  private static ConstituentTree node(String label, int start, int end, ConstituentTree... below) {
    return new ConstituentTree(label, start, end, List.of(below));
  }

  @Test
  void readsBasicArcsAndTheWordsOfAMultiwordToken() throws Exception {
    JCas view =
        conllu(
            """
            1 geh _ VERB _ _ 0 root 0:root _
            2-3 zum _ _ _ _ _ _ _ _
            2 zu _ ADP APPR _ 4 case 1:odd _
            3 dem _ _ ART _ 4 det 0:root _
            4 Haus _ _ _ _ 1 obl 1:obl:zu _
            """);
    assertThat(LayerReader.sentences(view))
        .containsExactly(
            new AnalyzedSentence(
                List.of("geh", "zu", "dem", "Haus"),
                List.of("VERB", "APPR", "ART", "_"),
                new DependencyTree(new int[] {-1, 3, 3, 0}, List.of("root", "case", "det", "obl")),
                null));
  }

  @Test
  void readsUnaryChainsInOrderAndLeavesTracesOut() throws Exception {
    JCas view =
        read(
            PennTreebankCombinedReader.class,
            """
            (ROOT
              (IP (NP-SBJ (-NONE- *pro*))
                (VP (VV see) (NP (QP (CD two))))))
            """);
    AnalyzedSentence sentence = LayerReader.sentences(view).get(0);
    assertThat(sentence.words()).containsExactly("see", "two");
    assertThat(sentence.constituents())
        .isEqualTo(
            node(
                "ROOT",
                0,
                2,
                node("IP", 0, 2, node("VP", 0, 2, node("NP", 1, 2, node("QP", 1, 2))))));
  }

  @Test
  void readsBackWhatTheWriterWrote() throws Exception {
    AnalyzedSentence parsed =
        new AnalyzedSentence(
            List.of("😀", "cats", "sleep"),
            List.of("SYM", "NNS", "VBP"),
            new DependencyTree(new int[] {1, 2, -1}, List.of("dep", "nsubj", "root")),
            node("ROOT", 0, 3, node("S", 0, 3, node("NP", 0, 2), node("VP", 2, 3))));
    AnalyzedSentence empty = AnalyzedSentence.of(List.of());
    List<AnalyzedSentence> sentences = List.of(empty, parsed, empty, empty, parsed, empty);
    JCas view = JCasFactory.createJCas();
    LayerWriter.write(view, "cats", "en", sentences);
    assertThat(view.getDocumentText()).isEqualTo("\n😀 cats sleep\n\n\n😀 cats sleep\n\n");
    assertThat(LayerReader.sentences(view)).isEqualTo(sentences);
  }

  @Test
  void mendsCrossingBracketsAndUnparsedSentences() throws Exception {
    JCas view = JCasFactory.createJCas();
    AnalyzedSentence bare = AnalyzedSentence.of(List.of("a", "b", "c"));
    LayerWriter.write(view, "abc", "en", List.of(bare, bare));
    new Constituent(view, 0, 3).addToIndexes();
    new Constituent(view, 2, 5).addToIndexes();
    LayerReader reader = new LayerReader();
    assertThat(reader.read(view, Set.of(Layer.CONSTITUENTS)))
        .extracting(sentence -> sentence.analysis().constituents())
        .containsExactly(node("ROOT", 0, 3, node("_", 0, 2)), node("ROOT", 0, 3));
    assertThat(reader.repairSummary().orElseThrow()).startsWith("Repaired 2 constituency trees");
  }

  @Test
  void findsTagsThatTheTokenDoesNotLinkTo() throws Exception {
    JCas view = conllu("1 go _ _ VB _ 0 root _ _\n");
    view.select(Token.class).forEach(token -> token.setPos(null));
    assertThat(LayerReader.sentences(view).get(0).tags()).containsExactly("VB");
  }

  @Test
  void aMissingLayerNamesTheAnnotatorToAdd() throws Exception {
    JCas raw = JCasFactory.createText("go home");
    assertThatThrownBy(() -> LayerReader.sentences(raw)).hasMessageContaining("Add a segmenter");
    JCas bare = conllu("1 go _ _ _ _ _ _ _ _\n");
    assertThatThrownBy(() -> new LayerReader().read(bare, ARCS)).hasMessageContaining("tagger");
    JCas tagged = conllu("1 go _ _ VB _ _ _ _ _\n2 home _ _ NN _ _ _ _ _\n");
    assertThatThrownBy(() -> new LayerReader().read(tagged, ARCS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("input")
        .hasMessageContaining("Add a dependency parser");
    assertThatThrownBy(() -> new LayerReader().read(tagged, Set.of(Layer.CONSTITUENTS)))
        .hasMessageContaining("Add a constituency parser");
  }
}
