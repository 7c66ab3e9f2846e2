package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.DocumentParser;
import org.metataxis.files.document.ReadContext;

class BadFilesTest {
  @TempDir Path folder;

  private static Arguments text(String name, String content, String cause) {
    return Arguments.of(name, content.getBytes(UTF_8), cause);
  }

  static Stream<Arguments> files() throws IOException {
    byte[] docx = Office.docx("<w:p/>");
    Map<String, String> many =
        IntStream.rangeClosed(0, 10_000)
            .boxed()
            .collect(Collectors.toMap(i -> "part" + i, i -> ""));
    return Stream.of(
        Arguments.of("cut.docx", Arrays.copyOf(docx, docx.length / 2), "damaged"),
        Arguments.of("locked.docx", HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "encrypted"),
        Arguments.of(
            "locked.odt",
            Office.zip(Map.of("META-INF/manifest.xml", "<manifest:encryption-data/>")),
            "encrypted"),
        Arguments.of("other.odt", docx, "no OpenDocument text"),
        Arguments.of("unclosed.docx", Office.docx("<w:p>"), "word/document.xml"),
        Arguments.of("many.odt", Office.zip(many), "10000 parts"),
        Arguments.of("large.odt", claimingAGigabyte(Office.odt("")), "512 MiB"),
        Arguments.of("deep.odt", Office.odt("<a>".repeat(501) + "</a>".repeat(501)), "500 deep"),
        text("deep.json", "[".repeat(501) + "]".repeat(501), "500"),
        text("cut.json", "{\n\"a\": \"b", "not valid JSON"),
        text("other.xlf", "<html/>", "not XLIFF"),
        text("binary.html", "<p>a\0b</p>", "damaged"),
        text("escape.properties", "a=C:\\users", "four hexadecimal digits"),
        text("times.srt", "1\n00:00 -> 00:01\nText\n", "times"),
        text("headless.vtt", "00:01.000 --> 00:02.000\nText\n", "WEBVTT"));
  }

  /** Changes the unpacked size in the first entry of the central directory. */
  private static byte[] claimingAGigabyte(byte[] zip) {
    int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 1 << 30).array();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void theErrorNamesTheFileAndTheCause(String name, byte[] file, String cause) {
    assertThatThrownBy(() -> Pseudo.read(name, file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void aCatalogOfAnotherLanguageIsNotMixedWithThisOne() {
    String french = "msgid \"\"\nmsgstr \"Language: fr\\n\"\n\nmsgid \"yes\"\nmsgstr \"oui\"\n";
    assertThatThrownBy(() -> Pseudo.capitals("a.po", french))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("into fr", "into de");
  }

  @Test
  void aFileBeyondTheLimitIsRefusedBeforeItIsRead() throws IOException {
    Path large = folder.resolve("large.html");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(1L << 32);
    }

    ReadContext raw =
        new ReadContext(new ReadOptions("en", false, null), false, null, text -> List.of());
    assertThatThrownBy(() -> new DocumentParser(raw).read(large, part -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("large.html", "256 MiB");
  }

  private String declaringAnEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    return "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
  }

  @Test
  void anExternalEntityStaysAReference() throws IOException {
    String xliff = "<xliff version=\"2.0\"><segment><source>a &e;</source></segment></xliff>";
    assertThat(Pseudo.capitals("a.xlf", declaringAnEntity() + xliff))
        .contains("<target>A &e;</target>");
    assertThat(Pseudo.capitals("a.xhtml", declaringAnEntity() + "<p>a &e;</p>"))
        .contains("<p>A &e;</p>");
  }

  @ParameterizedTest
  @CsvSource({"a.odt, content.xml", "a.docx, word/document.xml", "a.docx, _rels/.rels"})
  void anOfficeDocumentMayDeclareNoEntity(String name, String part) throws IOException {
    String declaration = declaringAnEntity();
    Map<String, String> parts =
        Office.unzip(name.endsWith("odt") ? Office.odt("") : Office.docx(""));
    parts.computeIfPresent(
        part,
        (same, xml) -> xml.replaceFirst("<(?!\\?)", Matcher.quoteReplacement(declaration + "<")));
    byte[] file = Office.zip(parts);
    assertThatThrownBy(() -> Pseudo.read(name, file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, part, "DOCTYPE");
  }
}
