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
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.pipeline.Segment;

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

  /** Returns each source as training sees it, after its key. */
  private static List<String> keyed(ParallelText text, String language) {
    List<String> sources = new ArrayList<>();
    try (PairReader reader = text.open("en", language, new TreeRepair.Tally(), Progress.SILENT)) {
      for (SentencePair pair = reader.next(); pair != null; pair = reader.next()) {
        Segment source = SegmentPair.of(pair, reader).source();
        sources.add(source.context().key() + "|" + source.text());
      }
    }
    return sources;
  }

  @Test
  void everyFormAndBranchHasTheKeyOfItsMessage() throws IOException {
    Path catalog =
        write(
            "ru.po",
            """
            msgid ""
            msgstr "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;"
            msgctxt "age" msgid "%d day" msgid_plural "%d days"
            msgstr[0] "%d день" msgstr[1] "%d дня" msgstr[2] "%d дней"
            msgid "Open" msgstr "Открыть"
            """);
    List<String> sources = keyed(ParallelText.of(catalog), "ru");
    assertThat(sources).endsWith("|Open").hasSize(6);
    assertThat(sources.subList(0, 5)).allMatch(source -> source.startsWith("age|"));
    Path source = write("en.json", "{\"a\": {\"b\": \"{g, select, f {She} other {He}}\"}}");
    Path target = write("de.json", "{\"a\": {\"b\": \"{g, select, f {Sie} other {Er}}\"}}");
    assertThat(keyed(ParallelText.of(source, target), "de"))
        .contains("a/b|She")
        .allMatch(one -> one.startsWith("a/b|"));
  }

  @Test
  void xliffAndTmxNameTheirKeys() throws IOException {
    write(
        "a.xlf",
        """
        <xliff version="1.2"><file source-language="en" target-language="de"><body>
        <trans-unit id="1" resname="pet"><source>cat</source><target>Katze</target></trans-unit>
        <trans-unit id="2" resname="n2"><source>cow</source><target>Kuh</target><context-group>
        <context context-type="x-gettext-msgctxt">farm</context></context-group></trans-unit>
        </body></file></xliff>""");
    write(
        "b.xlf",
        """
        <xliff version="2.0" srcLang="en" trgLang="de"><file><unit id="1" name="yard">
        <segment><source>dog</source><target>Hund</target></segment></unit></file></xliff>""");
    String variants =
        "<tuv lang='en'><seg>hen</seg></tuv><tuv lang='de'><seg>Huhn</seg></tuv></tu>";
    write(
        "c.tmx",
        "<tmx><body><tu><prop type='x-context'>coop</prop>"
            + variants
            + "<tu><prop type='x-client'>us</prop>"
            + variants
            + "</body></tmx>");
    assertThat(keyed(ParallelText.of(folder), "de"))
        .containsExactly("pet|cat", "farm|cow", "yard|dog", "coop|hen", "|hen");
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
  void twoGettextCatalogsAreJoinedByContextAndMessage() throws IOException {
    String entry = "msgctxt \"%s\"\nmsgid \"key\"\nmsgstr \"%s\"\n\n";
    Path source =
        write(
            "en.po",
            entry.formatted("a", "cat") + entry.formatted("b", "dog") + entry.formatted("c", ""));
    Path target =
        write(
            "de.po",
            entry.formatted("c", "Kuh")
                + entry.formatted("b", "Hund")
                + entry.formatted("a", "Katze"));

    assertThat(pairs(ParallelText.of(source, target), "de"))
        .containsExactly("dog|Hund", "cat|Katze");
    assertThat(pairs(ParallelText.of(write("app.pot", entry.formatted("c", "")), target), "de"))
        .containsExactly("key|Kuh");
  }

  @Test
  void twoFilesOfXliffAreNotPairedByLine() throws IOException {
    ParallelText text =
        ParallelText.of(write("en.xlf", "<xliff/>\n"), write("de.xlf", "<xliff/>\n"));

    assertThatThrownBy(() -> pairs(text, "de")).hasMessageContaining("as a corpus");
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
