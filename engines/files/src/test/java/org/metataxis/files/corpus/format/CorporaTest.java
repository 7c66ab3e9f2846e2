package org.metataxis.files.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.files.corpus.format.Samples.catalog;
import static org.metataxis.files.corpus.format.Samples.header;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.text.BadInputException;

class CorporaTest {
  private static final List<String> PAIRS =
      List.of(
          "  Read %<PRIu64>\n\tbytes\n|  %<PRIu64>\n\tBytes  gelesen\n",
          "Open|Öffnen", "a file|eine Datei", "files|Dateien", "\"A\" \\ B|A");
  private static final String CAT = "msgid \"cat\"\nmsgstr \"Katze\"\n";

  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  private Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return Files.write(file, bytes);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private List<String> read(Path file, String from, String to) {
    return Samples.read(List.of(file), from, to, said);
  }

  private List<String> read(Path... paths) {
    return Samples.read(List.of(paths), "en", "de", said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
  void aCatalogGivesItsFinishedMessagesAsWrittenAndCountsTheRest(String charset)
      throws IOException {
    String text = header("de", charset, "n != 1") + Samples.MESSAGES;
    Path file = write("nameless", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

    assertThat(read(file)).isEqualTo(PAIRS);
    assertThat(said)
        .containsExactly(
            file + ": read 5 pairs; skipped 1 fuzzy entry, 1 empty entry, 1 obsolete entry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"little", "big"})
  void aCompiledCatalogGivesTheSameMessages(String order) throws IOException {
    assertThat(read(write("nameless", Samples.compiled(order))))
        .containsExactlyInAnyOrderElementsOf(PAIRS);
  }

  @Test
  void escapedBytesAndTrailingBytesAreReadInTheCatalogsEncoding() throws IOException {
    assertThat(read(write("a.po", catalog("de", "msgid \"a\" msgstr \"\\303\"\n\"\\244\""))))
        .containsExactly("a|ä");
    String table = header("ja", "Shift_JIS", "0") + "msgid \"table\"\nmsgstr \"表\"\n";
    assertThat(read(write("b.po", table.getBytes(Charset.forName("Shift_JIS"))), "en", "ja"))
        .containsExactly("table|表");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0; 0; 0",
        "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5; 1; 5",
        "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2); 0; 2",
        "(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0); 1; 0",
        "EXPRESSION; 0; 5"
      })
  void pluralFormsFollowTheCatalogsRule(String rule, int one, int many) throws IOException {
    String forms =
        IntStream.range(0, 6)
            .mapToObj(i -> "msgstr[" + i + "] \"" + i + "\"\n")
            .collect(Collectors.joining());
    Path file =
        write("a.po", header("de", "UTF-8", rule) + "msgid \"a\"\nmsgid_plural \"b\"\n" + forms);

    assertThat(read(file)).containsExactly("a|" + one, "b|" + many);
  }

  @Test
  void xliffGivesItsFinishedSegmentsWithoutMarkup() throws IOException {
    assertThat(read(write("one", Samples.XLIFF_1), write("two", Samples.XLIFF_2)))
        .containsExactly(
            "A bold  %s\tword|Ein fettes\u00a0%s",
            "One.|Eins.", "Two.|Zwei.", "a b|c", "Hi {0}\007|Hallo {0}", "Bye|Tschüss");
    assertThat(said)
        .singleElement()
        .asString()
        .endsWith(
            "read 6 pairs from 2 files; skipped 2 unreviewed entries, 1 empty entry,"
                + " 1 entry that is no translation, 1 entry in other languages");
  }

  @Test
  void otherLanguagesAreRefusedAndTheOtherDirectionIsTurned() throws IOException {
    Path german = write("a.po", catalog("de_DE.UTF-8", CAT));
    Path xliff = write("a.xlf", Samples.XLIFF_2);
    for (Path file : List.of(german, xliff, write("a.mo", Samples.compiled("big")))) {
      assertThatThrownBy(() -> read(file, "en", "fr"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(file.toString(), "into de", "not from en into fr");
    }
    assertThat(read(xliff, "de", "en")).contains("Tschüss|Bye");
    assertThat(read(german, "de", "en")).containsExactly("Katze|cat");
    assertThat(read(german, "fr", "de")).containsExactly("cat|Katze");
    assertThat(said.get(said.size() - 1)).startsWith("warning:").contains("usually English");
  }

  @Test
  void aFolderGivesEachCorpusOnceAndNamesTheDamagedOne() throws IOException {
    Path first = write("de/a.po", catalog("de", Samples.MESSAGES));
    write("de/a.mo", Samples.compiled("little"));
    Files.createSymbolicLink(folder.resolve("de/link.po"), first);
    Files.createSymbolicLink(folder.resolve("de/loop"), folder);
    write("de/cut.po", catalog("de", CAT + "\nmsgid \"dog"));
    write("fr/LC_MESSAGES/a.po", catalog("", CAT));
    write("it.po", CAT);
    write("more/a.tsv", "house\tHaus\n");
    write("README", "some\twords\n");
    write("a.pot", catalog("", "msgid \"cat\"\nmsgstr \"\"\n"));
    write(".git/a.po", catalog("de", CAT));

    assertThat(read(folder)).hasSize(6).containsAll(PAIRS).contains("house|Haus");
    assertThat(said).hasSize(2);
    assertThat(said.get(0)).contains("warning:", "cut.po, line 10", "not closed");
    assertThat(said.get(1))
        .endsWith(
            "skipped 2 files in other languages, 2 duplicate files, 1 damaged file, 2 other files");
  }

  @Test
  void aFolderGivesALanguageInOneScript() throws IOException {
    write("a.po", catalog("sr", "msgid \"a\"\nmsgstr \"б\"\n"));
    write("b.po", catalog("sr@latin", "msgid \"a\"\nmsgstr \"b\"\n"));

    assertThat(read(folder, "en", "sr")).containsExactly("a|б");
    assertThat(read(folder, "en", "sr-Latn")).containsExactly("a|b");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("2 files in other languages");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "msgid \"a\"; where msgstr belongs",
        "msgid \"\\q\"; \\q is no escape",
        "words; where msgid belongs"
      })
  void aFaultInANamedCatalogIsAnErrorAtItsLine(String line, String cause) throws IOException {
    Path file = write("a.po", catalog("de", line));

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.po, line 7", cause);
  }

  @Test
  @Timeout(120)
  void damageEitherLeavesPairsOrIsReportedWithTheFile() throws IOException {
    Random random = new Random(13);
    for (byte[] sample :
        List.of(
            (header("de", "ISO-8859-1", "(n != 1)") + Samples.MESSAGES).getBytes(ISO_8859_1),
            Samples.compiled("little"),
            Samples.compiled("big"),
            Samples.XLIFF_1.getBytes(UTF_8),
            Samples.XLIFF_2.getBytes(UTF_8))) {
      int refused = 0;
      for (int round = 0; round < 1500; round++) {
        Path file = write("damaged", damaged(sample, random));
        try {
          assertThat(read(file)).isNotEmpty();
        } catch (BadInputException e) {
          assertThat(e).hasMessageStartingWith(file.toString());
          refused++;
        }
      }
      assertThat(refused).isBetween(100, 1499);
    }
  }

  private static byte[] damaged(byte[] sample, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            sample, random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int to = random.nextInt(bytes.length);
      int from = random.nextInt(bytes.length);
      if (random.nextBoolean()) {
        bytes[to] = (byte) random.nextInt();
      } else {
        int length = Math.min(1 + random.nextInt(12), bytes.length - Math.max(from, to));
        System.arraycopy(bytes, from, bytes, to, length);
      }
    }
    return bytes;
  }
}
