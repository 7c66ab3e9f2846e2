package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.Nesting;

/**
 * Streams a TMX 1.4 translation memory that is well-formed whatever the text holds. A control
 * character that XML 1.0 forbids becomes a space if it is white space, and U+FFFD otherwise.
 */
public final class TmxWriter {
  private static final int REPLACEMENT = 0xFFFD;

  private final XMLStreamWriter xml;
  private final String sourceLanguage;
  private final String targetLanguage;

  private interface Content {
    void write() throws XMLStreamException;
  }

  /** Writes the header. The writer must encode UTF-8, and stays the caller's to close. */
  public TmxWriter(Writer out, String sourceLanguage, String targetLanguage) {
    this.sourceLanguage = legal(sourceLanguage.replace('_', '-'));
    this.targetLanguage = legal(targetLanguage.replace('_', '-'));
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
    write(this::header);
  }

  private void header() throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    indent(0);
    xml.writeStartElement("tmx");
    xml.writeAttribute("version", "1.4");
    indent(1);
    xml.writeEmptyElement("header");
    xml.writeAttribute("creationtool", "Metataxis");
    xml.writeAttribute("creationtoolversion", "1");
    xml.writeAttribute("segtype", "sentence");
    xml.writeAttribute("o-tmf", "Metataxis");
    xml.writeAttribute("adminlang", "en");
    xml.writeAttribute("srclang", sourceLanguage);
    xml.writeAttribute("datatype", "plaintext");
    indent(1);
    xml.writeStartElement("body");
  }

  /** Writes a sentence and its translation. */
  public void unit(String source, String target) {
    unit(
        new MarkedText(source, List.of(), List.of()), new MarkedText(target, List.of(), List.of()));
  }

  /** The same with inline codes, which both sides list in one order. */
  public void unit(MarkedText source, MarkedText target) {
    write(
        () -> {
          indent(2);
          xml.writeStartElement("tu");
          variant(sourceLanguage, source);
          variant(targetLanguage, target);
          end(2);
        });
  }

  /** Ends the document and flushes the writer. */
  public void finish() {
    write(
        () -> {
          end(1);
          end(0);
          indent(0);
          xml.flush();
        });
  }

  private void variant(String language, MarkedText text) throws XMLStreamException {
    indent(3);
    xml.writeStartElement("tuv");
    xml.writeAttribute(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI, "lang", language);
    xml.writeStartElement("seg");
    Nesting.walk(text, new Codes(text.marks()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  /** Writes a segment's text, with a pair of tags as bpt and ept, and any other tag as ph. */
  private final class Codes implements Nesting.Visitor {
    private final List<Mark> marks;

    Codes(List<Mark> marks) {
      this.marks = marks;
    }

    @Override
    public void text(String text) {
      write(() -> characters(text));
    }

    @Override
    public void mark(int number, String covered, Runnable content) {
      Mark mark = marks.get(number);
      if (mark.isPair()) {
        code("bpt", List.of("i", "x"), number, mark.opening());
        content.run();
        code("ept", List.of("i"), number, mark.closing());
      } else if (mark.opening().isBlank()) {
        content.run();
      } else {
        code("ph", List.of("x"), number, mark.opening());
        text(covered.isBlank() ? covered : "");
      }
    }

    private void code(String element, List<String> attributes, int number, String tag) {
      write(
          () -> {
            xml.writeStartElement(element);
            for (String attribute : attributes) {
              xml.writeAttribute(attribute, String.valueOf(number + 1));
            }
            characters(tag);
            xml.writeEndElement();
          });
    }
  }

  /** A parser would read a bare carriage return as a line feed. */
  private void characters(String text) throws XMLStreamException {
    String[] runs = legal(text).split("\r", -1);
    for (int i = 0; i < runs.length; i++) {
      if (i > 0) {
        xml.writeEntityRef("#13");
      }
      xml.writeCharacters(runs[i]);
    }
  }

  private void end(int depth) throws XMLStreamException {
    indent(depth);
    xml.writeEndElement();
  }

  private void indent(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private static String legal(String text) {
    int[] points = text.codePoints().map(TmxWriter::legal).toArray();
    return new String(points, 0, points.length);
  }

  private static int legal(int point) {
    if (point < ' ' && point != '\t' && point != '\n' && point != '\r') {
      return Character.isWhitespace(point) ? ' ' : REPLACEMENT;
    }
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    return surrogate || point == 0xFFFE || point == 0xFFFF ? REPLACEMENT : point;
  }

  private static void write(Content content) {
    try {
      content.write();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(XMLStreamException e) {
    return new UncheckedIOException(
        e.getNestedException() instanceof IOException cause ? cause : new IOException(e));
  }
}
