package org.metataxis.base.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.text.BadInputException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class LineReaderTest {
  private static final List<String> LINES = List.of("我喜欢一本书", "", "café \u2028 😀", "end");
  private static final String TEXT = String.join("\n", LINES);

  private static List<String> read(byte[] bytes, @Nullable Charset charset) {
    List<String> lines = new ArrayList<>();
    try (LineReader in = LineReader.open(new ByteArrayInputStream(bytes), "in", charset)) {
      for (String line = in.next(); line != null; line = in.next()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAnyMarkAndLineEnd(String encoding) {
    for (String mark : List.of("", "\ufeff")) {
      for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        for (String last : List.of("", end)) {
          String text = Normalizer.normalize(String.join(end, LINES), Normalizer.Form.NFD);
          assertThat(read((mark + text + last).getBytes(Charset.forName(encoding)), null))
              .isEqualTo(LINES);
        }
      }
    }
  }

  @Test
  void aStrayCarriageReturnEndsNoLine() {
    assertThat(read(utf8("a\rb\nc\n"), null)).containsExactly("a b", "c");
  }

  @Test
  void unpacksWholeArchivesAndRefusesCutOnes() throws IOException {
    for (boolean xz : List.of(false, true)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int member = 0; member < 2; member++) {
        try (OutputStream out =
            xz ? new XZOutputStream(bytes, new LZMA2Options(0)) : new GZIPOutputStream(bytes)) {
          out.write(utf8(TEXT + "\n"));
        }
      }
      assertThat(read(bytes.toByteArray(), null)).hasSize(8).endsWith("end");
      assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 30), null))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void namesTheLineAndEncodingOfLegacyText() {
    Charset legacy = Charset.forName("GB18030");
    String chinese = "我们的国家是一个有很多人的地方，他们在这里生活和工作。";
    byte[] bytes = ("plain\n".repeat(20_000) + chinese.repeat(3)).getBytes(legacy);
    assertThatThrownBy(() -> read(bytes, null))
        .hasMessageContainingAll("line 20001", "withEncoding() GB18030");
    assertThat(read(bytes, legacy)).endsWith(chinese.repeat(3));
    assertThat(read(utf8(chinese), legacy)).containsExactly(chinese);
  }

  @ParameterizedTest
  @ValueSource(strings = {"音乐", "我喜欢音乐。", "1\t他\t_", "ab 😀"})
  void shortTextReadsAlikeInUnicodeAndInTheDeclaredEncoding(String text) {
    Charset legacy = Charset.forName("GB18030");
    assertThat(read(utf8(text), legacy)).containsExactly(text);
    assertThat(read(text.getBytes(legacy), legacy)).containsExactly(text);
  }

  @Test
  void refusesWhatIsNoTextFile(@TempDir Path directory) {
    assertThatThrownBy(() -> LineReader.open(directory)).hasMessageContaining("directory");
    assertThatThrownBy(() -> LineReader.open(directory.resolve("x")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> read(new byte[100], null)).hasMessageContaining("zero byte");
    assertThatThrownBy(() -> read(utf8("x".repeat(LineReader.MAX_LINE_LENGTH + 1)), null))
        .hasMessageContaining("longer than");
  }
}
