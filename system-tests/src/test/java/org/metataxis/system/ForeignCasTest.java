package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.json.jsoncas2.JsonCas2Serializer;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metataxis.cli.Run;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.type.Term;
import org.metataxis.uima.Translator;

/** CASes as other people's tools write them. The model turns each word into one of its own. */
class ForeignCasTest {
  private static final List<String> WORDS =
      List.of("red", "fox", "jumps", "over", "lazy", "dog", "near", "barn");
  private static final String TEXT = "red fox jumps. lazy dog near barn.";
  private static final String SUBTYPE = "org.example.Word";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path model;
  private static TypeSystemDescription types;
  private static JCas cas;
  private static String expected;

  @BeforeAll
  static void train() throws Exception {
    model = shared.resolve("model");
    Path corpus =
        Files.write(
            shared.resolve("pairs.tsv"),
            WORDS.stream().map(word -> word + "\t" + translated(word)).toList());
    Run.trainingOn(corpus, model).lines();
    types = TypeSystemDescriptionFactory.createTypeSystemDescription();
    types = CasCreationUtils.mergeTypeSystems(List.of(types));
    types.addType(SUBTYPE, "", Token.class.getName());
    cas = CasCreationUtils.createCas(types, null, null).getJCas();
    expected = Run.withInput(TEXT, "translate", model).out().strip();
  }

  private static String translated(String word) {
    return "t" + new StringBuilder(word).reverse() + "q";
  }

  /** Annotates sentences and tokens, every other of the subtype. */
  private static void fill(String text) {
    cas.reset();
    cas.setDocumentText(text);
    cas.setDocumentLanguage("en");
    Pattern.compile("\\w[^.]*\\.")
        .matcher(text)
        .results()
        .forEach(found -> new Sentence(cas, found.start(), found.end()).addToIndexes());
    Pattern.compile("\\w+|\\.")
        .matcher(text)
        .results()
        .forEach(found -> token(found.start(), found.end(), found.start() % 2 == 0));
  }

  private static void token(int begin, int end, boolean subtype) {
    Type type = cas.getTypeSystem().getType(subtype ? SUBTYPE : Token.class.getName());
    cas.getCas().addFsToIndexes(cas.getCas().createAnnotation(type, begin, end));
  }

