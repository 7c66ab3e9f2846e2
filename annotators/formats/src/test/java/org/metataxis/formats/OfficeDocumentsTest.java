package org.metataxis.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.formats.Pseudo.capitals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.MarkedText;

/** In each document, "word" is text and becomes "WORD", and all else must stay. */
class OfficeDocumentsTest {
  /** Spells the runs {@code [text]} and {@code [properties|text]}, and the marks of fields. */
  private static String word(String body) {
    return body.replaceAll(
            "\\[([^\\]|]*)\\|([^\\]]*)]",
            "<w:r><w:rPr>$1</w:rPr><w:t xml:space=\"preserve\">$2</w:t></w:r>")
        .replaceAll("\\[([^\\]]*)]", "<w:r><w:t xml:space=\"preserve\">$1</w:t></w:r>")
        .replaceAll("\\{(begin|separate|end)}", "<w:r><w:fldChar w:fldCharType=\"$1\"/></w:r>")
        .replaceAll("\\{([^}]*)}", "<w:r><w:instrText>$1</w:instrText></w:r>");
  }

  private static String part(String name, byte[] file, String part) throws IOException {
    return Objects.requireNonNull(Office.unzip(capitals(name, file, "de")).get(part));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<w:p>[word ]<w:del w:id=\"1\"><w:r><w:delText>some</w:delText></w:r></w:del><w:ins w:id=\"2\">[word]</w:ins></w:p>",
        "<w:p>{begin}{ TOC }{separate}<w:hyperlink>[word]<w:r><w:tab/></w:r>{begin}{PAGEREF a}{separate}[iv]{end}</w:hyperlink></w:p><w:p>[word]{end}</w:p>",
        "<w:p>[word ]{begin}{ REF a }{separate}[word]{end}[ word ]{begin}{DATE}{separate}[some day]{end}</w:p>",
        "<w:p>{begin}{BIBLIOGRAPHY}{separate}[some book]</w:p><w:p>[some book]{end}[ word]</w:p>",
        "<w:p>[word ]<w:sdt><w:sdtPr/><w:sdtContent><w:fldSimple w:instr=\"CITATION a\">[some name]</w:fldSimple></w:sdtContent></w:sdt></w:p>",
        "<w:p>[word word ][<w:lang w:val=\"fr-FR\"/>|bon jour][ ][<w:noProof/>|word]<w:r><w:noBreakHyphen/></w:r>[word]</w:p>",
        "<w:p><w:r><AlternateContent><Choice><w:p>[word]</w:p></Choice><Fallback><w:p>[word]</w:p></Fallback></AlternateContent></w:r></w:p>",
        "<w:p><w:pPr><w:pStyle w:val=\"SourceCode\"/></w:pPr>[some code]</w:p><w:p>[word ][<w:vanish/>|some secret]</w:p>"
      })
  void onlyTheTextOfWordChanges(String body) throws IOException {
    assertThat(part("a.docx", Office.docx(word(body)), "word/document.xml"))
        .contains(word(body).replace("word", "WORD"));
  }

  @Test
  void aWordThatIsSplitIntoRunsOfOneLookIsOneWord() throws IOException {
    assertThat(
            Pseudo.read("a.docx", Office.docx(word("<w:p>[Op]<w:proofErr/>[en it]</w:p>"))).units())
        .map(MarkedText::text)
        .containsExactly("Open it");
  }

  @Test
  void aLanguageFromRightToLeftTurnsParagraphsAndRuns() throws IOException {
    FilteredDocument document =
        Pseudo.read(
            "a.docx", Office.docx(word("<w:p><w:pPr><w:keepNext/><w:jc/></w:pPr>[word]</w:p>")));
    byte[] written = document.rebuild(List.of(new MarkedText("كلمة", List.of(), List.of())), "ar");
    assertThat(Office.unzip(written).get("word/document.xml"))
        .contains("<w:keepNext/><w:bidi/><w:jc/>", word("[<w:rtl/>|كلمة]"));
  }

  @Test
  void aControlCharacterLeavesTheXmlWellFormed() throws IOException {
    byte[] written =
        Pseudo.replaced("a.docx", Office.docx(word("<w:p>[word]</w:p>")), "a\u001bb\013c");
    assertThat(Pseudo.read("a.docx", written).units())
        .map(MarkedText::text)
        .containsExactly("ab c");
  }

  @Test
  void aPicturesTitleIsNoPartOfItsParagraph() throws IOException {
    String body =
        "<text:p><draw:frame xmlns:svg=\"s\" xmlns:draw=\"d\"><svg:title>Red</svg:title></draw:frame>word</text:p>";
    assertThat(Pseudo.read("a.odt", Office.odt(body)).units())
        .map(MarkedText::text)
        .containsExactly("Red", "word");
  }

  @Test
  void slidesKeepTheirRunsAndFields() throws IOException {
    String slide =
        """
        <sld xmlns:a="a"><cNvPr name="some" descr="word"/><a:p><a:pPr/><a:r><a:rPr lang="%s"/><a:t>word </a:t></a:r>\
        <a:r><a:rPr b="1"/><a:t>word</a:t></a:r><a:br/><a:fld><a:t>some day</a:t></a:fld><a:endParaRPr/></a:p></sld>""";
    byte[] file =
        Office.zip(
            Map.of(
                "ppt/presentation.xml", "<a/>", "ppt/slides/slide1.xml", slide.formatted("en-US")));
    assertThat(part("a.pptx", file, "ppt/slides/slide1.xml"))
        .isEqualTo(slide.formatted("de-DE").replace("word", "WORD"));
  }

  private static byte[] workbook(String cells, String... strings) throws IOException {
    return Office.zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheet name=\"north\"/><definedName name=\"fruit\">A1</definedName></workbook>",
            "xl/worksheets/sheet1.xml",
            "<worksheet>" + cells + "</worksheet>",
            "xl/tables/table1.xml",
            "<table><tableColumn name=\"name\"/><tableColumn name=\"price\"/></table>",
            "xl/sharedStrings.xml",
            "<sst><si><t>" + String.join("</t></si><si><t>", strings) + "</t></si></sst>"));
  }

  @Test
  void aWorkbookKeepsTheTextsThatItsFormulasNameAndRenamesOtherColumns() throws IOException {
    String cells =
        "<c><f>IF(A1=\"Yes\",SUM(T[price]))</f></c><c t=\"inlineStr\"><is><t xml:space=\"preserve\">word</t></is></c>";
    Map<String, String> parts =
        Office.unzip(capitals("a.xlsx", workbook(cells, "name", "price", "yes", "no"), "de"));
    assertThat(parts.get("xl/sharedStrings.xml")).contains(">NAME<", ">price<", ">yes<", ">NO<");
    assertThat(parts.get("xl/tables/table1.xml")).contains("\"NAME\"", "\"price\"");
    assertThat(parts.get("xl/worksheets/sheet1.xml")).contains(cells.replace("word", "WORD"));
  }

  @Test
  void aTranslationThatLooksLikeAFormulaStaysAString() throws IOException {
    String cell = "<c t=\"s\"><v>0</v></c>";
    byte[] written = Pseudo.replaced("a.xlsx", workbook(cell, "word"), "=SUM(A1) _x0041_");
    assertThat(Office.unzip(written).get("xl/worksheets/sheet1.xml"))
        .isEqualTo("<worksheet>" + cell + "</worksheet>");
    assertThat(Pseudo.read("a.xlsx", written).units())
        .map(MarkedText::text)
        .containsExactly("=SUM(A1) _x0041_");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      COUNTIF(A:A,"*Pie*")             ¦ a pie dish ¦ pi
      SUMIF(A:A,"p*",B:B)              ¦ pie        ¦ a pie
      IF(SEARCH("pie",A1),"dish")      ¦ a pie      ¦ a dish
      RIGHT(A1,LEN("pie"))="pie"       ¦ a pie      ¦ pie dish
      INDIRECT(A1&amp;"!B2")           ¦ North      ¦ south
      INDIRECT(A1)                     ¦ fruit      ¦ fruits
      """)
  void aTextStaysIfAFormulaFindsItByAPartOrTakesItForAReference(
      String formula, String kept, String other) throws IOException {
    byte[] file = workbook("<c><f>" + formula + "</f></c>", kept, other);
    assertThat(Pseudo.read("a.xlsx", file).units()).map(MarkedText::text).containsExactly(other);
  }

  @ParameterizedTest
  @CsvSource({"SUM(B:B), Anfang Anfang Starten", "'SUMIF(A:A,C1,B:B)', Anfang begin Anfang"})
  void cellsThatAreLookedUpStayAsEqualAndAsDifferentAsTheyWere(String formula, String expected)
      throws IOException {
    byte[] written =
        Pseudo.read("a.xlsx", workbook("<c><f>" + formula + "</f></c>", "Start", "begin", "start"))
            .rebuild(
                Stream.of("Anfang", "Anfang", "Starten")
                    .map(text -> new MarkedText(text, List.of(), List.of()))
                    .toList(),
                "de");
    assertThat(Pseudo.read("a.xlsx", written).units())
        .map(MarkedText::text)
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void htmlInACellIsMarkup() throws IOException {
    String cell = "&lt;a href=\"some\"&gt;word&lt;/a&gt; word";
    byte[] file = workbook("", cell);
    assertThat(Pseudo.read("a.xlsx", file).units())
        .map(MarkedText::text)
        .containsExactly("word word");
    assertThat(part("a.xlsx", file, "xl/sharedStrings.xml")).contains(cell.replace("word", "WORD"));
  }

  @Test
  void aChartsSeriesAndCategoriesAreText() throws IOException {
    String chart =
        "<ser><strRef><f>Sheet!A1</f><strCache><pt><v>word</v></pt></strCache></strRef>"
            + "<numCache><formatCode>General</formatCode><pt><v>1e3</v></pt></numCache></ser>";
    byte[] file =
        Office.zip(Map.of("ppt/presentation.xml", "<a/>", "ppt/charts/chart1.xml", chart));
    assertThat(part("a.pptx", file, "ppt/charts/chart1.xml"))
        .isEqualTo(chart.replace("word", "WORD"));
  }
}
