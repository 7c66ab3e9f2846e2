package org.metataxis.files.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.files.corpus.format.Samples.catalog;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.output.OutputFile;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

class MemoryFilesTest {
  private static final TextPair PAIR =
      new TextPair("Say \"yes\", <then> go", "Sag „ja“; dann & geh");
  private static final String XLIFF_2 =
      "<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.0' srcLang='en' trgLang='de'/>";
  private static final List<String> PIECES =
      List.of(
          "a", "Größe", "語", "😀", " ", "\t", "\n", "\r", "\r\n", "\"", "'", ",", ";", "|", "|||",
          "\\", "&", "<", "]]>", "-->", "</body>", "#", "$1", "%s", "\007", "\033", "\u0085",
          "\u2028", "msgid ", "en", "1");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<TextPair> read(Path... files) {
    return MemoryFiles.read(List.of(files), "en", "de", null, Progress.SILENT);
  }

  private static void append(Path file, TextPair pair) {
    MemoryFiles.append(file, "en", "de", pair);
  }

  private String appended(String name, String text, TextPair pair) throws IOException {
    Path file = write(name, text);
    append(file, pair);
    assertThat(read(file)).contains(pair);
    return Files.readString(file);
  }

  @Test
  void pairsComeInOrderAndACopyCountsAgain() throws IOException {
    Path first = write("a.tsv", "cat\tKatze\n");
    write("b.po", catalog("de", "msgid \"cat\" msgstr \"Mieze\""));
    write("c.po", catalog("fr", "msgid \"cat\" msgstr \"chat\""));
    write("d.txt", "no\tmemory\n");
    assertThat(read(folder, first))
        .extracting(TextPair::target)
        .containsExactly("Katze", "Mieze", "Katze");
  }

  @Test
  void aMemoryMayBeEmpty() throws IOException {
    Path french = folder.resolve("fr.tmx");
    MemoryFiles.append(french, "en", "fr", PAIR);
    assertThat(
            read(
                french,
                write("a.tmx", ""),
                write("a.tsv", "\ufeff\r\n"),
                write("a.csv", "en;de\n"),
                write("b.tmx", "<tmx><header/><body/></tmx>"),
                write("a.xlf", XLIFF_2),
                write("a.po", catalog("de", "#, fuzzy\nmsgid \"a\" msgstr \"b\""))))
        .isEmpty();
    append(french, new TextPair("cat", "Katze"));
    assertThat(read(french)).containsExactly(new TextPair("cat", "Katze"));
    assertThat(MemoryFiles.read(List.of(french), "en", "fr", null, Progress.SILENT))
        .containsExactly(PAIR);
  }

  @Test
  void aMissingDamagedOrForeignFileIsAnError() throws IOException {
    assertThatThrownBy(() -> read(folder.resolve("a.tmx")))
        .hasMessageContaining("a.tmx: no such file");
    Path french = write("a.po", catalog("fr", ""));
    assertThatThrownBy(() -> read(french))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not from en into de");
    write("b.tmx", "<tmx><body>\n<tu>");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("b.tmx, line 2");
  }

