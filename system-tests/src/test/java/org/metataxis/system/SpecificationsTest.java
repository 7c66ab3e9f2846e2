package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;

/** Terms, memories, corpora and scores as their formats and their users mean them. */
class SpecificationsTest {
  private static final String PAIRS =
      """
      the table\tder Tisch
      the table\tder Tisch
      the table\tder Tisch
      a table\teine Tabelle
      the file\tdie Feile
      two hounds\tzwei Hunde
      one hound\tein Hund
      horse horses\tPferd Pferde
      sheep sheeps\tSchaf Schafe
      stone stones\tStein Steine
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run train(String from, String to, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "train",
                    "--source-language",
                    from,
                    "--target-language",
                    to,
                    "--no-tune",
                    "--out",
                    folder.resolve("model")),
                Stream.of(more))
            .toArray());
  }

  private String translate(String text, Object... more) {
    return String.join(
        "\n",
        Run.withInput(
                text,
                Stream.concat(
                        Stream.of("translate", folder.resolve("model"), "--no-memory"),
                        Stream.of(more))
                    .toArray())
            .lines());
  }

  private Path termbase(String concept, String source, String terms) throws IOException {
    return file(
        "terms.tbx",
        "<martif><termEntry %s><langSet xml:lang='en'><tig><term>%s</term></tig></langSet><langSet xml:lang='de'>%s</langSet></termEntry></martif>"
            .formatted(concept, source, terms));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<termNote type='forbidden'>true</termNote>",
        "<termNote type='non-preferred'/>",
        "<termNote type='administrativeStatus'>deprecatedTerm-admn-sts</termNote>",
        "<termNote type='usageStatus'>nonPreferred</termNote>",
        "<termNote type='termStatus'>Do not use</termNote>"
      })
  void aTermThatIsNotWantedIsNeverPrescribed(String status) throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    Path terms =
        termbase(
            "",
            "table",
            "<tig><term>Tafel</term>" + status + "</tig><tig><term>Liste</term></tig>");

    assertThat(translate("the table", "--glossary", terms)).contains("Liste");
  }

  @Test
  void aPreferredTermWinsAndAForbiddenOneGivesWayIfItCan() throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    String forbidden = "weblate-flags='forbidden'";

    assertThat(translate("the table")).contains("Tisch");
    assertThat(
            translate(
                "the table",
                "--glossary",
                termbase(
                    "",
                    "table",
                    "<tig><term>Tafel</term></tig><tig><term>Liste</term><termNote type='preferred'>true</termNote></tig>")))
        .contains("Liste");
    assertThat(
            translate(
                "the table",
                "--glossary",
                termbase(forbidden, "table", "<tig><term>Tisch</term></tig>")))
        .contains("Tabelle");
    assertThat(
            translate(
                "the file",
                "--glossary",
                termbase(forbidden, "file", "<tig><term>Feile</term></tig>")))
        .contains("Feile");
  }

  @Test
  void termsAreExactUnlessTheyMayBeInflected() throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    Path terms = file("terms.tsv", "dog\tHund\nquick\tschnell\n");

    assertThat(translate("two dogs dog.txt", "--glossary", terms)).contains("dogs", "dog.txt");
    assertThat(translate("two dogs dog.txt", "--glossary", terms, "--inflect-terms"))
        .contains("Hunde ", "dog.txt");
    assertThat(translate("Quick dog", "--glossary", terms)).isEqualTo("schnell Hund");
    assertThat(translate("Quick dog", "--glossary", terms, "--inflect-terms"))
        .startsWith("Schnell Hund");
  }

  @ParameterizedTest
  @CsvSource({
    "zh-Hans, zh-CHS, false",
    "zh-TW, zh-CHT, false",
    "no, nb-NO, false",
    "nb, no, false",
    "French, fr-FR, false",
    "pt-BR, pt-PT, true"
  })
  void aMemorysLanguageIsFoundUnderItsOtherCodes(String wanted, String declared, boolean warned)
      throws IOException {
    Path memory =
        file(
            "memory.tmx",
            "<tmx><body><tu><tuv xml:lang='en'><seg>one<ph type='lb'/>two</seg></tuv><tuv xml:lang='%s'><seg>un<ph type='x-tab'/>deux</seg></tuv></tu></body></tmx>"
                .formatted(declared));
    Run run = train("en", wanted, "--corpus", memory);
    run.lines();

    assertThat(run.err().contains("its " + declared + " is taken for " + wanted)).isEqualTo(warned);
    assertThat(Manifest.read(folder.resolve("model")).sizes())
        .containsEntry("sourceTokens", 2L)
        .containsEntry("targetTokens", 2L);
    assertThat(Manifest.read(folder.resolve("model")).targetLanguage())
        .isEqualTo(wanted.replace("French", "fr"));
  }

  /** Returns lines of random length, and as many whose words correspond. */
  private static List<List<String>> corpus(int size) {
    Random random = new Random(1);
    List<String> sources =
        Stream.generate(
                () ->
                    random
                        .ints(2 + random.nextInt(25), 0, 200)
                        .mapToObj(word -> "s" + (char) ('a' + word % 20) + (char) ('a' + word / 20))
                        .collect(Collectors.joining(" ")))
            .limit(size)
            .toList();
    return List.of(
        new ArrayList<>(sources),
        new ArrayList<>(sources.stream().map(line -> line.replaceAll("\\bs", "t")).toList()));
  }

  private Run trainOn(List<List<String>> corpus, Object... more) throws IOException {
    Run run =
        train(
            "xx",
            "yy",
            Stream.concat(
                    Stream.of(
                        "--model",
                        "mebtg",
                        "--strict",
                        "--option",
                        "phrase-length=1",
                        "--option",
                        "maxent-iterations=1",
                        "--source",
                        Files.write(folder.resolve("s"), corpus.get(0)),
                        "--target",
                        Files.write(folder.resolve("t"), corpus.get(1))),
                    Stream.of(more))
                .toArray());
    run.lines();
    return run;
  }

  @Test
  void aStretchThatHasSlippedIsNamedAndCanBeDropped() throws IOException {
    List<List<String>> corpus = corpus(600);
    assertThat(trainOn(corpus).err()).doesNotContain("warning");
    corpus.get(1).add(400, corpus.get(1).remove(200));

    Matcher range = Pattern.compile("line (\\d+) to line (\\d+)").matcher(trainOn(corpus).err());
    assertThat(range.find()).isTrue();
    assertThat(Integer.parseInt(range.group(1))).isBetween(190, 215);
    assertThat(Integer.parseInt(range.group(2))).isBetween(385, 410);
    assertThat(trainOn(corpus, "--option", "drop-bad-pairs=true").err()).contains("Dropped");
    assertThat(Manifest.read(folder.resolve("model")).sizes().get("pairs")).isBetween(380L, 420L);
  }

  @Test
  void copiesRepeatsAndASeenDevelopmentSetAreWarnedOf() throws IOException {
    List<List<String>> corpus = corpus(300);
    corpus.get(1).addAll(corpus.get(0));
    corpus.get(0).addAll(List.copyOf(corpus.get(0)));
    corpus.forEach(side -> side.addAll(Collections.nCopies(300, side.get(0) + " and so on")));

    assertThat(trainOn(corpus).err()).contains("are untranslated", "repeat one");
    Path seen = file("seen.tsv", "one two three four\teins zwei drei vier\n");
    assertThat(Run.training(folder.resolve("seen"), "--corpus", seen, "--dev-corpus", seen).err())
        .contains("1 of 1 development sentences are in the training text");
  }

  @Test
  void textWithoutSpacesGetsAHintAndCanBeScoredByCharacters() throws IOException {
    Path text = file("ja", "きょうはいい天気ですね\n");

    assertThat(Run.of("score", text, "--reference", text).err()).contains("--tokenize char");
    assertThat(Run.of("score", text, "--reference", text, "--tokenize", "char").lines().get(0))
        .contains("100.0");
  }

  @Test
  void languageModelsOfOtherToolkitsAreReadOrNamed() throws IOException {
    String arpa = "\\data\\\nngram 1=3\n\n\\1-grams:\n-3.5 <UNK>\n-99 <s>\n-1 </s>\n\n\\end\\\n";
    Path pairs = file("pairs.tsv", PAIRS);

    train("en", "de", "--corpus", pairs, "--lm", file("a.arpa", arpa)).lines();
    assertThat(translate("zyx", "--format", "jsonl")).contains("\"lm\":-4.5");
    train("en", "de", "--corpus", pairs, "--lm", file("b.arpa", "iARPA\n\n" + arpa))
        .assertRefused("IRSTLM");
    train(
            "en",
            "de",
            "--corpus",
            pairs,
            "--lm",
            file("c.bin", "mmap lm http://kheafield.com/code format version 5\n\0"))
        .assertRefused("KenLM");
  }

  @Test
  void conlluHasNoEmptyBlockAndStillKeepsTheLinesInStep() throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    String conllu = translate("\nthe table.\n\n\nthe file\n", "--lines", "--format", "conllu");

    assertThat(conllu.split("\n\n")).hasSize(2).allMatch(block -> block.contains("\n1\t"));
    assertThat(conllu)
        .contains("# sent_id = 2\n", "# sent_id = 5\n")
        .containsOnlyOnce("SpaceAfter=No");
    assertThat(List.of(translate(conllu).split("\n", -1)))
        .map(String::isEmpty)
        .containsExactly(true, false, true, true, false);
  }

  @Test
  void aVeryLongSentenceGetsItsListToo() throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    String sentence = "the table , ".repeat(80);
    List<String> list =
        translate(sentence, "--lines", "--format", "nbest", "--nbest", 5)
            .lines()
            .map(line -> line.split(" \\|\\|\\| ")[1])
            .toList();

    assertThat(list).hasSize(5).doesNotHaveDuplicates();
    assertThat(list.get(0))
        .isEqualToIgnoringCase(translate(sentence, "--lines", "--format", "tokens"));
  }

  @Test
  void anExportNamesWhatItLeavesOut() throws IOException {
    train("en", "de", "--model", "mebtg", "--corpus", file("pairs.tsv", PAIRS)).lines();

    assertThat(Run.of("export", folder.resolve("model"), "--out", folder.resolve("text")).err())
        .contains(" order", "neural", "contextLexicon", "left out");
  }

  @Test
  void catalogsTellAReviewerWhatToCheck() throws IOException {
    train("en", "de", "--corpus", file("pairs.tsv", PAIRS)).lines();
    String note = "confidence 0\\.\\d\\d; unknown: zyx";
    String first =
        "<xliff version='1.2'><file><body><trans-unit id='1'><source>the zyx</source></trans-unit></body></file></xliff>";
    String second =
        "<xliff version='2.0'><file><unit id='1'><segment><source>the zyx</source></segment></unit></file></xliff>";

    assertThat(translate("", file("a.po", "#: a.c:1\nmsgid \"the zyx\"\nmsgstr \"\"\n")))
        .containsPattern("# Metataxis: " + note + "\n#: a.c:1\n#, fuzzy");
    assertThat(translate("", file("a.xlf", first)))
        .containsPattern("</target><note from=\"metataxis\">" + note + "</note>");
    assertThat(translate("", file("b.xlf", second)))
        .containsPattern("<notes><note category=\"metataxis\">" + note + "</note></notes><segment");
  }
}
