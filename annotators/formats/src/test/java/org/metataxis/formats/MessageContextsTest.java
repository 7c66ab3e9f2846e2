package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoReader;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.unit.TargetHabits;

class MessageContextsTest {
  private static final String FUZZY =
      """
      msgid ""
      msgstr "Language: ru\\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\\n"

      #, fuzzy
      #| msgid "_Open the "
      #| "<b>file</b>"
      msgctxt "menu"
      msgid "_Open the <b>folder</b>"
      msgstr "_Открыть <b>файл</b>"

      #, fuzzy
      msgid "Close"
      msgstr "Закрыто"

      #| msgid "Store"
      msgid "Save"
      msgstr "Сохранить"

      #, fuzzy
      #| msgid "%d day"
      #| msgid_plural "%d days"
      msgid "%d more day"
      msgid_plural "%d more days"
      msgstr[0] "%d день"
      msgstr[1] "%d дня"
      msgstr[2] "%d дней"
      """;

  private static FilteredDocument catalog(byte[] file, boolean repaired) {
    return new FilteredDocument(
        FileType.PO,
        new SourceFile("a.po", file, null),
        TargetHabits.of("ru").withFuzzyRepair(repaired));
  }

  @Test
  void eachFormOfAFuzzyEntryKnowsItsPreviousTextOnRequest() {
    assertThat(catalog(FUZZY.getBytes(UTF_8), false).units()).isEmpty();
    assertThat(sentences(catalog(FUZZY.getBytes(UTF_8), true)))
        .extracting(Segment::text, Segment::context)
        .containsExactly(
            tuple("Open the folder", new MessageContext("menu", "Open the file", "Открыть файл")),
            tuple("%d more day", new MessageContext("", "%d day", "%d день")),
            tuple("%d more days", new MessageContext("", "%d days", "%d дней")),
            tuple("1 more day", new MessageContext("", "1 day", "1 день")),
            tuple("2 more days", new MessageContext("", "2 days", "2 дня")));
  }

  @Test
  void aRepairedEntryStaysFuzzyKeepsItsOldTranslationInANoteAndIsRepairedOnce() {
    FilteredDocument document = catalog(FUZZY.getBytes(UTF_8), true);
    byte[] repaired = document.rebuild(document.units(), "ru");
    List<PoEntry> entries = PoReader.entries(new String(repaired, UTF_8), "a.po", UTF_8);
    assertThat(entries.subList(1, entries.size()))
        .extracting(entry -> entry.translations().get(0), PoEntry::isFuzzy)
        .containsExactly(
            tuple("_Open the <b>folder</b>", true),
            tuple("Закрыто", true),
            tuple("Сохранить", false),
            tuple("%d more day", true));
    assertThat(entries.get(1).comments()).contains("it was \"_Открыть <b>файл</b>\"", "#| msgid");
    assertThat(catalog(repaired, true).units()).isEmpty();
  }

  private static List<Segment> sentences(FilteredDocument document) {
    List<Segment> sentences = new ArrayList<>();
    ReadContext context =
        new ReadContext(new ReadOptions("en", false, null), true, null, text -> List.of());
    document.stream(
        "a",
        context,
        part -> {
          if (part instanceof DocumentPart.Sentence sentence) {
            sentences.add(sentence.segment());
          }
        });
    return sentences;
  }

  private static List<String> keyed(String name, String file) {
    return sentences(Pseudo.read(name, file.getBytes(UTF_8))).stream()
        .map(one -> one.context().key() + "|" + one.text())
        .toList();
  }

  @Test
  void eachSentenceOfACatalogHasTheKeyOfItsMessage() {
    assertThat(
            keyed(
                "a.po",
                """
                msgctxt "menu" msgid "Open" msgstr ""
                msgid "Open" msgstr ""
                msgctxt "age" msgid "a day" msgid_plural "days" msgstr[0] "" msgstr[1] ""
                """))
        .containsExactly("menu|Open", "|Open", "age|a day", "age|days");
    assertThat(keyed("a.json", "{\"menu\": {\"open\": \"Open\"}}"))
        .containsExactly("menu/open|Open");
    assertThat(
            keyed(
                "a.xlf",
                """
                <xliff version="1.2"><file source-language="en"><body>
                <trans-unit id="1" resname="menu"><source>Open</source></trans-unit>
                <trans-unit id="2"><source>Open</source></trans-unit></body></file></xliff>"""))
        .containsExactly("menu|Open", "|Open");
  }
}
