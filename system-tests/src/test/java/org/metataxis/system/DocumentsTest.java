package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.files.batch.Journal;
import org.metataxis.type.Translation;
import org.tukaani.xz.XZInputStream;

/** Translates whole documents and folders with a model trained on the sample. */
@ExtendWith(SampleModels.Shared.class)
class DocumentsTest {
  private static final Path TREES = SAMPLE.resolve("demo.zh.conllu");

  private static Path model;
  @TempDir Path in;
  @TempDir Path out;

  @BeforeAll
  static void trainOnce(SampleModels models) {
    model = models.withRawTarget("dep2str");
  }

  private static Run translate(Object... more) {
    return Run.of(Stream.concat(Stream.of("translate", model), Stream.of(more)).toArray());
  }

  private void add(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(in.resolve(name).getParent());
      Files.copy(TREES, in.resolve(name));
    }
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .filter(name -> !name.equals(".metataxis-journal"))
          .sorted()
          .toList();
    }
  }

  /** Translates raw text without a parser: each sentence becomes a flat tree of its tokens. */
  private static String raw(String text, OutputFormat format, List<String> warnings)
      throws Exception {
    Parser flat =
        new Parser() {
          @Override
          public List<Tokenizer.Token> tokens(String sentence) {
            return Tokenizer.forLanguage("zh").tokens(sentence);
          }

          @Override
          public AnalyzedSentence complete(
              AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> faults) {
            List<String> words = sentence.words();
            int[] heads = new int[words.size()];
            heads[0] = DependencyTree.NO_HEAD;
            List<String> labels = Collections.nCopies(words.size(), "X");
            // The decoder throws on a sentence without its tree.
            return words.contains("boom")
                ? sentence
                : new AnalyzedSentence(words, labels, TreeRepair.of(heads, labels).tree(), null);
          }
        };
    Progress display =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    Model.load(model)
        .translator(
            TranslationOptions.defaults()
                .withParser(flat)
                .withThreads(3)
                .withFormat(format)
                .withProgress(display))
        .translate(bytes, written);
    return written.toString(StandardCharsets.UTF_8);
  }

  private static JCas cas(String xmi) throws Exception {
    JCas cas = JCasFactory.createJCas();
    CasIOUtils.load(new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), cas.getCas());
    return cas;
  }

  @Test
  void runningTextKeepsItsLayoutInTextAndInXmi() throws Exception {
    String text = "\n茶\n\n\t茶。茶。  \n\n";
    List<String> warnings = new ArrayList<>();
    String title = raw("茶", OutputFormat.TEXT, warnings).strip();
    String one = raw("茶。", OutputFormat.TEXT, warnings).strip();
    String expected = "\n" + title + "\n\n\t" + one + " " + one + "  \n\n";
    assertThat(raw(text, OutputFormat.TEXT, warnings))
        .isEqualTo(expected)
        .containsIgnoringCase("tea");
    JCas cas = cas(raw(text, OutputFormat.XMI, warnings));
    assertThat(cas.getDocumentText()).isEqualTo(text);
    assertThat(cas.select(Token.class).asList())
        .map(Token::getCoveredText)
        .containsExactly("茶", "茶", "。", "茶", "。");
    assertThat(cas.getView("target").getDocumentText()).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void xmiWithTextAloneIsSplitLikeATextFile() throws Exception {
    String text = "茶。茶。\n\n茶\n";
    JCas cas = JCasFactory.createText(text, "zh");
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas.getCas(), xmi);
    String translated =
        raw(xmi.toString(StandardCharsets.UTF_8), OutputFormat.XMI, new ArrayList<>());
    assertThat(cas(translated).getView("target").getDocumentText())
        .isEqualTo(raw(text, OutputFormat.TEXT, new ArrayList<>()));
  }

  @Test
  void aSentenceThatTheDecoderFailsOnStandsInForItself() throws Exception {
    for (OutputFormat format : OutputFormat.values()) {
      List<String> warnings = new ArrayList<>();
      String written = raw("茶。\nboom\n茶。\n", format, warnings);
      assertThat(written).containsIgnoringCase("tea");
      assertThat(written.contains("boom"))
          .as("in %s", format)
          .isEqualTo(format != OutputFormat.TMX);
      assertThat(warnings).singleElement().asString().startsWith("the input, line 2: ");
    }
  }

  @Test
  void xmiInputTranslatesAlikeAndKeepsWhatItHad() throws Exception {
    String xmi =
        translate(TREES, "--format", "xmi")
            .out()
            .replace(
                "<cas:NULL",
                "<my:Note xmlns:my=\"http:///my.ecore\" xmi:id=\"999999\" says=\"keep me\"/><cas:NULL");
    Path file = Files.writeString(in.resolve("a.xmi"), xmi);
    assertThat(translate(file).lines()).isEqualTo(translate(TREES).lines());
    assertThat(Run.withInput(xmi, "translate", model).lines()).isEqualTo(translate(TREES).lines());
    assertThat(translate(file, "--format", "xmi").out())
        .contains("keep me", "sofaID=\"target\"", "sofaID=\"target-dep2str-2\"");
  }

  @Test
  void conlluAndTmxHoldTheSameTranslations() throws Exception {
    List<String> text = translate(TREES).lines();
    assertThat(translate(TREES, "--format", "conllu").lines())
        .filteredOn(line -> line.startsWith("# text = "))
        .map(line -> line.substring("# text = ".length()))
        .isEqualTo(text);
    String source = Files.readAllLines(SAMPLE.resolve("demo.zh.txt")).get(0);
    assertThat(translate(TREES, "--format", "tmx").out())
        .containsSubsequence(source, text.get(0), "</tmx>");
  }

  @Test
  void aFolderIsMirroredPastItsBadDocuments() throws Exception {
    add("a.conllu", "a.conll", "deep/b.conllu", ".hidden/c.conllu");
    Files.writeString(in.resolve("bad.conllu"), Files.readString(TREES) + "7\tbroken\n");
    Files.writeString(in.resolve("bad2.xmi"), "<xmi:XMI");
    Files.writeString(in.resolve("empty.txt"), "");
    Run run = translate(in, "--out", out, "--threads", 3);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("bad.conllu, line", "bad2.xmi, line 1", "2 of 6 documents failed");
    assertThat(filesIn(out))
        .containsExactly("a.conll.txt", "a.conllu.txt", "deep/b.txt", "empty.txt");
    assertThat(out.resolve("deep/b.txt")).hasContent(translate(TREES).out());
  }

  @Test
  void aFolderOfXmiHasItsTypeSystemAndIsInputInTurn() throws Exception {
    add("a.conllu", "deep/b.conllu");
    translate(in, "--out", out, "--format", "xmi").lines();
    assertThat(filesIn(out)).containsExactly("TypeSystem.xml", "a.xmi", "deep/b.xmi");
    assertThat(cas(Files.readString(out.resolve("deep/b.xmi"))).select(Translation.class).asList())
        .map(Translation::getText)
        .isEqualTo(translate(TREES).lines());
    translate(out, "--out", in.resolve("back")).lines();
    assertThat(in.resolve("back/deep/b.txt")).hasContent(translate(TREES).out());
  }

  @Test
  void aRerunDoesOnlyWhatIsMissingOrHasChanged() throws IOException {
    add("a.conllu", "b.conllu", "c.conllu");
    Path inside = in.resolve("en");
    assertThat(translate(in, "--out", inside).err()).contains("Translated 3 documents");
    assertThat(translate(in, "--out", inside, "--threads", 1).err())
        .contains("Translated 0 documents", "3 up to date");
    Files.delete(inside.resolve("a.txt"));
    Files.writeString(in.resolve("b.conllu"), Files.readString(TREES).repeat(2));
    assertThat(translate(in, "--out", inside).err())
        .contains("Translated 2 documents, 90 sentences");
    assertThat(translate(in, "--out", inside, "--beam", 5).err())
        .contains("Translated 3 documents");
    Path tuned = out.resolve("tuned");
    Files.createDirectory(tuned);
    for (String file : filesIn(model)) {
      Files.copy(model.resolve(file), tuned.resolve(file));
    }
    Run.of("tune", tuned, "--source", TREES, "--reference", SAMPLE.resolve("demo.en.txt")).lines();
    assertThat(Run.of("translate", tuned, in, "--out", inside, "--beam", 5).err())
        .contains("Translated 3 documents");
    assertThat(filesIn(inside)).containsExactly("a.txt", "b.txt", "c.txt");
  }

  @Test
  void whatAKilledRunLeftIsCleared() throws IOException {
    add("a.conllu");
    try (Journal journal = Journal.open(out, "")) {
      Files.writeString(journal.begin(Path.of("gone/b.txt")).path(), "half");
    }
    Files.writeString(out.resolve(".metataxis-journal"), "a torn li", StandardOpenOption.APPEND);
    translate(in, "--out", out).lines();
    assertThat(filesIn(out)).containsExactly("a.txt");
  }

  @Test
  void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
    add("x/a.txt", "y/a.txt");
    translate(in).assertRefused("--out");
    translate(in, "--out", in).assertRefused("also the input");
    translate(in.resolve("x/a.txt"), "--out", in.resolve("x")).assertRefused("would be replaced");
    translate(in.resolve("x/a.txt"), in.resolve("y/a.txt"), "--out", out)
        .assertRefused("output of both");
    translate(in.resolve("x"), in.resolve("y"), "--out", out).lines();
    assertThat(filesIn(out)).containsExactly("x/a.txt", "y/a.txt");
  }

  @Test
  void aNameThatEndsInASlashIsAFolder() throws IOException {
    add("a.conllu", "b.conllu");
    translate(in.resolve("a.conllu"), in.resolve("b.conllu"), "--out", out + "/new/").lines();

    assertThat(filesIn(out.resolve("new"))).containsExactly("a.txt", "b.txt");
  }

  @Test
  void outputIsPackedAsItsNameSays() throws IOException {
    Path packed = out.resolve("a.xz");
    translate(TREES, "--out", packed).lines();

    try (InputStream text = new XZInputStream(Files.newInputStream(packed))) {
      assertThat(new String(text.readAllBytes(), StandardCharsets.UTF_8).lines())
          .containsExactlyElementsOf(translate(TREES).lines());
    }
  }
}
