package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.files.gettext.PoReader;
import org.metataxis.files.xml.XmlElement;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.w3c.dom.NodeList;

/**
 * Random messages go through a model that reorders and drops words, with terms that look like
 * syntax. The file's own parser reads the result, and the syntax's own formatter fills it in.
 */
class RandomMessagesTest {
  private static final int MESSAGES = 30;
  private static final List<String> PHRASES =
      List.of("red wine", "the green book", "cat", "full", "brace", "its", "less", "the black cat");
  private static final Pattern EMPTY_PAIR =
      Pattern.compile("<(\\w+)[^<>]*>\\s*</\\1>|\\*\\*\\s*\\*\\*|\\[\\s*]\\(");
  private static final Pattern VALUE = Pattern.compile("7\\d\\d");

  @TempDir static Path folder;

  /** A syntax: its arguments, in which N stands for a number, and its pairs of tags. */
  enum Syntax {
    PRINTF("a.json", "%s %d", "<b>X</b>"),
    GETTEXT("a.po", "%s %d", "<a href='%s'>X</a>"),
    ANDROID("a.xml", "%s %d", "<b>X</b>"),
    APPLE("a.strings", "%s %d", "**X**"),
    JAVA("a.properties", "{N} {N,number,integer}", "{N,choice,0#X|1<X}"),
    ICU("a.arb", "{vN} {vN,number}", "{vN,plural,one{#-X}other{#-X}}"),
    DOTNET("a.resx", "{N} {N:d}", "<i>X</i>"),
    QT("a.ts", "%1N %L1N", "<b>X</b>"),
    RAILS("a.yml", "%{vN} %<vN>s", "[X](a.html)"),
    TEMPLATES("b.json", "{{vN}} $t(vN) :vvN %vvN% [[vN]] @:vN", "<N>X</N>");

    final String file;
    final String arguments;
    final String pair;

    Syntax(String file, String arguments, String pair) {
      this.file = file;
      this.arguments = arguments;
      this.pair = pair;
    }
  }

  @BeforeAll
  static void train() throws IOException {
    StringBuilder corpus =
        new StringBuilder("has\tdans\n%s has %d\t%2$d dans %1$s\n{a} has {b}\t{b} dans {a}\n");
    for (String adjective : List.of("red rouge", "green vert", "black noir")) {
      corpus.append(adjective.replace(' ', '\t')).append('\n');
      for (String noun : List.of("wine vin", "book livre", "cat chat")) {
        corpus.append(
            (adjective + " " + noun)
                .replaceAll("(.+) (.+) (.+) (.+)", "$3\t$4\n$1 $3\t$4 $2\nthe $1 $3\t$4 $2\n"));
      }
    }
    Training.of(TrainingOptions.of("hiero", "en", "fr").withThreads(1))
        .on(ParallelText.of(Files.writeString(folder.resolve("corpus.tsv"), corpus)))
        .run(folder.resolve("model"));
    Files.writeString(
        folder.resolve("terms.tsv"), "full\t100 %\nbrace\t{ \\ #\nits\tl'\nless\t< & \"é\": |\n");
  }

  private static String message(Syntax syntax, Random random) {
    String[] arguments = syntax.arguments.split(" ", -1);
    List<String> parts = new ArrayList<>();
    for (int number = 0; number < 6; number += 3) {
      String phrase = PHRASES.get(random.nextInt(PHRASES.size()));
      String one = arguments[random.nextInt(arguments.length)].replace("N", "" + number);
      String other = arguments[random.nextInt(arguments.length)].replace("N", "" + (number + 1));
      String pair = syntax.pair.replace("N", "" + (number + 2)).replace("-", " ");
      parts.add(random.nextBoolean() ? one + " has " + other : one);
      parts.add(random.nextBoolean() ? phrase : pair.replace("X", phrase));
    }
    return String.join(" ", parts);
  }

  @ParameterizedTest
  @EnumSource
  void aTranslationHasTheArgumentsAndTagsOfItsSource(Syntax syntax) throws Exception {
    Random random = new Random(syntax.name().hashCode());
    List<String> sources = Stream.generate(() -> message(syntax, random)).limit(MESSAGES).toList();
    Path out = folder.resolve("out-" + syntax.file);
    Model.load(folder.resolve("model"))
        .translator(
            TranslationOptions.defaults().withThreads(1).withGlossary(folder.resolve("terms.tsv")))
        .translate(Files.writeString(folder.resolve(syntax.file), file(syntax, sources)), out);
    List<String> translations = new ArrayList<>(parse(syntax, out));

    assertThat(translations).hasSameSizeAs(sources);
    // For an entry that is left untranslated, the program shows the source.
    IntStream.range(0, MESSAGES)
        .filter(i -> translations.get(i).isEmpty())
        .forEach(i -> translations.set(i, sources.get(i)));
    assertThat(translations).filteredOn(sources::contains).hasSizeLessThan(MESSAGES / 10);
    for (int i = 0; i < MESSAGES; i++) {
      assertThat(translations.get(i)).doesNotContainPattern(EMPTY_PAIR);
      assertThat(filledIn(syntax, translations.get(i), sources.get(i)))
          .as("%s from %s", translations.get(i), sources.get(i))
          .containsExactlyInAnyOrderElementsOf(filledIn(syntax, sources.get(i), sources.get(i)));
    }
  }

