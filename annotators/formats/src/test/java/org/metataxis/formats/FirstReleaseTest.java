package org.metataxis.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

/**
 * The first release read these files, translated them with a model of a few French words, and
 * stored the CASes. Never make them again: later releases must write them as they are.
 */
class FirstReleaseTest {
  private final List<String> warnings = new ArrayList<>();

  private byte[] written(String name) throws Exception {
    JCas cas = JCasFactory.createJCas();
    try (InputStream in = getClass().getResourceAsStream("/first-release/" + name + ".xmi")) {
      XmiCasDeserializer.deserialize(in, cas.getCas());
    }
    return CasDocuments.rebuild(cas, "target", warnings::add);
  }

  private String text(String name) throws Exception {
    return new String(written(name), StandardCharsets.UTF_8);
  }

  @Test
  void messagesKeepTheirAccessKeysTagsAndPlurals() throws Exception {
    assertThat(text("messages.po"))
        .contains(
            "# Metataxis: confidence 0.52\n#, fuzzy\nmsgid \"&red wine\"\nmsgstr \"&vin rouge\"")
        .containsPattern("msgstr \"chat <b>.*</b>.*\\\\n\"")
        .contains("msgstr[1] \"%d chats\"");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anApostropheIsDoubledOnlyForMessageFormat() throws Exception {
    assertThat(text("messages.properties")).isEqualTo("a=l''eau et {0}\nb=l'eau\n");
  }

  @Test
  void syntaxThatWasTakenForTextComesOutOnceAndOnlyUnreadTextStays() throws Exception {
    assertThat(text("page.md"))
        .startsWith("[vin vert][more] ")
        .contains(
            "\n    black book\n", "\n[chat rouge](a.md){ .button }\n", "\nlivre ++ctrl+red++\n")
        .endsWith("\nlivre rouge\n{ .wide }\n");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("page.md", "\"black book\" is left untranslated");
  }

  @Test
  void twoPlaceholdersBecomeAPair() throws Exception {
    assertThat(text("angular.xlf"))
        .contains("<x id=\"START_TAG_EM\"/>livre<x id=\"CLOSE_TAG_EM\"/>");
  }

  @Test
  void aTrackedChangeThatWasAcceptedFindsItsWordByTheLinks() throws Exception {
    try (ZipInputStream parts =
        new ZipInputStream(new ByteArrayInputStream(written("tracked.docx")))) {
      StringBuilder all = new StringBuilder();
      while (parts.getNextEntry() != null) {
        all.append(new String(parts.readAllBytes(), StandardCharsets.UTF_8));
      }
      assertThat(all).contains("vin </w:t>", "<w:delText>black<", ">rouge</w:t></w:r></w:ins>");
    }
  }
}
