package org.metataxis.base.lines.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;

class TableDialectTest {
  private static List<List<String>> cells(String table) {
    InputStream bytes = new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
    try (LineReader lines = LineReader.open(bytes, "table", null)) {
      return TableDialect.of(lines).sample(lines).stream().map(TableDialect.Row::cells).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " ||| ", ";", ",", "|"})
  void theSeparatorIsToldFromTheLines(String separator) {
    assertThat(cells("a cat_eine Katze\na dog_ein Hund\n".replace("_", separator)))
        .containsExactly(List.of("a cat", "eine Katze"), List.of("a dog", "ein Hund"));
  }

  @Test
  void aQuotedCellHoldsSeparatorsQuotesAndLineBreaksAsInRfc4180() {
    assertThat(cells("\"a, b\",\"say \"\"c\"\"\"\n\"d\ne\",f\n"))
        .containsExactly(List.of("a, b", "say \"c\""), List.of("d\ne", "f"));
  }

  @Test
  void oneBareQuoteMakesAllQuotesOfATabbedFileText() {
    assertThat(cells("\"yes\"\tja\n")).containsExactly(List.of("yes", "ja"));
    assertThat(cells("\"yes\"\tja\n5\" disk\tDiskette\n"))
        .containsExactly(List.of("\"yes\"", "ja"), List.of("5\" disk", "Diskette"));
  }

  @Test
  void twoPossibleSeparatorsAreRefusedUntilOneIsDeclared() {
    assertThatThrownBy(() -> cells("a,b;c\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("sep=");
    assertThat(cells("sep=;\na,b;c\n")).containsExactly(List.of("a,b", "c"));
  }
}
