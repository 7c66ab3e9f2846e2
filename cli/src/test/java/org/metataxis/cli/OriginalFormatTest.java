package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the command gives documents back in their own format. */
class OriginalFormatTest {
  @TempDir Path folder;
  private Path model;
  private Path site;

  @BeforeEach
  void trainAndWriteASite() throws IOException {
    model = folder.resolve("model");
    Path corpus = Files.writeString(folder.resolve("corpus.tsv"), "cat\tKatze\ndog\tHund\n");
    Run.trainingOn(corpus, model).lines();
    site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("page.html"), "<p><b>cat</b></p>\n");
  }

  @Test
  void oneDocumentKeepsItsFormatUnlessAnotherIsAskedFor() {
    Path page = site.resolve("page.html");
    assertThat(Run.of("translate", model, page).lines()).containsExactly("<p><b>Katze</b></p>");
    assertThat(Run.of("translate", model, page, "--format", "text").lines())
        .containsExactly("Katze");
  }

  @Test
  void aFolderBecomesPlainTextWithAHint() {
    Run run = Run.of("translate", model, site, "--out", folder.resolve("out"));

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("warning: 1 document was reduced", "--format original");
    assertThat(folder.resolve("out/page.html.txt")).hasContent("Katze");
  }

  @Test
  void originalKeepsNamesCopiesOtherFilesAndGoesOnAfterADamagedOne() throws IOException {
    Files.writeString(site.resolve("damaged.docx"), "no archive");
    Files.writeString(site.resolve("style.css"), "cat {}");
    Path out = folder.resolve("out");
    Run run = Run.of("translate", model, site, "--out", out, "--format", "original");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("damaged.docx: is damaged").doesNotContain("reduced");
    assertThat(out.resolve("damaged.docx")).doesNotExist();
    assertThat(out.resolve("page.html")).hasContent("<p><b>Katze</b></p>");
    assertThat(out.resolve("style.css")).hasContent("cat {}");
  }
}
