package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.cli.Run;

/** A folder in several languages, and a folder of models for them. */
class SeveralLanguagesTest {
  @TempDir static Path models;
  @TempDir Path folder;
  private static String pattern;

  @BeforeAll
  static void train() throws IOException {
    train("de", "du magst Tee\tyou like tea\nich mag Musik\tI like music\n");
    train("zh", "你喜欢茶\tyou love tea\n我喜欢音乐\tI love music\n");
    pattern = models + "/${language}-en";
  }

  private static void train(String language, String pairs) throws IOException {
    Path corpus = Files.writeString(models.resolve(language + ".tsv"), pairs.repeat(3));
    Run.of(
            "train",
            "--source-language",
            language,
            "--target-language",
            "en",
            "--no-tune",
            "--corpus",
            corpus,
            "--out",
            models.resolve(language + "-en"))
        .lines();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(folder.resolve("in")).resolve(name), text);
  }

  private Run translate(Object model, Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "translate",
                    model,
                    folder.resolve("in"),
                    "--out",
                    folder.resolve("out"),
                    "--format",
                    "original"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void eachFileGetsItsModelAndASecondRunDoesNothing() throws IOException {
    file("a.txt", "du magst Tee\n");
    file("b.md", "# 你喜欢茶\n");
    file(
        "c.html", "<html lang=\"de-AT\"><body><p>ich mag Musik</p><p>你喜欢茶，我喜欢音乐</p></body></html>");
    file("d.txt", "12\n");
    file("e.bin", "data");

    assertThat(translate(pattern).err()).contains("Translated 4 documents");

    assertThat(folder.resolve("out/a.txt")).content().containsIgnoringCase("you like tea");
    assertThat(folder.resolve("out/b.md")).content().containsIgnoringCase("# you love tea");
    assertThat(folder.resolve("out/c.html"))
        .content()
        .contains("I like music")
        .doesNotContain("love");
    assertThat(folder.resolve("out/e.bin")).hasContent("data");
    assertThat(translate(pattern).err()).contains("Translated 0 documents", "4 up to date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.html | <!DOCTYPE html>~<html class='x' lang=fr><p>du magst Tee</p></html>
      a.md   | ---~title: Tee~lang: fr~---~du magst Tee
      a.dita | <?xml version='1.0'?>~<topic id='t' xml:lang='fr'><title>du magst Tee</title></topic>
      a.xlf  | <xliff version='1.2'><file original='a' source-language='fr'><body/></file></xliff>
      a.xlf  | <xliff version='2.0' srcLang='fr'><file id='f'/></xliff>
      a.po   | msgid ""~msgstr ""~"X-Source-Language: fr\\n"~~msgid "du magst Tee"~msgstr ""
      """)
  void aFilesOwnMarkCounts(String name, String text) throws IOException {
    Run.of("translate", pattern, file(name, text.replace('~', '\n')))
        .assertRefused(name, "its language is fr", "de, zh");
  }

  @Test
  void aFileWithoutAModelFailsOrIsSkippedWhileTheRestGoOn() throws IOException {
    file("a.txt", "Я люблю чай\n".repeat(1000));
    file("b.txt", "du magst Tee\n");

    Run refusing = translate(pattern);
    assertThat(refusing.exitCode()).isEqualTo(2);
    assertThat(refusing.err()).contains("a.txt", "1 of 2 documents failed");

    for (Object model : List.of(pattern, models.resolve("de-en"))) {
      Run skipping = translate(model, "--other-languages", "skip");
      assertThat(skipping.exitCode()).isZero();
      assertThat(skipping.err()).containsOnlyOnce("a.txt");
    }
    assertThat(folder.resolve("out/a.txt")).doesNotExist();
    assertThat(folder.resolve("out/b.txt")).content().containsIgnoringCase("you like tea");
  }

  @Test
  void aSingleFileGoesToStandardOutput() throws IOException {
    assertThat(Run.of("translate", pattern, file("a.txt", "我喜欢音乐")).lines())
        .containsExactly("I love music");
    Run.withInput("你喜欢茶", "translate", pattern).assertRefused("one file, or");
    Run.of("translate", folder + "/${language}", folder.resolve("in/a.txt"))
        .assertRefused("names no model");
  }
}
