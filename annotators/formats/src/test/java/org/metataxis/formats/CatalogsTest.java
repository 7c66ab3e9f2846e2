package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.formats.Pseudo.capitals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a catalog, only the messages, their plural forms and the language change. */
class CatalogsTest {
  private static String into(String language, String name, String file) {
    return new String(capitals(name, file.getBytes(UTF_8), language), UTF_8);
  }

  @Test
  void androidKeepsItsEscapesElementsAndWhatIsNoText() {
    String file =
        """
        <resources xmlns:xliff="x">
          <string name="a" translatable="false">Blue</string>
          <string name="b">@string/a</string>
          <string name="c">%1$s\\'%1$s <b>%1$s</b> &lt;i&gt;%1$s&lt;/i&gt;\\n<xliff:g id="n">%%1$s</xliff:g></string>
          <string name="d"><![CDATA[<u>%1$s</u>]]></string>
          <string-array name="e"><item>%1$s</item></string-array>
        </resources>
        """;
    assertThat(capitals("a.xml", file.formatted("word"))).isEqualTo(file.formatted("WORD"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      a.xml         ¦ <resources><plurals name="a">_</plurals></resources> ¦ <item quantity="K">V</item> ¦ ¬¬
      a.json        ¦ {_, "b": 1}                                          ¦ "a_K": "V"                  ¦ ¬, ¬
      a.yml         ¦ a: {_}                                               ¦ K: "V"                      ¦ ¬, ¬
      a.stringsdict ¦ <plist><dict>_</dict></plist>                        ¦ <key>K</key><string>V</string> ¦ ¬¬
      """)
  void aPluralHasTheCategoriesOfItsLanguage(String name, String frame, String form, String comma) {
    Function<String, String> file =
        forms ->
            frame.replace(
                "_",
                Arrays.stream(forms.split(", ", -1))
                    .map(
                        one ->
                            form.replace("K", one.split(" ", 2)[0])
                                .replace("V", one.split(" ", 2)[1]))
                    .collect(Collectors.joining(comma)));
    String source = file.apply("one %d row, other %d rows");

    assertThat(into("ja", name, source)).isEqualTo(file.apply("other %d ROWS"));
    assertThat(into("ru", name, source))
        .isEqualTo(file.apply("one %d ROW, few %d ROWS, many %d ROWS, other %d ROWS"));
  }

  @Test
  void keysThatOnlyLookLikeAPluralStay() {
    String file = "{\"step_one\": \"%s\", \"step_other\": \"%s\"}";
    assertThat(into("ja", "a.json", file.formatted("begin", "go on")))
        .isEqualTo(file.formatted("BEGIN", "GO ON"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a.json ¦ [{"id": "welcome", "defaultMessage": "word"}, {"column": {"id": "word"}}]
      a.yml  ¦ {date: {order: [year, day], day_names: [word]}, order: [word]}
      a.yml  ¦ {number: {format: {round_mode: default, unit: word}}}
      """)
  void idsAndSettingsAmongTheMessagesStay(String name, String file) {
    assertThat(capitals(name, file)).isEqualTo(file.replace("word", "WORD"));
  }

  @Test
  void yamlKeepsCommentsAnchorsStylesAndOtherValues() {
    String file =
        """
        %2$s:
          # 😀 note
          a: &x %1$s  # more
          b: *x
          c: ['%1$s', "%1$s", true, no, 1.5, :day]
          d: |
            %1$s

            %1$s
          e: >-
            %1$s
          f:
        """;
    assertThat(capitals("a.yml", file.formatted("word", "en")))
        .isEqualTo(file.formatted("WORD", "de"));
  }

  @Test
  void theOtherCatalogsOfOneLanguageKeepTheirKeysAndComments() {
    Map.of(
            "a.strings", "/* \"a\" = \"b\"; */\n\"key\" = \"%s \\\"1\\\"\"; // note\n",
            "a.arb", "{\"a\": \"%s\", \"@a\": {\"description\": \"note\"}}",
            "a.properties", "#_skip\na=kept\nb\\ c : %s\r\n",
            "a.resx",
                "<root><data name=\"a\"><value>%s</value><comment>note</comment></data>"
                    + "<data name=\"b\" type=\"Color\"><value>Red</value></data></root>")
        .forEach(
            (name, file) ->
                assertThat(capitals(name, file.formatted("word")))
                    .isEqualTo(file.formatted("WORD")));
  }

  @Test
  void qtGetsUnfinishedTranslationsWhereItHasNone() {
    String file =
        """
        <TS%s><context><name>Window</name>\
        <message><source>Done</source><translation>Fertig</translation></message>\
        <message numerus="yes"><source>%%n row(s)</source><translation type="unfinished">%s</translation></message>\
        </context></TS>""";
    assertThat(capitals("a.ts", file.formatted("", "")).replace("    ", ""))
        .isEqualTo(
            file.formatted(
                " language=\"de\"",
                "<numerusform>%n ROW</numerusform><numerusform>%n ROWS</numerusform>"));
    assertThatThrownBy(() -> capitals("a.ts", file.formatted(" language=\"fr\"", "")))
        .hasMessageContaining("into fr");
  }

  @Test
  void xcodeGetsTheLanguageWhereItLacksIt() throws IOException {
    String file =
        """
        {"sourceLanguage": "en", "strings": {"Open": {}, "Acme": {"shouldTranslate": false},
         "Done": {"localizations": {"de": {"stringUnit": {"state": "translated", "value": "Fertig"}}}}}}""";
    JsonNode strings = new ObjectMapper().readTree(capitals("a.xcstrings", file)).path("strings");

    assertThat(strings.findValuesAsText("value")).containsExactly("OPEN", "Fertig");
    assertThat(strings.at("/Open/localizations/de/stringUnit/state").asText())
        .isEqualTo("needs_review");
  }

  @Test
  void creditsStayEmptyAndATranslationThatIsTooLongIsNoted() {
    String credits = "msgid \"translator-credits\"\nmsgstr \"\"\n";
    assertThat(capitals("a.po", "#, max-length:3\nmsgid \"word\"\nmsgstr \"\"\n\n" + credits))
        .contains("too long: 4 characters")
        .endsWith("\n\n" + credits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "a.strings ¦ \"a\" = \"b\" ¦ semicolon",
        "a.yml ¦ a: [b ¦ not valid YAML",
        "a.resx ¦ <a/> ¦ root is <a>"
      })
  void aDamagedCatalogIsAnErrorAtItsLine(String name, String file, String cause) {
    assertThatThrownBy(() -> capitals(name, file))
        .hasMessageContainingAll(name + ", line 1", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "a.json ¦ {\"a\": \"word\"}",
        "a.properties ¦ a=word",
        "a.yml ¦ a: word",
        "a.strings ¦ a = \"word\";",
        "a.xml ¦ <resources><string>word</string></resources>",
        "a.resx ¦ <root><data><value>word</value></data></root>"
      })
  void aTranslationThatLooksLikeTheFilesSyntaxStaysTextAndOneWithNewTagsIsRefused(
      String name, String file) {
    UnaryOperator<String> readBack =
        text ->
            Pseudo.read(name, Pseudo.replaced(name, file.getBytes(UTF_8), text))
                .units()
                .get(0)
                .text();

    for (String text :
        List.of("a < b &amp; d", "# a: [b]", "= \"a\" 'b' \\n ü --> ]]>", "1. a", "@a  b", "no")) {
      assertThat(readBack.apply(text)).isEqualTo(text);
    }
    assertThat(readBack.apply("a <b>c</b>")).isEqualTo("word");
    assertThat(readBack.apply("*a* [b](c)")).isEqualTo("word");
  }

  @Test
  void theTextOfXliffIsAMessageToo() {
    String file =
        """
        <xliff version="1.2"><file source-language="en"><body><trans-unit id="1" maxwidth="5" size-unit="char">\
        <source>_Open &lt;b&gt;%title%&lt;/b&gt;</source></trans-unit></body></file></xliff>""";
    assertThat(Pseudo.units("a.xlf", file)).containsExactly("Open %title%");
    assertThat(capitals("a.xlf", file))
        .contains(">_OPEN &lt;b&gt;%title%&lt;/b&gt;</target>", "at most 5 fit");
  }
}
