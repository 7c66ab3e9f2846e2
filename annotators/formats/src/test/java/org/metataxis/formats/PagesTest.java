package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.formats.Pseudo.capitals;
import static org.metataxis.formats.Pseudo.units;

import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.language.markup.Mark;

/** HTML and DITA. In each page, "word" is text and becomes "WORD", and all else must stay. */
class PagesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=\"a notranslate\"><p title=\"some\">some name</div><p>word",
        "<p><i class=\"big material-icons-round\">delete</i> word <mat-icon>home</mat-icon>",
        "<div class=mermaid>graph TD; some --> thing</div><p class=no-mermaid>word",
        "<p class=notranslate>some name<p>word",
        "<h1 translate=\"no\">some name <small translate=\"yes\">word</small></h1>",
        "<p>word <span translate=no>some <b translate=yes>word</b></span>",
        "<p>word <i lang=\"fr\">bon jour</i></p><blockquote lang=\"fr-CA\"><p>bon jour</blockquote>",
        "---\nlayout: default\n---\n<p>word {{ page.some_name }}</p><a href=\"{{ \"/a\" | url }}\">word</a>",
        "<button @click=\"a > b\" :c=d (e)=f #g>word</button><textarea placeholder='word'><b>some</textarea>",
        "<p><b>word <i>word</b> word</i> &unknown;&nbsp;word<!-- some <p> note --></span><?php echo '>a'; ?>"
      })
  void onlyTheTextOfHtmlChanges(String page) {
    assertThat(capitals("a.html", page)).isEqualTo(page.replace("word", "WORD"));
  }

  @Test
  void anOptionSubmitsWhatItDid() {
    assertThat(capitals("a.html", "<select><option>Red\n wine<option value=g>Green</select>"))
        .isEqualTo("<select><option value=\"Red wine\">RED\n WINE<option value=g>GREEN</select>");
  }

  @Test
  void aParagraphMayHaveAnyNumberOfTags() {
    String page = "<p>" + "<b>word</b> ".repeat(7000) + "</p>";
    assertThat(capitals("a.html", page)).isEqualTo(page.replace("word", "WORD"));
  }

  @ParameterizedTest
  @CsvSource({"a.html, <p>word <img src=\"%s\"></p>", "a.md, word ![](%s)"})
  void anEmbeddedPictureIsNoPartOfItsUnitAndComesBackWhole(String name, String page) {
    byte[] picture = new byte[100_000];
    new Random(1).nextBytes(picture);
    String address = "data:image/png;base64," + Base64.getEncoder().encodeToString(picture);
    String source = page.formatted(address);
    assertThat(Pseudo.read(name, source.getBytes(UTF_8)).units().get(0).marks())
        .singleElement()
        .satisfies(mark -> assertThat(mark.opening()).hasSizeLessThan(100));
    assertThat(capitals(name, source)).isEqualTo(page.replace("word", "WORD").formatted(address));
  }

  @Test
  void ditaKeepsCodeAndKeysAndNamesItsLanguage() {
    String topic =
        """
        <!DOCTYPE task PUBLIC "-//OASIS//DTD DITA Task//EN" "task.dtd">
        <task id="t" xml:lang="%s"><title>word <keyword keyref="some"/></title>
        <p>word <codeph>some code</codeph> <b>word</b><fn>word</fn> <ph translate="no">some name</ph></p>
        <codeblock>some code</codeblock><image href="a.png"><alt>word</alt></image></task>""";
    assertThat(capitals("a.dita", topic.formatted("en")))
        .isEqualTo(topic.formatted("de").replaceAll("\\bword", "WORD"));
    assertThat(
            units(
                "a.dita",
                "<p>Choose <menucascade><uicontrol>File</uicontrol><uicontrol>Open</uicontrol></menucascade> now</p>"))
        .containsExactly("File", "Open", "Choose " + Mark.OBJECT + " now");
  }
}
