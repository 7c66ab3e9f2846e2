package org.metataxis.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.corpus.format.TextPairReader;
import org.metataxis.files.corpus.format.TmxWriter;

class CorpusFileTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private List<String> read(Path file, String source, String target, Integer... columns) {
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    List<String> pairs = new ArrayList<>();
    try (TextPairReader reader =
        new CorpusFile(file, source, target, List.of(columns)).open(null, progress)) {
      for (TextPair pair = reader.next(); pair != null; pair = reader.next()) {
        pairs.add(pair.source() + "=" + pair.target());
      }
    }
    return pairs;
  }

  private List<String> read(String content, Integer... columns) throws IOException {
    return read(Files.writeString(folder.resolve("corpus"), content), "zh", "en", columns);
  }

  private static String unit(String chinese) {
    return "<tmx><body><tu><tuv lang='zh'><seg>"
        + chinese
        + "</seg></tuv><tuv lang='en'><seg>cat</seg></tuv></tu></body></tmx>";
  }

  @Test
  void readsTheAwkwardMemory() {
    Path memory = Path.of("src/test/resources/inputs/memory.tmx");
    assertThat(read(memory, "zh", "en"))
        .containsExactly("我喜欢音乐。=I like music.", "没有译文。=", "谢谢。=Thank you.");
    assertThatThrownBy(() -> read(memory, "zh-TW", "en"))
        .hasMessageContaining("[EN-us, de, en-GB, zh-CN]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "猫\ta cat\n狗\ta dog",
        "My corpus\n\nEnglish\tChinese\na cat\t猫\n\t\na dog\t狗\n",
        "id\tzh_CN\tnote\ten-US\n1\t猫\tchecked\ta cat\n2\t狗\t\ta dog\n",
        "1\t猫\ta cat\t0.9\n2\t狗\ta dog\t0.8\n",
        "\"猫\"\t\"a\ncat\"\t\n\"狗\"\t\"a dog\"\t\n",
        "Source;Target\r\n猫;a cat\r\n狗;a dog\r\n",
        "sep=,\n猫, \"a cat\"\n狗,a dog\n",
        "猫 ||| a cat\n狗 ||| a dog\n"
      })
  void everyLayoutGivesTheSamePairs(String table) throws IOException {
    assertThat(read(table)).containsExactly("猫=a cat", "狗=a dog");
  }

  @Test
  void quotesAreTextUnlessASpreadsheetWroteThem() throws IOException {
    assertThat(read("好\t\"Yes.\"\n他说\t\"Go\n走\tnow,\" he said"))
        .containsExactly("好=\"Yes.\"", "他说=\"Go", "走=now,\" he said");
    assertThat(read("好\t\"\"\"Yes,\"\" I said\"")).containsExactly("好=\"Yes,\" I said");
  }

  @Test
  void ambiguousTablesNameTheCause() throws IOException {
    String three = "猫\tKatze\tcat\n狗\tHund\tdog\n";
    assertThatThrownBy(() -> read(three)).hasMessageContaining("withColumns()");
    assertThat(read(three, 1, 3)).containsExactly("猫=cat", "狗=dog");
    assertThatThrownBy(() -> read("猫\t\n狗\t")).hasMessageContaining("no row has both");
    assertThatThrownBy(() -> read("zh\tfr\n猫\tchat")).hasMessageContaining("[zh, fr]");
    assertThatThrownBy(() -> read("猫;a, b\n狗;c, d")).hasMessageContaining("could separate");
    assertThatThrownBy(() -> read("Just prose.\nMore, of it.\nEnd."))
        .hasMessageContaining("neither TMX nor");
  }

  @Test
  void aRowWithAStrayTabIsReportedAndNotMisread() throws IOException {
    assertThat(read("猫\tcat\n大\t狗\tbig dog\n鱼\tfish")).containsExactly("猫=cat", "鱼=fish");
    assertThat(warnings).singleElement().asString().contains("line 2");
  }

  @Test
  void entitiesAreNeverResolved() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    String doctype = "<!DOCTYPE tmx [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertThatThrownBy(() -> read(doctype + unit("&e;")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("&e;");
  }

  @Test
  void theBytesOverruleAStaleDeclaration() throws IOException {
    assertThat(read("\n<?xml version='1.0' encoding='UTF-16'?>" + unit("<hi>猫</hi>&amp;")))
        .containsExactly("猫&=cat");
    Path legacy =
        Files.writeString(
            folder.resolve("gb"),
            "<?xml version='1.0' encoding='GBK'?>" + unit("猫"),
            Charset.forName("GBK"));
    assertThat(read(legacy, "zh", "en")).containsExactly("猫=cat");
    assertThatThrownBy(() -> read("<tmx>\n<tu>")).hasMessageContaining("line 2");
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    StringWriter text = new StringWriter();
    TmxWriter tmx = new TmxWriter(text, "zh", "en");
    tmx.unit("]]></seg>&😀", "\"a\"" + (char) 1 + (char) 0xD800);
    tmx.finish();
    assertThat(read(text.toString()))
        .containsExactly("]]></seg>&😀=\"a\"" + Character.toString(0xFFFD).repeat(2));
  }
}
