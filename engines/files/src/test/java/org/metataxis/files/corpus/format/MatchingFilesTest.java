package org.metataxis.files.corpus.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingFilesTest {
  @TempDir Path folder;

  private Path create(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "");
  }

  @ParameterizedTest
  @CsvSource({
    "a, b, a/x/guide.md, b/x/guide.md",
    "a, b, a/guide.md, b/guide.de.md",
    "a, b, a/guide_en_US.docx, b/guide-DE.docx",
    "a, b, a/en.json, b/de.json",
    "a, b, a/en/x.md, b/de-DE/x.md",
    "a, b, a/mise-en-page.md, b/mise-en-page.md",
    "a, a/de, a/guide.md, a/de/guide.md",
    "a, a, a/guide.en.md, a/guide.de.md",
    "a, a, a/values/strings.xml, a/values-de/strings.xml"
  })
  void namesMatchButForTheirLanguages(String from, String to, String source, String target)
      throws IOException {
    Map<Path, Path> pair = Map.of(create(source), create(target));
    Path alone = create(from + "/alone.md");

    MatchingFiles files = MatchingFiles.of(folder.resolve(from), folder.resolve(to), "en", "de");

    assertThat(files.pairs()).isEqualTo(pair);
    assertThat(files.unmatched()).containsExactly(alone);
  }
}
