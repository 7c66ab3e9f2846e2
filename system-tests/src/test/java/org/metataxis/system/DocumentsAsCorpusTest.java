package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.syntax.ParallelCorpusReader;

class DocumentsAsCorpusTest {
  private static final String ENGLISH =
      """
      <html lang="en"><h1>Printing</h1>
      <p>Open the <b>file</b> that you want to print. Then press F12.</p>
      <ul><li>This long item about 3 trays and 250 sheets was added after the page had been translated.</li></ul>
      <h2>Paper</h2>
      <p>The printer takes A4 and A5.</p>
      <p>Nobody has translated this sentence yet.</p></html>""";
  private static final String GERMAN =
      """
      <html lang="de"><h1>Drucken</h1>
      <p>Öffnen Sie die <b>Datei</b>, die Sie drucken möchten. Drücken Sie dann F12.</p>
      <h2>Papier</h2>
      <p>Der Drucker nimmt A4 und A5.</p>
      <p>Nobody has translated this sentence yet.</p></html>""";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> pairs(ParallelText text) {
    List<String> pairs = new ArrayList<>();
    try (PairReader reader = text.open("en", "de", new TreeRepair.Tally(), Progress.SILENT)) {
      for (SentencePair pair = reader.next(); pair != null; pair = reader.next()) {
        pairs.add(pair.source().raw() + "|" + pair.target().raw());
      }
    }
    return pairs;
  }

  private static Run align(Path source, Path target, Path out) {
    return Run.of("align", "--documents", "--source", source, "--target", target, "--out", out);
  }

  @Test
  void twoFoldersBecomeAMemoryAndWhatIsLeftOutIsCounted() throws IOException {
    write("old/print.html", ENGLISH);
    write("new/print.html", GERMAN);
    write("old/app.properties", "a=Save\nb=Close\n");
    write("new/app_de.properties", "b=Schließen\na=Speichern\n");
    write("old/alone.md", "Alone.\n");
    write("old/bad.docx", "no archive");
    write("new/bad.docx", "no archive");
    Path memory = folder.resolve("pairs.tmx");

    Run run = align(folder.resolve("old"), folder.resolve("new"), memory);

    assertThat(run.lines()).isEmpty();
    assertThat(pairs(ParallelText.of(memory)))
        .containsExactly(
            "Save|Speichern",
            "Close|Schließen",
            "Printing|Drucken",
            "Open the file that you want to print.|Öffnen Sie die Datei, die Sie drucken möchten.",
            "Then press F12.|Drücken Sie dann F12.",
            "Paper|Papier",
            "The printer takes A4 and A5.|Der Drucker nimmt A4 und A5.");
    assertThat(run.err())
        .contains(
            "bad.docx",
            "read 7 pairs",
            "1 sentence without a translation",
            "1 untranslated copy",
            "1 file without a counterpart",
            "1 damaged file");
  }

  @Test
  void aModelLearnsFromTwoDocuments() throws IOException {
    Path model = folder.resolve("model");

    Run.training(
            model,
            "--source",
            write("a.html", ENGLISH),
            "--target",
            write("b.html", GERMAN),
            "--effort",
            "quick")
        .lines();

    assertThat(Run.withInput("The printer takes A4 and A5.", "translate", model).lines())
        .containsExactly("Der Drucker nimmt A4 und A5.");
  }

  @Test
  void aPipelineReadsTheSamePairs() throws Exception {
    CollectionReaderDescription reader =
        CollectionReaderFactory.createReaderDescription(
            ParallelCorpusReader.class,
            ParallelCorpusReader.PARAM_SOURCE_LOCATION,
            write("a.html", ENGLISH).toString(),
            ParallelCorpusReader.PARAM_TRANSLATION_LOCATION,
            write("b.html", GERMAN).toString(),
            ParallelCorpusReader.PARAM_LANGUAGE,
            "en",
            ParallelCorpusReader.PARAM_TARGET_LANGUAGE,
            "de");

    JCas pairs = SimplePipeline.iteratePipeline(reader).iterator().next();

    assertThat(pairs.getDocumentText().lines())
        .hasSize(5)
        .endsWith("Paper", "The printer takes A4 and A5.");
    assertThat(pairs.getView("target").getDocumentText().lines())
        .hasSize(5)
        .endsWith("Papier", "Der Drucker nimmt A4 und A5.");
  }

  @Test
  void plainTextGoesByLineUnlessDocumentsAreAskedFor() throws IOException {
    Path source = write("a.en.txt", "Press F1. Then wait for 20 seconds.\nClose it.\n");
    Path target = write("a.de.txt", "Drücken Sie F1.\nWarten Sie dann 20 Sekunden. Schließen.\n");
    Path memory = folder.resolve("pairs.tmx");

    align(source, target, memory).lines();

    assertThat(pairs(ParallelText.of(source, target)))
        .containsExactly(
            "Press F1. Then wait for 20 seconds.|Drücken Sie F1.",
            "Close it.|Warten Sie dann 20 Sekunden. Schließen.");
    assertThat(pairs(ParallelText.of(memory)))
        .containsExactly(
            "Press F1.|Drücken Sie F1.",
            "Then wait for 20 seconds.|Warten Sie dann 20 Sekunden.",
            "Close it.|Schließen.");
  }

  @Test
  void whatCannotBeAlignedIsRefusedAndNothingIsWritten() throws IOException {
    Path page = write("old/print.html", ENGLISH);
    Path other = write("new/other.html", GERMAN);
    Path memory = folder.resolve("pairs.tmx");

    align(page.getParent(), other, memory).assertRefused("other.html", "two folders");
    align(page.getParent(), other.getParent(), memory)
        .assertRefused("2 files without a counterpart");
    align(page.getParent(), other.getParent(), page).assertRefused("is an input");
    assertThat(memory).doesNotExist();
  }
}
