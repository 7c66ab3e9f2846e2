package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.formats.Pseudo.capitals;
import static org.metataxis.formats.Pseudo.units;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;

/** In each format, only the text and the language marks change. */
class RoundTripTest {
  @Test
  void htmlKeepsCodeScriptsAndWhatIsNotToBeTranslated() {
    String page =
        """
        <!DOCTYPE html>
        <html lang="%s"><head><title>%s</title><script>var a = "<p>text</p>";</script></head><body>
        <p class="x">%s <a href="a?b=1&amp;c"><b>%s</b></a> <code>ls -l</code> &amp; <span translate="no">Acme</span>.</p>
        <pre>some  code</pre><div translate="no"><p>Leave it</p></div><img src="a.png" alt="%s">
        </body></html>
        """;
    assertThat(capitals("a.html", page.formatted("en", "Help", "Open", "it", "Dog")))
        .isEqualTo(page.formatted("de", "HELP", "OPEN", "IT", "DOG"));
  }

  @Test
  void inlineTagsAndWrappedLinesDoNotCutAUnit() {
    assertThat(units("a.html", "<p>Open <b>the\n  new</b> file.</p><p>Close it.</p>"))
        .containsExactly("Open the new file.", "Close it.");
  }

  @Test
  void hiddenAlternativesAreUnitsOfTheirOwnAndOneWordOfTheirSentence() {
    String page =
        "<p>%s <span hidden><span>%s</span></span><span style=\"display: none\">%s</span> <b title=\" hidden \">%s</b></p>";
    String source = page.formatted("Choose", "Preferences", "Tools", "now");
    assertThat(units("a.html", source))
        .containsExactly("Preferences", "Tools", "hidden", "Choose " + Mark.OBJECT + " now");
    assertThat(capitals("a.html", source))
        .isEqualTo(
            page.formatted("CHOOSE", "PREFERENCES", "TOOLS", "NOW")
                .replace(" hidden ", " HIDDEN "));
  }

  @Test
  void aPageInALegacyEncodingBecomesUtf8AndSaysSo() {
    byte[] page =
        "<html><head><meta charset=\"iso-8859-1\"></head><p>café</p></html>".getBytes(ISO_8859_1);
    assertThat(new String(capitals("a.html", page, "ar"), UTF_8))
        .contains("charset=\"UTF-8\"", "CAFÉ", "lang=\"ar\"", "dir=\"rtl\"");
  }

  @Test
  void markdownKeepsItsSyntax() {
    String page =
        """
        ---
        title: front matter
        ---
        # %1$s

        > %1$s **%1$s**
        > `ls -l` [%1$s](http://example.org/a)

        - [x] %1$s

        ```sh
        some code
        ```

        | %1$s | 1 |
        |------|---|
        """;
    assertThat(capitals("a.md", page.formatted("word"))).isEqualTo(page.formatted("WORD"));
  }

  @Test
  void jsonKeepsKeysNumbersAndLayout() {
    String file = "{ \"key\": \"%1$s\",\n  \"list\": [1.50, true, \"%1$s\"] }\n";
    assertThat(capitals("a.json", file.formatted("word"))).isEqualTo(file.formatted("WORD"));
  }

  @Test
  void propertiesKeepKeysCommentsAndTheApostrophesOfMessageFormat() {
    assertThat(capitals("a.properties", "# note\nkey = don''t open {0}\nb=caf\\u00e9\n"))
        .isEqualTo("# note\nkey = DON''T OPEN {0}\nb=CAF\\u00c9\n");
    assertThat(units("a.properties", "key = don''t open {0}\n")).containsExactly("don't open {0}");
  }

  @Test
  void aCueIsOneUnitAndKeepsItsTimesTagsAndLineEnds() {
    String file = "1\r\n00:00:04,000 --> 00:00:06,000\r\n<i>Close it</i>\r\nand go.\r\n";
    assertThat(units("a.srt", file)).containsExactly("Close it and go.");
    assertThat(capitals("a.srt", file))
        .isEqualTo(file.replace("Close it", "CLOSE IT").replace("and go", "AND GO"));
  }

  @Test
  void webVttKeepsNotesSettingsAndVoices() {
    String file =
        "WEBVTT\nLanguage: %s\n\nNOTE a note\n\nid\n00:01.000 --> 00:02.000 line:0\n<v Bob>%s\n";
    assertThat(capitals("a.vtt", file.formatted("en", "this &amp; that")))
        .isEqualTo(file.formatted("de", "THIS &amp; THAT"));
  }

  @Test
  void aCatalogGetsFuzzyEntriesAndKeepsWhatIsTranslated() {
    String done = "msgid \"done\"\nmsgstr \"fertig\"\n\n";
    assertThat(capitals("a.po", done + "#: a.c:1\nmsgid \"  open\\n\"\nmsgstr \"\"\n"))
        .contains("Language: de", "charset=UTF-8")
        .endsWith(
            "\n\n" + done + "#: a.c:1\n#, fuzzy\nmsgid \"  open\\n\"\nmsgstr \"  OPEN\\n\"\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ja, FILES",
    "de, FILE FILES",
    "pl, FILE FILES FILES",
    "ar, FILES FILE FILES FILES FILES FILES"
  })
  void everyPluralFormOfTheLanguageIsFilled(String language, String forms) {
    byte[] template =
        "msgid \"file\"\nmsgid_plural \"files\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n".getBytes(UTF_8);
    String catalog = new String(capitals("a.pot", template, language), UTF_8);
    assertThat(
            Pattern.compile("msgstr\\[\\d] \"(.*)\"")
                .matcher(catalog)
                .results()
                .map(form -> form.group(1)))
        .containsExactly(forms.split(" "));
    assertThat(catalog).contains("nplurals=" + forms.split(" ").length);
  }

