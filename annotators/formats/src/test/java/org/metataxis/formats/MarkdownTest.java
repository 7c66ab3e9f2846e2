package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.formats.Pseudo.capitals;
import static org.metataxis.formats.Pseudo.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;

/** In each page, "word" is text and becomes "WORD", and every other character must stay. */
class MarkdownTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "word\n{ style=\"display: none\" }\n",
        "word[^a]\n\n[^a]: word\n\n[^b]:\n        some code\n",
        "{\n  \"title\": \"some title\"\n}\n\nword\n",
        "[word][guide]\n\n[guide]:\n<user guide.html>\n",
        "[guide]: guide.html\nword\n====\n",
        "~~~ text ~/notes\nsome code\n~~~\nword\n",
        "<div>\n<pre>\nsome\n\ncode\n</pre>\n</div>\n\nword\n",
        "<div class=\"notranslate\">\n\nsome name\n\n</div>\n\nword\n",
        "> <p title=\"word\"\n> class=\"a\">word</p>\n",
        "| word \\| word | `a\\|b` *word* |\n|---|---|\n",
        "!!! note \"word\"\n\n    word\n\n        some code\n\n=== \"word\"\n    word\n",
        "word\n:   word\n\n    word\n\n*[abbr]: some meaning\n\n--8<-- \"some/file\"\n",
        "word ++ctrl+del++ word/:material-table:/ ==word== $a_b$ [word](a.md){ .md-button } [word][some.name]\n",
        "<figure markdown>\n  ![word](a.png){ width=\"3\" }\n  <figcaption>word</figcaption>\n</figure>\n",
        "[word]({{< ref \"a b.md\" >}}) [word]({{ '/a/' | relative_url }}) {{ site.some_name }}\n",
        "{% highlight ruby %}\nsome\n\ncode\n{% endhighlight %}\n{% if some %}word{% else %}word{% endif %}\n",
        "<small>\n  :some-icon: **word** `some code`\n</small>\n",
        "word\n<!-- some note --> word `some code` [word][guide]\n\n[guide]: a.md\n",
        "(some-label)=\n# word\n\n[!INCLUDE [some](a/b.md)]\n\n<<< @/some/file\n\n{! some file !}\n",
        ":::image type=\"content\" source=\"some.png\":::\n\nword <span class=\"material-icons\">home</span>\n",
        "> [!NOTE]\n> word\n\n:::tip word\nword\n:::\n\n## word {#some-id}\n",
        "import Tabs from '@theme/Tabs';\nexport const a = {\n\n  b: 'some text'};\n\n<Tabs on={() => a > b}>\n"
            + "    <TabItem value=\"some\" label=\"word\">\n      word {a.b} {/* some note */}\n"
            + "      ```js\n      some code\n      ```\n    </TabItem>\n</Tabs>\n"
      })
  void onlyTheTextChanges(String page) {
    assertThat(capitals("a.md", page)).isEqualTo(page.replace("word", "WORD"));
    String windows = page.replace("\n", "\r\n");
    assertThat(capitals("a.md", windows)).isEqualTo(windows.replace("word", "WORD"));
  }

  @Test
  void mdxTakesIndentedTextAsProseAndEscapesBraces() {
    assertThat(capitals("a.mdx", "<Note kind={2}>word</Note>\n\n    word\n"))
        .isEqualTo("<Note kind={2}>WORD</Note>\n\n    WORD\n");
    assertThat(Pseudo.replaced("a.mdx", "word".getBytes(UTF_8), "{a} <b"))
        .asString(UTF_8)
        .isEqualTo("\\{a\\} \\<b");
  }

  @Test
  void aCommentBeforeMarkdownMayLeaveTheStartOfItsLine() {
    FilteredDocument page = Pseudo.read("a.md", "<!-- note -->see `a`\n".getBytes(UTF_8));
    List<Mark> marks = page.units().get(0).marks();
    MarkedText moved =
        new MarkedText("a sehen", List.of(marks.get(0).at(2, 2), marks.get(1).at(0, 1)), List.of());
    assertThat(page.rebuild(List.of(moved), "de"))
        .asString(UTF_8)
        .isEqualTo("`a` <!-- note -->sehen\n");
  }

  @Test
  void theBranchesOfATemplateAreUnitsOfTheirOwn() {
    assertThat(units("a.md", "{% if a %}Open it{% else %}Close it{% endif %}"))
        .containsExactly("Open it", "Close it");
  }

  @Test
  void aLabelOnTheNextLineBelongsToItsLink() {
    assertThat(
            Pseudo.capitals("a.md", "> see [the `a` page]\n> [my label] now\n\n[my label]: a.md\n"))
        .isEqualTo("> SEE [THE `a` PAGE]\n> [my label] NOW\n\n[my label]: a.md\n");
  }

  @Test
  void aShortReferenceIsSpelledOutOnlyIfItsTextChanges() {
    assertThat(Pseudo.capitals("a.md", "see [$REF] or [it]\n\n[$REF]: a\n[it]: b\n"))
        .startsWith("SEE [$REF] OR [IT][it]\n");
  }

  @Test
  void aHeadingThatThePageLinksToKeepsItsAnchor() {
    FilteredDocument page =
        Pseudo.read("a.md", "# Go on\n\n# Go on\n\n# Stop\n\n[1](#go-on-1)\n".getBytes(UTF_8));
    MarkedText heading = new MarkedText("Weiter", List.of(), List.of());
    assertThat(page.rebuild(List.of(heading, heading, heading), "de"))
        .asString(UTF_8)
        .isEqualTo("# Weiter\n\n# <a id=\"go-on-1\"></a>Weiter\n\n# Weiter\n\n[1](#go-on-1)\n");
  }

  @Test
  void whateverTheTranslationThePageRendersTheSameElementsAndIsTranslated() {
    Random random = new Random(5);
    List<String> inlines = List.of("aa", "*aa*", "**aa**", "_aa_", "[aa](b)", "aa\\\naa", "aa\naa");
    List<String> words =
        List.of(
            "X", "X", "-", "1.", "#", "*", "_", "`", "\"", "。", ">", "[", "]", "===", "<b>", "\\",
            " ", " ");
    for (int round = 0; round < 200; round++) {
      String source =
          List.of("", "> ", "- ").get(round % 3)
              + random
                  .ints(4, 0, inlines.size())
                  .mapToObj(inlines::get)
                  .collect(Collectors.joining(" "))
              + "\n\n    code\n";
      FilteredDocument page = Pseudo.read("a.md", source.getBytes(UTF_8));
      List<MarkedText> translations = new ArrayList<>();
      for (MarkedText unit : page.units()) {
        StringBuilder text = new StringBuilder("X");
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : unit.marks()) {
          text.append(words.get(random.nextInt(words.size())));
          int start = text.length();
          text.append(
              mark.isPair()
                  ? words.get(random.nextInt(words.size()))
                      + "X"
                      + words.get(random.nextInt(words.size()))
                  : " ");
          marks.add(mark.at(start, text.length()));
          text.append(words.get(random.nextInt(words.size())));
        }
        translations.add(new MarkedText(text + "X", marks, List.of()));
      }
      String written = new String(page.rebuild(translations, "de"), UTF_8);
      assertThat(tags(written)).as(written).isEqualTo(tags(source));
      assertThat(written).as(translations.get(0).text()).doesNotContain("aa");
    }
  }

  private static List<String> tags(String markdown) {
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));
    return Pattern.compile("<[^>]*>").matcher(html).results().map(MatchResult::group).toList();
  }

  @Test
  void aLinkForWhichTheTranslationHasNoWordKeepsItsOwn() {
    FilteredDocument page = Pseudo.read("a.md", "[The](a.md) file".getBytes(UTF_8));
    Mark link = page.units().get(0).marks().get(0).at(0, 0);
    assertThat(page.rebuild(List.of(new MarkedText("Datei", List.of(link), List.of())), "de"))
        .asString(UTF_8)
        .isEqualTo("[The](a.md) Datei");
  }

  @Test
  void aParagraphWhoseOnlyWordIsDroppedStaysAsItIs() {
    assertThat(Pseudo.replaced("a.md", "(a)".getBytes(UTF_8), "()"))
        .asString(UTF_8)
        .isEqualTo("(a)");
  }
}