  private Path save(SerialFormat format) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("doc"))) {
      CasIOUtils.save(cas.getCas(), out, format);
    }
    return folder.resolve("doc");
  }

  private void saveTypes() throws Exception {
    try (OutputStream out = Files.newOutputStream(folder.resolve("TypeSystem.xml"))) {
      types.toXML(out);
    }
  }

  private static void assertTranslatesQuietly(Path file) {
    Run run = Run.of("translate", model, file);
    assertThat(run.lines()).containsExactly(expected);
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "XMI",
        "XMI_1_1",
        "XCAS",
        "BINARY",
        "COMPRESSED",
        "COMPRESSED_FILTERED",
        "COMPRESSED_FILTERED_TS"
      })
  void eachFormatIsReadWithTheTypesBesideIt(SerialFormat format) throws Exception {
    fill(TEXT);
    saveTypes();
    assertTranslatesQuietly(save(format));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY_TSI", "COMPRESSED_TSI", "COMPRESSED_FILTERED_TSI", "SERIALIZED_TSI"})
  void aBinaryCasMayBringItsTypes(SerialFormat format) throws Exception {
    fill(TEXT);
    assertTranslatesQuietly(save(format));
  }

  @Test
  void aJsonCasBringsItsTypesAndIsNoJsonDocument() throws Exception {
    fill(TEXT);
    new JsonCas2Serializer().serialize(cas.getCas(), folder.resolve("doc.json").toFile());
    assertTranslatesQuietly(folder.resolve("doc.json"));
    String bare =
        "{'%HEADER': {'%VERSION': '0.4.0'}, '%FEATURE_STRUCTURES': [{'%ID': 1, '%TYPE': 'uima.cas.Sofa', 'sofaNum': 1,"
            + " 'sofaID': '_InitialView', 'sofaString': '"
            + TEXT
            + "'}], '%VIEWS': {'_InitialView': {'%SOFA': 1, '%MEMBERS': []}}}";
    assertTranslatesQuietly(
        Files.writeString(folder.resolve("bare.json"), bare.replace('\'', '"')));
    String identity = "'%ID': 1, '%TYPE': 'uima.cas.Sofa'";
    String reordered = bare.replace(identity + ", ", "").replace("'}],", "', " + identity + "}],");
    assertTranslatesQuietly(
        Files.writeString(folder.resolve("reordered.json"), reordered.replace('\'', '"')));
  }

  @Test
  void aTranslatedJsonCasWithItsTwoViewsIsReadBack() throws Exception {
    fill(TEXT);
    SimplePipeline.runPipeline(
        cas,
        AnalysisEngineFactory.createEngineDescription(
            Translator.class, "modelLocation", model.toString()));
    new JsonCas2Serializer().serialize(cas.getCas(), folder.resolve("doc.json").toFile());

    String xmi =
        String.join(
            "\n",
            Run.of("translate", model, folder.resolve("doc.json"), "--format", "xmi").lines());

    cas.reset();
    CasIOUtils.load(new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), cas.getCas());
    assertThat(cas.getDocumentLanguage()).isEqualTo("en");
    assertThat(cas.getView("target").getDocumentLanguage()).isEqualTo("de");
    assertThat(cas.getView("target").select(Token.class).asList())
        .map(Token::getText)
        .contains(translated("fox"));
  }

  @Test
  void aStoredCasIsTranslatedByTheModelsOwnWords() throws Exception {
    cas.reset();
    cas.setDocumentText(TEXT);
    new Sentence(cas, 0, 14).addToIndexes();
    new Sentence(cas, 15, TEXT.length()).addToIndexes();
    token(0, 14, false);
    token(15, TEXT.length(), false);

    assertTranslatesQuietly(save(SerialFormat.XMI));
  }

  @ParameterizedTest
  @EnumSource(names = {"XMI", "XCAS"})
  void withoutItsTypesNoWordIsLostAndTheUserIsTold(SerialFormat format) throws Exception {
    fill(TEXT);
    Run run = Run.of("translate", model, save(format));

    assertThat(run.out())
        .contains(Stream.of(TEXT.split("\\W+")).map(ForeignCasTest::translated).toList());
    assertThat(run.err()).contains(SUBTYPE, "TypeSystem.xml");
  }

  @Test
  void anotherLanguageAndWordsOutsideSentencesAreWarnedOf() throws Exception {
    fill("red fox. lazy dog over");
    cas.setDocumentLanguage("fr");
    saveTypes();
    Run run = Run.of("translate", model, save(SerialFormat.XMI));

    assertThat(run.out()).contains(translated("fox"), "lazy dog over");
    assertThat(run.err()).contains("3 words outside", "language is fr", "translates en");
  }

  @Test
  void impossibleOffsetsAreRefusedWithTheirCause() throws Exception {
    saveTypes();
    fill("red 🦊 fox.");
    token(4, 5, false);
    Run.of("translate", model, save(SerialFormat.XMI))
        .assertRefused("doc", "Token at 4-5", "code points");
    fill(TEXT);
    new Sentence(cas, 40, 50).addToIndexes();
    Run.of("translate", model, save(SerialFormat.XMI)).assertRefused("doc", "Sentence at 40-50");
  }

  @ParameterizedTest
  @EnumSource
  void aFormFeedReachesEveryFormat(OutputFormat format) throws Exception {
    fill("red \f fox.\flazy dog.");
    saveTypes();
    Run run = Run.of("translate", model, save(SerialFormat.XMI_1_1), "--format", format);

    assertThat(String.join(" ", run.lines())).contains(translated("dog"));
    if (run.out().contains("<xmi:XMI")) {
      assertThat(Run.withInput(run.out(), "translate", model).out()).contains(translated("dog"));
    }
  }

  @Test
  void manyEscapedCharactersAreWithinOurLimits() throws Exception {
    fill("red fox." + "<".repeat(150_000));
    saveTypes();
    assertThat(Run.of("translate", model, save(SerialFormat.XMI)).out())
        .contains(translated("fox"));
  }

  @Test
  void aGlossarysTermsAreInTheXmi() throws Exception {
    Path glossary = Files.writeString(folder.resolve("terms.tsv"), "fox\tFuchs\n");
    String xmi =
        Run.withInput(TEXT, "translate", model, "--glossary", glossary, "--format", "xmi").out();
    cas.reset();
    CasIOUtils.load(new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), cas.getCas());

    assertThat(cas.select(Term.class).asList())
        .map(term -> term.getCoveredText() + term.getTranslation())
        .containsExactly("foxFuchs");
  }

  @Test
  void otherBinaryFilesAreNamed() throws IOException {
    Run.of("translate", model, Files.writeString(folder.resolve("a"), "%PDF-1.7\n"))
        .assertRefused("PDF");
    Run.of(
            "translate",
            model,
            Files.write(folder.resolve("b"), HexFormat.of().parseHex("89504e470d0a1a0a0000")))
        .assertRefused("picture");
  }

  @Test
  void inRandomCasesEachWordIsTranslatedOnceOrTheUserIsTold() throws Exception {
    saveTypes();
    Random random = new Random(1);
    int whole = 0;
    for (int round = 0; round < 150; round++) {
      List<String> words = new ArrayList<>(WORDS);
      Collections.shuffle(words, random);
      fill(
          String.join(" ", words.subList(0, 4))
              + ". "
              + String.join(" ", words.subList(4, 8))
              + ".");
      IntStream.range(0, random.nextInt(4)).forEach(fault -> damage(random));
      Run run = Run.of("translate", model, save(SerialFormat.XMI));

      assertThat(run.exitCode()).as(run.err()).isIn(0, 2);
      assertThat(run.err()).doesNotContain("internal error", "decoder failed");
      boolean once =
          words.stream()
              .allMatch(
                  word ->
                      run.out().toLowerCase(Locale.ROOT).split(translated(word), -1).length == 2);
      assertThat(once || run.exitCode() == 2 || run.err().contains("warning"))
          .as("round %d: %s", round, run.out())
          .isTrue();
      whole += once ? 1 : 0;
    }
    assertThat(whole).isGreaterThan(90);
  }

  private static void damage(Random random) {
    List<Annotation> all = new ArrayList<>(cas.select(Token.class).asList());
    all.addAll(cas.select(Sentence.class).asList());
    Annotation some = all.get(random.nextInt(all.size()));
    int length = cas.getDocumentText().length();
    switch (random.nextInt(6)) {
      case 0, 1 -> some.removeFromIndexes();
      case 2 ->
          cas.getCas()
              .addFsToIndexes(
                  cas.getCas().createAnnotation(some.getType(), some.getBegin(), some.getEnd()));
      case 3 -> token(some.getBegin(), some.getBegin() + 1, true);
      case 4 -> token(some.getBegin(), some.getEnd(), random.nextBoolean());
      default -> token(random.nextInt(length), random.nextInt(length + 5), false);
    }
  }
}
