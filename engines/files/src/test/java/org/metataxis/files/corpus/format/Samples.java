package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.metataxis.core.work.Progress;

/** Small catalogs and XLIFF files, and a way to read them. */
final class Samples {
  static final String MESSAGES =
      """
      #, c-format
      msgid "  Read %<PRIu64>\\n"
      "\\tbytes\\n"
      msgstr "  %<PRIu64>\\n\\tBytes  gelesen\\n"

      msgctxt "menu"
      msgid "Open"
      msgstr "Öffnen"

      #, c-format, fuzzy
      #| msgid "Shut"
      msgid "Close"
      msgstr "Zu"

      msgid "Save"
      msgstr ""

      msgid "a file"
      msgid_plural "files"
      msgstr[0] "eine Datei"
      msgstr[1] "Dateien"

      #, fuzzy
      #~ msgid "Old"
      #~ msgstr "Alt"

      msgid "\\"A\\" \\\\ \\x42"
      msgstr "\\101"
      """;

  static final String XLIFF_1 =
      """
      <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
      <file source-language="en-US" target-language="de-DE"><body>
      <trans-unit id="1"><source>A <g id="1">bold</g>  <ph id="2">%s</ph>\tword</source>
        <target>Ein <bpt id="1">&lt;b></bpt>fettes<ept id="1">&lt;/b></ept>&#160;<x id="2" equiv-text="%s"/></target>
        <alt-trans><source>No</source><target>Nein</target></alt-trans></trans-unit>
      <trans-unit id="2"><source>One. Two.</source>
        <seg-source><mrk mtype="seg" mid="a">One.</mrk> <mrk mtype="seg" mid="b">Two.</mrk></seg-source>
        <target><mrk mtype="seg" mid="b">Zwei.</mrk> <mrk mtype="seg" mid="a">Eins.</mrk></target></trans-unit>
      <trans-unit id="3"><source>x</source><target state="needs-review-translation">y</target></trans-unit>
      <trans-unit id="4"><source>x</source></trans-unit>
      <group translate="no"><trans-unit id="5"><source>x</source><target>x</target></trans-unit></group>
      <trans-unit id="6" approved="yes"><source>a<x id="1" ctype="lb"/>b</source><target state="new">c</target></trans-unit>
      </body></file>
      <file source-language="en" target-language="fr"><body>
      <trans-unit id="1"><source>cat</source><target>chat</target></trans-unit></body></file></xliff>
      """;

  static final String XLIFF_2 =
      """
      <?xml version="1.0"?>
      <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:m="urn:oasis:names:tc:xliff:matches:2.0"
        version="2.0" srcLang="en" trgLang="de"><file id="f"><unit id="1">
      <m:matches><m:match ref="#s"><source>No</source><target>Nein</target></m:match></m:matches>
      <originalData><data id="d">{0}</data><data id="i">&lt;img/></data></originalData>
      <segment state="final"><source><pc id="1">Hi</pc> <ph id="2" dataRef="d"/><cp hex="0007"/></source>
        <target><sc id="1"/>Hallo<ec startRef="1"/> <ph id="2" dataRef="d"/><ph id="3" dataRef="i"/></target></segment>
      <ignorable><source> </source><target> </target></ignorable>
      <segment state="initial"><source>x</source><target>y</target></segment>
      <segment><source>Bye</source><target>Tschüss</target></segment>
      </unit></file></xliff>
      """;

  private Samples() {}

  static String header(String language, String charset, String plural) {
    return "msgid \"\"\nmsgstr \"\"\n\"Language: %s\\n\"\n\"Content-Type: text/plain; charset=%s\\n\"\n\"Plural-Forms: nplurals=9; plural=%s;\\n\"\n\n"
        .formatted(language, charset, plural);
  }

  static String catalog(String language, String messages) {
    return header(language, "UTF-8", "n != 1") + messages;
  }

  /** What {@code msgfmt} made of {@link #MESSAGES} in ISO-8859-1; the order is little or big. */
  static byte[] compiled(String order) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("/inputs/" + order + "-endian.mo")) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  /** Returns each pair as "source|target", and adds what was reported to a list. */
  static List<String> read(List<Path> paths, String from, String to, List<String> said) {
    Progress progress =
        new Progress() {
          @Override
          public void note(String message) {
            said.add(message);
          }

          @Override
          public void warn(String message) {
            said.add("warning: " + message);
          }
        };
    List<String> pairs = new ArrayList<>();
    try (Corpora corpora = new Corpora(paths, from, to, List.of(), null, progress)) {
      for (TextPair pair = corpora.next(); pair != null; pair = corpora.next()) {
        pairs.add(pair.source() + "|" + pair.target());
      }
    }
    return pairs;
  }
}
