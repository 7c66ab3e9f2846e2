package org.metataxis.files.corpus.format;

import java.io.StringWriter;

/** Adds a unit to a TMX file, whichever languages its other units have. */
final class TmxAppender implements PairAppender {
  @Override
  public String empty(BitextFile memory) {
    StringWriter text = new StringWriter();
    new TmxWriter(text, memory.sourceLanguage(), memory.targetLanguage()).finish();
    return text.toString();
  }

  @Override
  public byte[] add(EncodedText file, BitextFile memory, TextPair pair) {
    XmlEnding xml = new XmlEnding(file);
    String source = xml.escape(memory.sourceLanguage().replace('_', '-'));
    String target = xml.escape(memory.targetLanguage().replace('_', '-'));
    String context =
        pair.context().isEmpty()
            ? ""
            : "\n  <prop type=\""
                + TmxReader.CONTEXT
                + "\">"
                + xml.escape(pair.context())
                + "</prop>";
    String unit =
        """
        <tu srclang="%1$s">%3$s
          <tuv xml:lang="%1$s"><seg>%4$s</seg></tuv>
          <tuv xml:lang="%2$s"><seg>%5$s</seg></tuv>
        </tu>
        """
            .formatted(
                source, target, context, xml.escape(pair.source()), xml.escape(pair.target()));
    XmlEnding.End root = xml.ofRoot("tmx", memory.file());
    return xml.ofLastChild(root, "body")
        .map(body -> xml.with(body, unit))
        .orElseGet(() -> xml.with(root, "<body>\n" + unit.indent(2) + "</body>"));
  }
}
