package org.metataxis.descriptors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the syntax module's components from their descriptors. */
class SyntaxDescriptorsTest {
  private static final String SYNTAX = "org.metataxis.syntax.";

  @TempDir Path scratch;

  @Test
  void theReaderReadsTheChosenColumns() throws Exception {
    Path corpus = Files.writeString(scratch.resolve("corpus.tsv"), "7\ttea\t茶\n");
    CollectionReader reader =
        UIMAFramework.produceCollectionReader(
            PlainUima.descriptor(
                SYNTAX + "ParallelCorpusReader",
                "sourceLocation",
                corpus.toString(),
                "language",
                "zh",
                "targetLanguage",
                "en",
                "columns",
                new Integer[] {3, 2}));
    CAS cas = CasCreationUtils.createCas(List.of(reader.getMetaData()));
    assertThat(reader.hasNext()).isTrue();
    reader.getNext(cas);
    reader.close();
    assertThat(cas.getDocumentText()).isEqualToIgnoringNewLines("茶");
    assertThat(cas.getView("target").getDocumentText()).isEqualToIgnoringNewLines("tea");
  }

  @Test
  void convertedTreesAreTranslatedAndWritten() throws Exception {
    AnalysisEngine translator =
        PlainUima.engine("org.metataxis.uima.Translator", "modelLocation", DemoSample.MODEL);
    CAS cas = translator.newCAS();
    Path trees =
        Files.writeString(
            scratch.resolve("tea"), "(ROOT\n  (IP (NP (PN 我)) (VP (VV 喝) (NP (NN 茶))) (PU 。)))\n");
    UIMAFramework.produceCollectionReader(
            PlainUima.descriptor(
                "org.dkpro.core.io.penntree.PennTreebankCombinedReader",
                "sourceLocation",
                trees.toString(),
                "language",
                "zh"))
        .getNext(cas);
    PlainUima.engine(SYNTAX + "HeadRuleConverter").process(cas);
    PlainUima.engine(SYNTAX + "DependencyRepairer").process(cas);
    translator.process(cas);
    Path out = scratch.resolve("out");
    for (String name :
        List.of(
            "ConlluWriter",
            "ExplanationWriter",
            "TranslatedTextWriter",
            "TranslationMemoryWriter")) {
      AnalysisEngine writer = PlainUima.engine(SYNTAX + name, "targetLocation", out.toString());
      writer.process(cas);
      writer.collectionProcessComplete();
    }

    String translation = PlainUima.translations(cas).get(0);
    assertThat(translation).contains("tea");
    assertThat(out.resolve("tea.html")).content(UTF_8).contains(translation);
    assertThat(out.resolve("tea.txt")).content(UTF_8).contains(translation);
    assertThat(out.resolve("tea.tmx")).content(UTF_8).contains(translation, "茶");
    assertThat(out.resolve("tea.conllu")).content(UTF_8).containsPattern("1\t我(\t[^\t]+){4}\t2\t");
  }
}
