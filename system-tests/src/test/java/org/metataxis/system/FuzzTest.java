package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;

/** Every reader that we wrote takes seeded damage, and gives a result or a clear error. */
@Tag("slow")
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("metataxis.fuzz", 25);
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\t",
          " ",
          "\"",
          "\\",
          "<",
          ">",
          "</",
          "&",
          "(",
          ")",
          "{",
          "}",
          "%",
          "%1$",
          "#",
          "-1",
          "0",
          "99999999999",
          "1e999",
          "NaN",
          "\u00ff",
          "\0",
          "[[[[",
          "''");

  private static final String CONLLU =
      "# sent_id = 1\n# empty_before = 1\n1-2\tzum\t_\t_\t_\t_\t_\t_\t_\t_\n1\tred\t_\tADJ\t_\t_\t2\tamod\t_\t_\n2\tfox\t_\tNOUN\t_\t_\t0\troot\t_\t_\n\n";
  private static final String PO =
      "msgid \"\"\nmsgstr \"Language: de\\nPlural-Forms: nplurals=2; plural=(n != 1);\\n\"\n\n#, c-format\nmsgid \"red %s\"\nmsgid_plural \"%d foxes\"\nmsgstr[0] \"@\"\nmsgstr[1] \"@\"\n";
  private static final String XLIFF =
      "<xliff version='1.2'><file source-language='en' target-language='de'><body><trans-unit id='1'><source>red <g id='1'>fox</g><x id='2'/></source><target>@</target></trans-unit></body></file></xliff>";

  @TempDir static Path folder;
  private static Path model;
  private static Path pairs;

  @BeforeAll
  static void train() throws IOException {
    model = folder.resolve("model");
    pairs = Files.writeString(folder.resolve("pairs.tsv"), "red fox\troter Fuchs\nred\trot\n");
    Run.trainingOn(pairs, model).lines();
  }

  static Stream<Arguments> inputs() {
    return Stream.of(
        Arguments.of("translate", "a.conllu", CONLLU),
        Arguments.of("translate", "a.penn", "(ROOT (NP (JJ red) (NN fox) (-NONE- *T*)))\n"),
        Arguments.of(
            "translate",
            "a.txt",
            "- Use %2$s, {0,plural,one{# fox}} or ${A} in /a/b.txt -x v1.2 \\n.\n"),
        Arguments.of("translate", "a.po", PO.replace("@", "")),
        Arguments.of("translate", "a.xlf", XLIFF.replace("@", "")),
        Arguments.of(
            "translate",
            "a.html",
            "<html><p title='red'>red <b>fox</b><br>&amp; <code>x</code></p></html>"),
        Arguments.of(
            "translate",
            "a.md",
            "# red\n\n- red **fox** [red](a.html) `x`\n\n| red | fox |\n|--|--|\n"),
        Arguments.of("translate", "a.json", "{\"a\": \"red {name}\", \"b\": [\"fox\", 1]}"),
        Arguments.of("translate", "a.properties", "# c\na = red {0}\\\n  fox\\u00e4\n"),
        Arguments.of("translate", "a.srt", "1\n00:00:01,000 --> 00:00:02,000\n<i>red</i>\nfox\n"),
        Arguments.of("--glossary", "a.csv", "en,de\nfox,\"Fuchs, rot\"\n"),
        Arguments.of(
            "--glossary",
            "a.tbx",
            "<martif><termEntry><langSet xml:lang='en'><tig><term>fox</term></tig></langSet><langSet xml:lang='de'><tig><term>Fuchs</term><termNote type='preferred'>true</termNote></tig></langSet></termEntry></martif>"),
        Arguments.of("--corpus", "a.tsv", "en\tde\nred\trot\n\"fox\"\tFuchs\n"),
        Arguments.of(
            "--corpus",
            "a.tmx",
            "<tmx><body><tu><tuv xml:lang='en'><seg>red<ph type='lb'/>fox</seg></tuv><tuv xml:lang='de'><seg>Fuchs</seg></tuv></tu></body></tmx>"),
        Arguments.of("--corpus", "b.po", PO.replace("@", "rot %s")),
        Arguments.of("--corpus", "b.xlf", XLIFF.replace("@", "Fuchs")),
        Arguments.of(
            "--corpus",
            "a.mo",
            latin(
                "de120495 00000000 01000000 1c000000 24000000 00000000 00000000 03000000 2c000000 03000000 30000000 72656400 726f7400")),
        Arguments.of(
            "--lm",
            "a.arpa",
            "\\data\\\nngram 1=3\nngram 2=1\n\n\\1-grams:\n-1 <s> -0.5\n-1 </s>\n-1 rot -0.1\n\n\\2-grams:\n-0.2 <s> rot\n\n\\end\\\n"));
  }

  private static String latin(String hex) {
    return new String(HexFormat.of().parseHex(hex.replace(" ", "")), StandardCharsets.ISO_8859_1);
  }

  private static String damaged(String sound, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int fault = random.nextInt(3); fault >= 0 && !text.isEmpty(); fault--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + 1 + random.nextInt(12));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(start, text.substring(start, end).repeat(1 + random.nextInt(40)));
        case 2 -> text.setLength(start);
        case 3 -> text.setCharAt(start, (char) random.nextInt(256));
        default -> text.insert(start, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString();
  }

  private static Run use(String how, Path file) {
    List<Object> training =
        List.of(
            "train",
            "--model",
            "hiero",
            "--strict",
            "--source-language",
            "en",
            "--target-language",
            "de",
            "--threads",
            1,
            "--out",
            folder.resolve("trained"),
            "--corpus");
    return switch (how) {
      case "translate" -> Run.of("translate", model, file, "--threads", 1);
      case "--glossary" -> Run.withInput("red fox", "translate", model, how, file);
      case "--corpus" -> Run.of(Stream.concat(training.stream(), Stream.of(file)).toArray());
      default -> Run.of(Stream.concat(training.stream(), Stream.of(pairs, how, file)).toArray());
    };
  }

  private static void assertClear(Run run, String input) {
    assertThat(run.exitCode()).as("%s%n%s", input, run.err()).isIn(0, 2);
    assertThat(run.err()).as(input).doesNotContain("internal error", "\tat ", "decoder failed");
  }

  /** The limit only ends a reader that hangs; the tests' small heap bounds memory. */
  @ParameterizedTest
  @MethodSource("inputs")
  @Timeout(300)
  void damagedInputGivesAResultOrAClearError(String how, String name, String sound)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), sound, StandardCharsets.ISO_8859_1);
    use(how, file).lines();
    Random random = new Random(name.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      String text = damaged(sound, random);
      assertClear(use(how, Files.writeString(file, text, StandardCharsets.ISO_8859_1)), text);
    }
  }

  @Test
  @Timeout(300)
  void aDamagedManifestGivesAModelOrAClearError() throws IOException {
    Path manifest = model.resolve(Manifest.FILE);
    String sound = Files.readString(manifest);
    Random random = new Random(1);
    try {
      for (int round = 0; round < 4 * ROUNDS; round++) {
        String text = damaged(sound, random);
        Files.writeString(manifest, text, StandardCharsets.ISO_8859_1);
        assertClear(Run.withInput("red fox", "translate", model), text);
      }
    } finally {
      Files.writeString(manifest, sound);
    }
  }
}
