package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.pipeline.Segment;

class MessageContextsTest {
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
