package org.metataxis.type.xmi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.OutputKeys;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.OutOfTypeSystemData;
import org.apache.uima.cas.impl.XCASDeserializer;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.CasLoadMode;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLSerializer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.FileSignature;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.text.BadInputException;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A CAS that was read from XMI, XCAS, JSON or one of UIMA's binary forms, and can be written as
 * XMI.
 *
 * @param foreign its annotations of types that are unknown here, kept for writing it again
 * @param skipped the names of those types
 */
public record CasFile(CAS cas, @Nullable XmiSerializationSharedData foreign, Set<String> skipped) {
  private static final String FIX = "). Save it again as a UIMA CAS in XMI";

  /** Makes empty CASes. */
  public interface Blanks {
    /** Returns one with the usual types, those that lie beside the file, and any that it brings. */
    CAS with(@Nullable TypeSystemDescription embedded) throws UIMAException;

    /** Returns one with exactly the types that lie beside the file, or else with the usual ones. */
    CAS asWritten() throws UIMAException;
  }

  /**
   * Reads the unpacked bytes of a file.
   *
   * @throws BadInputException if they are no CAS
   */
  public static CasFile read(byte[] bytes, String name, Blanks blanks) {
    FileSignature kind = FileSignature.of(bytes, bytes.length).orElse(FileSignature.XMI);
    String invalid = "is not valid " + (kind == FileSignature.XMI ? "XMI" : "as a CAS") + " (";
    try {
      return switch (kind) {
        case XCAS -> fromXcas(bytes, blanks.with(null));
        case JSON_CAS -> new CasFile(JsonCasReader.read(bytes, blanks), null, Set.of());
        case BINARY_CAS -> fromBinary(bytes, name, blanks);
        default -> fromXmi(bytes, blanks.with(null));
      };
    } catch (BadInputException e) {
      throw e;
    } catch (SAXParseException e) {
      throw new BadInputException(name, Math.max(1, e.getLineNumber()), invalid + cause(e) + FIX);
    } catch (SAXException | IOException | UIMAException | RuntimeException e) {
      // UIMA reports a damaged file with exceptions of every kind.
      throw new BadInputException(
          name, invalid + cause(e) + FIX + ", with its TypeSystem.xml beside it");
    }
  }

  private static String cause(Exception e) {
    return Objects.toString(e.getMessage(), e.getClass().getSimpleName()).replaceAll("\\s+", " ");
  }

  private static CasFile fromXmi(byte[] bytes, CAS cas) throws SAXException, IOException {
    XmiSerializationSharedData foreign = new XmiSerializationSharedData();
    parse(bytes, new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas, true, foreign));
    return new CasFile(
        cas,
        foreign,
        UnknownTypes.in(
            bytes, cas.getTypeSystem(), !foreign.getOutOfTypeSystemElements().isEmpty()));
  }

  private static CasFile fromXcas(byte[] bytes, CAS cas) throws SAXException, IOException {
    parse(
        bytes,
        new XCASDeserializer(cas.getTypeSystem()).getXCASHandler(cas, new OutOfTypeSystemData()));
    return new CasFile(cas, null, UnknownTypes.in(bytes, cas.getTypeSystem(), true));
  }

  /**
   * A binary CAS opens only with the types that it was written with, so it is converted to XMI and
   * read again with ours added.
   */
  private static CasFile fromBinary(byte[] bytes, String name, Blanks blanks)
      throws UIMAException, IOException, SAXException {
    CAS theirs = blanks.asWritten();
    CasIOUtils.load(new ByteArrayInputStream(bytes), null, theirs, CasLoadMode.REINIT);
    byte[] xmi =
        new CasFile(theirs, null, Set.of()).xmi(name, false).getBytes(StandardCharsets.UTF_8);
    return fromXmi(
        xmi, blanks.with(TypeSystemUtil.typeSystem2TypeSystemDescription(theirs.getTypeSystem())));
  }

  static void parse(byte[] bytes, ContentHandler handler) throws SAXException, IOException {
    XMLReader xml;
    try {
      xml = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    xml.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    for (Map.Entry<String, String> limit : XmlSource.LIMITS.entrySet()) {
      xml.setProperty(limit.getKey(), limit.getValue());
    }
    xml.setContentHandler(handler);
    // Without a handler, the parser prints each error besides throwing it.
    xml.setErrorHandler(new DefaultHandler());
    xml.parse(new InputSource(new ByteArrayInputStream(bytes)));
  }

  /** Returns what to tell the user about types that were skipped in some files. */
  public static Optional<String> warning(Set<String> skipped) {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Skipped the annotations of unknown types: "
                + String.join(", ", skipped)
                + ". If they are tokens, tags or trees, put their TypeSystem.xml beside the input.");
  }

  /**
   * Returns the CAS as XMI. It is XML 1.1 only if a character, such as a form feed, needs that.
   *
   * @throws BadInputException if it has one that no XML allows
   */
  public String xmi(String name, boolean indented) {
    SAXException failure = null;
    for (String version : List.of("1.0", "1.1")) {
      StringWriter text = new StringWriter();
      XMLSerializer xml = new XMLSerializer(text, indented);
      xml.setOutputProperty(OutputKeys.VERSION, version);
      try {
        new XmiCasSerializer(null).serialize(cas, xml.getContentHandler(), null, foreign);
        return text.toString();
      } catch (SAXException e) {
        failure = e;
      }
    }
    throw new BadInputException(
        name, "cannot be written as XMI (" + failure + "). Choose another format");
  }
}
