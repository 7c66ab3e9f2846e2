package org.metataxis.files.corpus.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;

class CatalogCorpusTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> pairs(ParallelText text, String language) {
    List<String> pairs = new ArrayList<>();
    try (PairReader reader = text.open("en", language, new TreeRepair.Tally(), Progress.SILENT)) {
      for (SentencePair pair = reader.next(); pair != null; pair = reader.next()) {
        pairs.add(pair.source().raw() + "|" + pair.target().raw());
      }
    }
    return pairs;
  }

  @Test
  void twoCatalogsAreJoinedByKey() throws IOException {
    Path source = write("en.properties", "a=cat\nb=dog\nc=cow\n");

    assertThat(
            pairs(
                ParallelText.of(source, write("de.properties", "# note\nb=Hund\na=Katze\n")), "de"))
        .containsExactly("cat|Katze", "dog|Hund");
    Path other = write("x.properties", "x=Kuh\n");
    assertThatThrownBy(() -> pairs(ParallelText.of(source, other), "de"))
        .hasMessageContaining("any key");
  }

  @Test
  void eachFormOfARichPluralComesWithANumberOfItsKind() throws IOException {
    Path source = write("en.yml", "en:\n  a: {one: '%d day', other: '%d days'}\n");
    Path target =
        write(
            "ru.yml",
            "ru:\n  a: {one: '%d день', few: '%d дня', many: '%d дней', other: '%d дня'}\n");

    assertThat(pairs(ParallelText.of(source, target), "ru"))
        .containsExactly(
            "%d day|%d день", "%d days|%d дней", "1 day|1 день", "2 days|2 дня", "5 days|5 дней");
  }

  @Test
  void aFolderGivesTheFinishedTranslationsOfQtAndXcode() throws IOException {
    write(
        "a.ts",
        """
        <TS language="de_DE"><context><message><source>cat</source><translation>Katze</translation></message>
        <message><source>cow</source><translation type="unfinished">Kuh</translation></message></context></TS>""");
    write("b.ts", "let cat = 1;\n");
    write(
        "c.xcstrings",
        """
        {"sourceLanguage": "en", "strings": {"dog": {"localizations": {
          "de": {"stringUnit": {"state": "translated", "value": "Hund"}},
          "fr": {"stringUnit": {"state": "translated", "value": "chien"}}}}}}""");

    assertThat(pairs(ParallelText.of(folder), "de")).containsExactly("cat|Katze", "dog|Hund");
  }
}