  private static String text(Random random) {
    List<String> pieces = new ArrayList<>(List.of("w" + random.nextInt()));
    random
        .ints(random.nextInt(6), 0, PIECES.size())
        .forEach(piece -> pieces.add(PIECES.get(piece)));
    Collections.shuffle(pieces, random);
    return String.join("", pieces);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tmx", "a.tsv", "a.csv", "a.po", "1.xlf", "2.xlf"})
  void whatIsAddedIsReadAgain(String name) throws IOException {
    Random random = new Random(24);
    List<TextPair> expected = new ArrayList<>();
    for (int round = 0; round < 80; round++) {
      Path file = folder.resolve(round / 8 + name);
      if (round % 8 == 0) {
        expected.clear();
        if (name.equals("2.xlf")) {
          Files.writeString(file, XLIFF_2);
        }
      }
      String edge = List.of("", "\n", " ").get(random.nextInt(3));
      TextPair pair =
          new TextPair(
              edge + text(random).strip() + edge,
              edge + text(random).strip() + edge,
              random.nextBoolean() ? "" : text(random).replaceAll("[\007\033]", ""));
      append(file, pair);
      expected.add(
          switch (name) {
            case "a.tsv", "a.csv" -> TextPair.ofLines(pair.source(), pair.target());
            case "a.tmx" -> TextPair.ofLines(pair.source(), pair.target()).in(pair.context());
            case "1.xlf" ->
                new TextPair(
                    pair.source().replaceAll("[\007\033]", " "),
                    pair.target().replaceAll("[\007\033]", " "),
                    pair.context());
            default -> pair;
          });
      // A message with bars has further pairs, one for each branch.
      assertThat(read(file)).containsSubsequence(expected);
      assertThat(read(file))
          .filteredOn(one -> !expected.contains(one))
          .allMatch(
              one ->
                  name.matches(".*(po|xlf)")
                      && expected.stream().anyMatch(all -> all.source().contains("|")));
    }
  }

  @Test
  void aTableKeepsItsDialectColumnsAndLineEnds() throws IOException {
    assertThat(appended("a.csv", "Export\r\nid;German;English\r\n1;Katze;cat", PAIR))
        .isEqualTo(
            "Export\r\nid;German;English\r\n1;Katze;cat\r\n;\"Sag „ja“; dann & geh\";\"Say \"\"yes\"\", <then> go\"\r\n");
    String bare = PAIR.source() + "\t" + PAIR.target() + "\n";
    assertThat(appended("a.tsv", "5\" disk\tDiskette\n", PAIR)).endsWith(bare);
    assertThat(appended("late.tsv", "cat\tKatze\n".repeat(1100) + "5\" disk\tDiskette\n", PAIR))
        .endsWith(bare);
    assertThat(appended("moses.txt", "cat ||| Katze\n", PAIR))
        .endsWith(bare.replace("\t", " ||| "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-8"})
  void aFileKeepsItsEncoding(String encoding) throws IOException {
    for (String text :
        List.of(
            "cat\tKatze\r\n", "<tmx><body>\r\n</body></tmx>", "msgid \"cat\" msgstr \"Katze\"")) {
      Path file =
          Files.write(
              folder.resolve("memory"), ("\ufeff" + text).getBytes(Charset.forName(encoding)));
      append(file, PAIR);
      assertThat(read(file)).endsWith(PAIR);
    }
  }

  @Test
  void aLegacyEncodingTakesWhatItCanSpell() throws IOException {
    Path xml = write("a.tmx", "<?xml version='1.0' encoding='ISO-8859-1'?><tmx><header/></tmx>");
    append(xml, PAIR);
    assertThat(read(xml)).containsExactly(PAIR);
    Path table = Files.writeString(folder.resolve("a.tsv"), "door\tTür\n", ISO_8859_1);
    assertThatThrownBy(() -> append(table, PAIR)).hasMessageContaining("not valid UTF-8");
    assertThatThrownBy(() -> MemoryFiles.append(table, "en", "de", ISO_8859_1, PAIR))
        .hasMessageContaining("lacks a character");
    MemoryFiles.append(table, "en", "de", ISO_8859_1, new TextPair("oil", "Öl"));
    assertThat(Files.readString(table, ISO_8859_1)).isEqualTo("door\tTür\noil\tÖl\n");
  }

  @Test
  void xmlKeepsAllThatItHad() throws IOException {
    assertThat(appended("a.tmx", "<tmx>\n  <body/>\n</tmx>\n<!-- </body></tmx> -->\n", PAIR))
        .startsWith("<tmx>\n  <body>\n    <tu ")
        .endsWith("</tu>\n  </body>\n</tmx>\n<!-- </body></tmx> -->\n");
    assertThat(appended("1.xlf", Samples.XLIFF_1, PAIR))
        .startsWith(Samples.XLIFF_1.replace("</xliff>\n", ""))
        .containsOnlyOnce("target-language=\"de\"");
    assertThat(appended("2.xlf", Samples.XLIFF_2, PAIR))
        .startsWith(Samples.XLIFF_2.replace("</file></xliff>\n", ""));
    assertThat(
            appended(
                "x.xlf",
                "<?xml version='1.0'?><x:xliff xmlns:x='x' version='1.2'><x:file source-language='en' target-language='de' translate='no'><x:body/></x:file></x:xliff>",
                PAIR))
        .containsOnlyOnce("<x:file")
        .contains("<x:source>");
    assertThat(
            appended("turned.xlf", XLIFF_2.replace("'en' trgLang='de'", "'de' trgLang='en'"), PAIR))
        .contains("<source>Sag");
  }

  @Test
  void aCatalogsEntryIsReplacedAndCountsAsReviewed() throws IOException {
    String before =
        """
        msgid "Open"
        msgstr "Offen"

        # Mind the width.
        # Metataxis: confidence 0.40
        #: a.c:1
        #, fuzzy, c-format
        #| msgid "Opens"
        msgctxt "menu"
        msgid "Op"
        "en"
        msgstr "Auf"

        msgid "a day"
        msgid_plural "days"
        msgstr[0] "Tag"
        msgstr[1] "Tage"

        #, fuzzy
        #~| msgid "Older"
        #~ msgid "Old"
        #~ msgstr "Greis"
        """;
    String after = appended("a.po", before, new TextPair("Open", "Öffnen", "menu"));
    after = appended("a.po", after, new TextPair("Old", "Alt"));
    assertThat(appended("a.po", after, new TextPair("a day", "ein Tag")))
        .isEqualTo(
            """
            msgid "Open"
            msgstr "Offen"

            # Mind the width.
            #: a.c:1
            #, c-format
            msgctxt "menu"
            msgid "Op"
            "en"
            msgstr "Öffnen"

            msgid "a day"
            msgid_plural "days"
            msgstr[0] "ein Tag"
            msgstr[1] "Tage"

            msgid "Old"
            msgstr "Alt"
            """);
  }

  @Test
  void aCatalogNeverGetsAMessageTwice() throws IOException {
    Random random = new Random(24);
    List<TextPair> messages =
        Stream.generate(() -> text(random).replace("|", "").strip())
            .limit(6)
            .flatMap(source -> Stream.of("", "menu").map(key -> new TextPair(source, "-", key)))
            .toList();
    Path file = write("a.po", "msgctxt \"c\"\r\n\r\nmsgid \"\\101b\" \"c\"\r\nmsgstr \"alt\"\r\n");
    append(file, new TextPair("Abc", "neu", "c"));
    Map<TextPair, TextPair> expected = new LinkedHashMap<>();
    for (int round = 0; round < 60; round++) {
      TextPair message = messages.get(random.nextInt(messages.size()));
      TextPair pair = new TextPair(message.source(), "Fassung " + round, message.context());
      append(file, pair);
      expected.put(message, pair);
    }
    List<TextPair> pairs = read(file);
    assertThat(pairs.get(0).target()).isEqualTo("neu");
    assertThat(pairs.subList(1, pairs.size())).containsExactlyElementsOf(expected.values());
    assertThat(Files.readString(file)).doesNotContainPattern("(?<!\r)\n");
  }

  @Test
  void aTranslationInACatalogGetsTheLineBreaksAtItsSourcesEnds() {
    Path file = folder.resolve("a.po");
    append(file, new TextPair("cat\n", "\nKatze"));
    assertThat(read(file)).containsExactly(new TextPair("cat\n", "Katze\n"));
  }

  @Test
  void aFileThatCannotTakeThePairStaysAsItWas() throws IOException {
    Path packed = folder.resolve("a.tsv.gz");
    OutputFile.write(packed, out -> out.write("cat\tKatze\n".getBytes(UTF_8)));
    Map<Path, String> causes =
        Map.of(
            packed,
            "is compressed",
            Files.write(folder.resolve("a.mo"), Samples.compiled("big")),
            "compiled",
            write("cut.tmx", "<tmx><body><tu>"),
            "does not end with </tmx>",
            write("fr.tsv", "en\tfr\n"),
            "its header names",
            write("fr.xlf", XLIFF_2.replace("'de'", "'fr'")),
            "not from en into de",
            write("moses.tsv", "cat ||| Katze\n"),
            "other columns",
            write("turned.po", "msgid \"\" msgstr \"Language: en\\nX-Source-Language: de\""),
            "other direction",
            write(
                "draft.po",
                "#, fuzzy\nmsgid \"a ||| b\" msgid_plural \"b\" msgstr[0] \"c\" msgstr[1] \"d\""),
            "plural forms");
    for (Map.Entry<Path, String> cause : causes.entrySet()) {
      byte[] before = Files.readAllBytes(cause.getKey());
      assertThatThrownBy(() -> append(cause.getKey(), new TextPair("a ||| b", "c")))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(cause.getKey().toString(), cause.getValue());
      assertThat(cause.getKey()).hasBinaryContent(before);
    }
    assertThatThrownBy(() -> append(folder, PAIR)).hasMessageContainingAll("is a folder", ".tmx");
    assertThatThrownBy(() -> append(folder.resolve("new/a.mo"), PAIR))
        .hasMessageContaining("ending");
    assertThatThrownBy(() -> append(folder.resolve("a.tmx"), new TextPair("a", " ")))
        .hasMessageContaining("needs both");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrderElementsOf(causes.keySet());
    }
  }

  @Test
  void aLinkAndPermissionsStay() throws IOException {
    Path file = folder.resolve("deep/down/a.tsv");
    Path link = Files.createSymbolicLink(folder.resolve("link.tsv"), file);
    append(link, PAIR);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    append(link, PAIR);
    assertThat(link).isSymbolicLink();
    assertThat(read(file)).containsExactly(PAIR, PAIR);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
