package org.metataxis.files.corpus.format;

import java.util.Optional;
import java.util.function.IntFunction;
import org.metataxis.files.xliff.XliffLanguages;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.XmlElement;

/** Adds a finished unit to the end of an XLIFF file of version 1 or 2. */
final class XliffAppender implements PairAppender {
  private static final String SOURCE_LANGUAGE = "source-language";
  private static final String TARGET_LANGUAGE = "target-language";

  @Override
  public String empty(BitextFile memory) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
        </xliff>
        """;
  }

  @Override
  public byte[] add(EncodedText file, BitextFile memory, TextPair pair) {
    XmlElement root = XmlEnding.root(file, memory.file());
    return root.get("version").startsWith("2")
        ? addUnit(file, new XliffLanguages(root), memory, pair)
        : addTransUnit(file, memory, pair);
  }

  /**
   * Each {@code file} of version 1 has languages of its own, so the pair may need a further one.
   */
  private static byte[] addTransUnit(EncodedText file, BitextFile memory, TextPair pair) {
    XmlEnding xml = new XmlEnding(file);
    String id = unusedId(file.outline());
    String unit =
        """
        <trans-unit id="%s"%s approved="yes" translate="yes" xml:space="preserve">
          <source>%s</source>
          <target state="final">%s</target>
        </trans-unit>
        """
            .formatted(
                id,
                key("resname", pair, xml),
                xml.escape(pair.source()),
                xml.escape(pair.target()));
    XmlEnding.End root = xml.ofRoot("xliff", memory.file());
    Optional<XmlEnding.End> body =
        xml.ofLastChild(root, "file")
            .filter(last -> hasLanguages(startTag(file.outline(), last), memory))
            .flatMap(last -> xml.ofLastChild(last, "body"));
    if (body.isPresent()) {
      return xml.with(body.get(), unit);
    }
    return xml.with(
        root,
        """
        <file original="%s" source-language="%s" target-language="%s" datatype="plaintext">
          <body>
        %s  </body>
        </file>
        """
            .formatted(
                id,
                tag(memory.sourceLanguage(), xml),
                tag(memory.targetLanguage(), xml),
                unit.indent(4)));
  }

  /** The attribute tells the tag from a text that mentions it. */
  private static String startTag(String text, XmlEnding.End last) {
    String opening = "<" + last.name();
    String tag = "";
    for (int at = text.indexOf(opening);
        at >= 0 && at < last.start();
        at = text.indexOf(opening, at + 1)) {
      String found = text.substring(at, text.indexOf('>', at) + 1);
      tag = found.contains(SOURCE_LANGUAGE) ? found : tag;
    }
    return tag;
  }

  private static boolean hasLanguages(String tag, BitextFile memory) {
    Languages languages =
        new Languages(
            Attributes.get(tag, SOURCE_LANGUAGE), Attributes.get(tag, TARGET_LANGUAGE), false);
    return !languages.target().isEmpty() && languages.useFor(memory) == Languages.Use.AS_WRITTEN;
  }

  private static byte[] addUnit(
      EncodedText file, XliffLanguages declared, BitextFile memory, TextPair pair) {
    Languages languages = new Languages(declared.source(), declared.target(), false);
    Languages.Use use = languages.useFor(memory);
    if (use == Languages.Use.NONE) {
      throw languages.refusal(memory);
    }
    if (declared.target().isEmpty()) {
      throw PairAppender.refusal(memory.file(), "has no trgLang that names its target language");
    }
    boolean turned = use == Languages.Use.TURNED;
    XmlEnding xml = new XmlEnding(file);
    IntFunction<String> character = "<cp hex=\"%04X\"/>"::formatted;
    String id = unusedId(file.outline());
    String unit =
        """
        <unit id="%s"%s translate="yes" xml:space="preserve">
          <segment state="final">
            <source>%s</source>
            <target>%s</target>
          </segment>
        </unit>
        """
            .formatted(
                id,
                key("name", pair, xml),
                xml.escape(turned ? pair.target() : pair.source(), character),
                xml.escape(turned ? pair.source() : pair.target(), character));
    XmlEnding.End root = xml.ofRoot("xliff", memory.file());
    return xml.ofLastChild(root, "file")
        .map(last -> xml.with(last, unit))
        .orElseGet(() -> xml.with(root, "<file id=\"" + id + "\">\n" + unit.indent(2) + "</file>"));
  }

  private static String key(String attribute, TextPair pair, XmlEnding xml) {
    return pair.context().isEmpty()
        ? ""
        : " " + attribute + "=\"" + xml.escape(pair.context()) + "\"";
  }

  private static String tag(String language, XmlEnding xml) {
    return xml.escape(language.replace('_', '-'));
  }

  /** A file grows with each unit, so its length is hardly ever taken. */
  private static String unusedId(String text) {
    String id = "memory-" + text.length();
    while (text.contains(id)) {
      id += "a";
    }
    return id;
  }
}