  @Test
  void xliff1GetsTargetsThatNeedReview() {
    String kept =
        """
        <trans-unit id="2"><source>Done</source><target>Fertig</target></trans-unit>\
        <trans-unit id="3" translate="no"><source>Acme</source></trans-unit></body></file></xliff>""";
    String file =
        """
        <xliff version="1.2"><file source-language="en"><body>\
        <trans-unit id="1"><source>Open <g id="1">it</g> <ph id="2">%s</ph></source></trans-unit>""";
    assertThat(capitals("a.xlf", file + kept))
        .contains(
            "target-language=\"de\"",
            "<target state=\"needs-review-translation\"",
            ">OPEN <g id=\"1\">IT</g> <ph id=\"2\">%s</ph></target>")
        .endsWith(kept);
  }

  @Test
  void xliff2GetsATargetForEachOpenSegment() {
    String kept =
        "<segment state=\"final\"><source>Done</source><target>Fertig</target></segment></unit></file></xliff>";
    String file =
        """
        <xliff version="2.0" srcLang="en"><file id="f"><unit id="1">\
        <segment><source>Open <pc id="1">it</pc></source></segment>""";
    assertThat(capitals("a.xlf", file + kept))
        .contains("trgLang=\"de\"", "needs-review", "<target>OPEN <pc id=\"1\">IT</pc></target>")
        .endsWith(kept);
  }

  @Test
  void docxKeepsTheFormattingOfItsRuns() throws IOException {
    byte[] file =
        Office.docx(
            "<w:p><w:r><w:t xml:space=\"preserve\">Open </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>it</w:t></w:r></w:p>");
    assertThat(Pseudo.read("a.docx", file).units())
        .map(MarkedText::text)
        .containsExactly("Open it");
    assertThat(Office.unzip(capitals("a.docx", file, "de")).get("word/document.xml"))
        .containsPattern("<w:r><w:t[^>]*>OPEN </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t[^>]*>IT<");
  }

  @Test
  void odtKeepsSpansAndFootnotesAndStartsWithItsType() throws IOException {
    String body =
        """
        <text:p>%1$s <text:span text:style-name="T1">%1$s</text:span><text:note text:note-class="footnote">\
        <text:note-citation>1</text:note-citation><text:note-body><text:p>%1$s</text:p></text:note-body></text:note></text:p>""";
    byte[] written = capitals("a.odt", Office.odt(body.formatted("word")), "de");
    assertThat(Office.unzip(written).get("content.xml")).contains(body.formatted("WORD"));
    // OpenDocument, part 3, section 3.3, fixes this offset.
    assertThat(new String(written, ISO_8859_1).substring(30))
        .startsWith("mimetypeapplication/vnd.oasis");
  }

  static Stream<Arguments> filesOfOneWord() throws IOException {
    Stream<Arguments> texts =
        Stream.of(
                Map.entry("a.html", "<p>word</p>"),
                Map.entry("b.html", "<img alt=\"word\">"),
                Map.entry("c.html", "<img alt='word'>"),
                Map.entry("a.md", "word\n"),
                Map.entry("a.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\nword\n"))
            .map(file -> Arguments.of(file.getKey(), file.getValue().getBytes(UTF_8)));
    return Stream.concat(
        texts,
        Stream.of(
            Arguments.of("a.docx", Office.docx("<w:p><w:r><w:t>word</w:t></w:r></w:p>")),
            Arguments.of("a.odt", Office.odt("<text:p>word</text:p>"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("filesOfOneWord")
  void aTranslationThatLooksLikeSyntaxStaysText(String name, byte[] file) {
    for (String text :
        List.of("a <b>c</b> &amp; d", "# *a* [b](c) `d`", "= \"a\" 'b' \\n ü --> ]]>", "1. a")) {
      assertThat(Pseudo.read(name, Pseudo.replaced(name, file, text)).units())
          .singleElement()
          .satisfies(
              unit -> assertThat(unit.text()).isEqualTo(text),
              unit -> assertThat(unit.marks()).isEmpty());
    }
  }

  @Test
  void catalogsEscapeTheirTranslations() {
    byte[] po = Pseudo.replaced("a.po", "msgid \"a\"\nmsgstr \"\"\n".getBytes(UTF_8), "\"b\" \\");
    assertThat(new String(po, UTF_8)).contains("msgstr \"\\\"b\\\" \\\\\"");
    byte[] xliff =
        "<xliff version=\"2.0\"><segment><source>a</source></segment></xliff>".getBytes(UTF_8);
    assertThat(new String(Pseudo.replaced("a.xlf", xliff, "<b> &"), UTF_8))
        .contains("<target>&lt;b&gt; &amp;</target>");
  }
}