  private static String file(Syntax syntax, List<String> messages) {
    BiFunction<String, String, String> all =
        (entry, separator) ->
            IntStream.range(0, messages.size())
                .mapToObj(
                    i -> entry.formatted(i, messages.get(i), XmlElement.escape(messages.get(i))))
                .collect(Collectors.joining(separator));
    return switch (syntax) {
      case PRINTF, ICU, TEMPLATES -> "{" + all.apply("\"k%d\": \"%s\"", ",\n") + "}";
      case GETTEXT -> all.apply("#, c-format\nmsgctxt \"%d\"\nmsgid \"%s\"\nmsgstr \"\"\n", "\n");
      case ANDROID ->
          "<resources>" + all.apply("<string name=\"k%d\">%s</string>", "\n") + "</resources>";
      case APPLE -> all.apply("\"k%d\" = \"%s\";", "\n");
      case JAVA -> all.apply("k%d=%s", "\n");
      case DOTNET ->
          "<root>" + all.apply("<data name=\"k%d\"><value>%3$s</value></data>", "\n") + "</root>";
      case QT ->
          "<TS><context>"
              + all.apply("<message id=\"k%d\"><source>%3$s</source><translation/></message>", "\n")
              + "</context></TS>";
      case RAILS -> all.apply("k%d: '%s'", "\n");
    };
  }

  private static List<String> parse(Syntax syntax, Path file) throws Exception {
    String text = Files.readString(file);
    return switch (syntax) {
      case PRINTF, ICU, TEMPLATES -> values(new ObjectMapper().readValue(text, Map.class));
      case RAILS ->
          values((Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(text));
      case JAVA -> {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        yield values(properties);
      }
      // These strings have the escapes of JSON.
      case APPLE ->
          values(
              new ObjectMapper()
                  .readValue(
                      "{" + text.replace("\" = \"", "\":\"").replaceAll("(?m);$", ",") + "\"\":0}",
                      Map.class));
      case ANDROID ->
          elements(text.replaceAll("<(/?b)>", "&lt;$1>"), "string").stream()
              .map(one -> one.replaceAll("\\\\(.)", "$1"))
              .toList();
      case DOTNET -> elements(text, "value");
      case QT -> elements(text, "translation");
      case GETTEXT -> {
        checkWithGettext(file);
        yield PoReader.entries(text, "a.po", UTF_8).stream()
            .skip(1)
            .map(one -> one.translations().get(0))
            .toList();
      }
    };
  }

  private static List<String> values(Map<?, ?> byKey) {
    return IntStream.range(0, MESSAGES).mapToObj(i -> String.valueOf(byKey.get("k" + i))).toList();
  }

  private static List<String> elements(String xml, String name) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
            .getElementsByTagName(name);
    return IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getTextContent()).toList();
  }

  private static void checkWithGettext(Path file) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/msgfmt")), "gettext is not installed");
    Process check =
        new ProcessBuilder(
                "/usr/bin/msgfmt",
                "--check-format",
                "--use-fuzzy",
                "-o",
                file + ".mo",
                file.toString())
            .redirectErrorStream(true)
            .start();
    String complaints = new String(check.getInputStream().readAllBytes(), UTF_8);
    assertThat(check.waitFor()).as(complaints).isZero();
  }

  /** Returns the values that a formatter shows or, where Java has none, the arguments and tags. */
  private static List<String> filledIn(Syntax syntax, String message, String source) {
    Object[] numbers = IntStream.range(700, 710).boxed().toArray();
    return switch (syntax) {
      case PRINTF, GETTEXT, ANDROID, APPLE -> {
        // A %d fails on what a %s was given.
        List<String> codes = found(Pattern.compile("%[sd]"), source);
        Arrays.setAll(
            numbers,
            i -> i < codes.size() && codes.get(i).equals("%s") ? "" + numbers[i] : numbers[i]);
        yield found(
            Pattern.compile("(?:href=')?7\\d\\d|</?[ab]\\b|\\*\\*"),
            String.format(Locale.ROOT, message, numbers));
      }
      case JAVA -> found(VALUE, new MessageFormat(message, Locale.ROOT).format(numbers));
      case ICU -> {
        Map<String, Object> named = new HashMap<>();
        IntStream.range(0, numbers.length).forEach(i -> named.put("v" + i, numbers[i]));
        yield found(
            VALUE, new com.ibm.icu.text.MessageFormat(message, Locale.FRENCH).format(named));
      }
      case DOTNET ->
          found(
              Pattern.compile("\\{[^{}]*}?|}|</?i>"), message.replace("{{", "").replace("}}", ""));
      case QT, RAILS, TEMPLATES ->
          found(
              Pattern.compile(
                  "%L?\\d\\d|%[{<]v\\d[}>]|\\{\\{v\\d}}|\\$t\\(v\\d\\)|@?:v+\\d|%vv\\d%|\\[\\[v\\d]]|</?\\w>|]\\(a.html\\)"),
              message);
    };
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
