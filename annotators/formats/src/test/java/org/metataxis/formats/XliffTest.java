package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.formats.Pseudo.capitals;
import static org.metataxis.formats.Pseudo.units;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.spans.Protection;

class XliffTest {
  private static String file(String language, String units) {
    return "<file source-language=\"" + language + "\"><body>" + units + "</body></file>";
  }

  private static String first(String files) {
    return "<xliff version=\"1.2\" xmlns:mq=\"MQXliff\" xmlns:sdl=\"sdl\">" + files + "</xliff>";
  }

  private static String second(String segments) {
    return "<xliff version=\"2.0\" srcLang=\"en\"><file><unit>"
        + segments
        + "</unit></file></xliff>";
  }

  @Test
  void aFileOfAnotherSourceLanguageIsRefusedOrLeftAlone() {
    String french = file("fr", "<trans-unit><source>oui</source></trans-unit>");
    assertThatThrownBy(() -> units("a.xlf", first(french)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.xlf", "fr", "from en");
    assertThat(
            capitals(
                "a.xlf",
                first(french + file("en-GB", "<trans-unit><source>yes</source></trans-unit>"))))
        .contains(french, ">YES</target>");
  }

  @Test
  void aPluralWithAngularsElementsGetsTheCategoriesOfItsLanguage() {
    String body =
        "{<x id=\"START_BOLD_TEXT\"/><x id=\"INTERPOLATION\"/> %s<x id=\"CLOSE_BOLD_TEXT\"/>}";
    String source =
        "{VAR_PLURAL, plural, =0 {none} one "
            + body.formatted("day")
            + " other "
            + body.formatted("days")
            + "}";
    String file = first(file("en", "<trans-unit><source>" + source + "</source></trans-unit>"));

    assertThat(inRussian(file))
        .contains(
            ">{VAR_PLURAL, plural, =0 {NONE} one "
                + body.formatted("DAY")
                + " few "
                + body.formatted("DAYS")
                + " many "
                + body.formatted("DAYS")
                + " other "
                + body.formatted("DAYS")
                + "}</target>");
  }

  @Test
  void theElementsOfNewBranchesGetIdsOfTheirOwnInTheSecondVersion() {
    String source =
        "{VAR_PLURAL, plural, one {<ph id=\"0\" equiv=\"N\"/> day} other {<ph id=\"1\" equiv=\"N\"/> days}}";

    assertThat(inRussian(second("<segment><source>" + source + "</source></segment>")))
        .contains(
            "one {<ph id=\"0\" equiv=\"N\"/> DAY} few {<ph id=\"1\" equiv=\"N\"/> DAYS}",
            "many {<ph id=\"0-3\" copyOf=\"0\" equiv=\"N\"/> DAYS} other {<ph id=\"0-4\" copyOf=\"0\"");
  }

  private static String inRussian(String file) {
    return new String(
        capitals("a.xlf", file.getBytes(StandardCharsets.UTF_8), "ru"), StandardCharsets.UTF_8);
  }

  @Test
  void tradosGetsDraftsInItsEmptySegmentsThatAreNotLocked() {
    String marks =
        "<mrk mtype=\"seg\" mid=\"1\">%s</mrk> <mrk mtype=\"seg\" mid=\"2\">%s</mrk> <mrk mtype=\"seg\" mid=\"3\">%s</mrk>";
    String unit =
        "<trans-unit><source>a b c</source><seg-source>"
            + marks.formatted("a", "b", "c")
            + "</seg-source><target>"
            + marks.formatted("done", "", "")
            + "</target><sdl:seg-defs><sdl:seg id=\"1\" conf=\"Translated\"/><sdl:seg id=\"2\"/><sdl:seg id=\"3\" locked=\"true\"/></sdl:seg-defs></trans-unit>";
    assertThat(capitals("a.sdlxliff", first(file("en", unit))))
        .contains(
            marks.formatted("done", "B", ""),
            "id=\"1\" conf=\"Translated\"/>",
            "id=\"2\" conf=\"Draft\" origin=\"mt\"");
  }

  @Test
  void locksAndHeadersAreLeftAndOurOutputIsNeverApproved() {
    String kept =
        "<trans-unit mq:locked=\"locked\"><source>a</source></trans-unit><trans-unit restype=\"x-gettext-domain-header\"><source>b</source></trans-unit>";
    String open =
        "<trans-unit approved=\"yes\" mq:status=\"NotStarted\"><source>c</source><target/></trans-unit>";
    assertThat(capitals("a.mqxliff", first(file("en", kept + open))))
        .contains(kept, "approved=\"no\" mq:status=\"MachineTranslated\"", ">C</target>");
  }

  @Test
  void aCopyWithoutAStateIsOpenInVersionTwo() {
    assertThat(capitals("a.xlf", second("<segment><source>a</source><target>a</target></segment>")))
        .contains("<target>A</target>");
  }

  @Test
  void markersKeepTheirTextAcrossSegments() {
    String segments =
        "<segment><source>a <sm id=\"m\" translate=\"no\"/>b</source></segment><segment><source>c</source></segment>"
            + "<segment><source>d<em startRef=\"m\"/> e</source></segment>";
    assertThat(capitals("a.xlf", second(segments)))
        .contains(
            "<target>A <sm id=\"m\" translate=\"no\"/>b</target>",
            "<target>c</target>",
            "<target>d<em startRef=\"m\"/> E</target>");
  }

  @Test
  void aCharacterThatXmlLacksPartsWordsAndIsWrittenAsACodePoint() {
    assertThat(units("a.xlf", second("<segment><source>a<cp hex=\"000B\"/>b</source></segment>")))
        .containsExactly("a b");
    byte[] file = second("<segment><source>a</source></segment>").getBytes(UTF_8);
    assertThat(Pseudo.replaced("a.xlf", file, "b\u001bc"))
        .asString(UTF_8)
        .contains("b<cp hex=\"001B\"/>c");
  }

  @Test
  void codesThatMustNotBeReorderedArePinnedAndKeepTheirOrder() {
    String one = "<ph id=\"1\" canReorder=\"firstNo\"/>";
    String two = "<ph id=\"2\" canReorder=\"no\"/>";
    FilteredDocument file =
        Pseudo.read(
            "a.xlf",
            second("<segment><source>" + one + " in " + two + "</source></segment>")
                .getBytes(UTF_8));
    MarkedText unit = file.units().get(0);
    assertThat(unit.protections()).hasSize(2).allMatch(Protection::pinned);
    MarkedText swapped =
        new MarkedText(
            Mark.OBJECT + " hat " + Mark.OBJECT,
            List.of(unit.marks().get(0).at(6, 7), unit.marks().get(1).at(0, 1)),
            List.of());
    assertThat(file.rebuild(List.of(swapped), "de")).asString(UTF_8).contains(one + " hat " + two);
  }

  @Test
  void angularsPlaceholdersAreAPair() {
    String unit =
        "<trans-unit><source>a <x id=\"START_TAG_EM_1\"/>b<x id=\"CLOSE_TAG_EM\"/> c</source></trans-unit>";
    assertThat(
            Pseudo.read("a.xlf", first(file("en", unit)).getBytes(UTF_8)).units().get(0).enclosed())
        .containsExactly(new Span(2, 3));
  }

  @Test
  void memoqsLineBreaksEndASentenceAndItsLengthLimitCounts() {
    String xliff =
        first(
            file(
                "en",
                """
                <trans-unit xmlns:mq="MQXliff" mq:maxlengthchars="5"><source>Open<ph id="1">&lt;mq:ch val=&quot;
                &quot; /&gt;</ph>Close<ph id="2">&lt;mq:rxt val="&amp;lt;br&amp;gt;" /&gt;</ph>Save</source></trans-unit>"""));
    assertThat(units("a.mqxliff", xliff)).containsExactly("Open\nClose\nSave");
    assertThat(capitals("a.mqxliff", xliff)).contains("at most 5 fit");
  }
}
