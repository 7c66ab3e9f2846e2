package org.metataxis.files.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.lines.LineReader;

class PoReaderTest {
  private static final String CATALOG =
      """
      #, fuzzy
      #~ msgid "old"
      #~ msgstr "alt"

      #: main.c:3
      #, c-format, no-wrap
      msgctxt "menu"
      msgid "K\\303"
      "\\244se"
      msgid_plural "K\\xc3\\xa4ses"
      msgstr[0] "a"
      msgstr[1] ""  # later
      """;

  @Test
  void numericEscapesAreBytesOfTheCatalogsEncoding() {
    PoEntry entry = PoReader.entries(CATALOG, "a.po", UTF_8).get(0);

    assertThat(List.of(entry.id(), String.valueOf(entry.plural())))
        .containsExactly("Käse", "Käses");
    assertThat(PoReader.entries("msgid \"K\\344se\" msgstr \"\"", "a.po", ISO_8859_1))
        .extracting(PoEntry::id)
        .containsExactly("Käse");
  }

  @Test
  void aStreamGivesTheEntriesOfTheWholeText() {
    LineReader lines =
        LineReader.open(new ByteArrayInputStream(CATALOG.getBytes(UTF_8)), "a", null);
    PoReader reader = PoReader.of(lines, UTF_8);

    assertThat(reader.next()).isEqualTo(PoReader.entries(CATALOG, "a", UTF_8).get(0));
    assertThat(reader.next()).isNull();
    assertThat(reader.obsolete()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anEntryKnowsItsFlagsAndWhereItsTranslationsStand(String lineEnd) {
    String text = CATALOG.replace("\n", lineEnd);
    PoEntry entry = PoReader.entries(text, "a.po", UTF_8).get(0);

    assertThat(entry.flags()).containsExactly("c-format", "no-wrap");
    assertThat(entry.extent().line()).isEqualTo(7);
    assertThat(text.substring((int) entry.extent().translationStart(), (int) entry.extent().end()))
        .isEqualTo("msgstr[0] \"a\"" + lineEnd + "msgstr[1] \"\"");
  }

  @Test
  void whatIsWrittenIsReadBack() {
    Random random = new Random(1);
    PoWriter writer = new PoWriter("\n");
    for (int round = 0; round < 200; round++) {
      StringBuilder value = new StringBuilder();
      random.ints(random.nextInt(20), 1, 0x100).forEach(value::appendCodePoint);
      String text = writer.field("msgid", value.toString()) + "\nmsgstr \"\"";

      assertThat(PoReader.entries(text, "a.po", UTF_8).get(0).id()).isEqualTo(value.toString());
    }
  }
}
