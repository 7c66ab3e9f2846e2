package org.metataxis.base.lines;

import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;

/**
 * Decodes XML more forgivingly than a parser does. The bytes overrule the declaration, which is
 * stale once an editor has saved the file in another encoding.
 */
public final class XmlSource {
  /**
   * The limits that every XML parser gets, since newer JDKs default to lower ones; 0 means no
   * limit. Limits on entities would count every "&amp;lt;", and are not needed: without a DTD
   * nothing can expand.
   */
  public static final Map<String, String> LIMITS =
      Map.of(
          "jdk.xml.totalEntitySizeLimit",
          "0",
          "jdk.xml.maxGeneralEntitySizeLimit",
          "0",
          "jdk.xml.maxElementDepth",
          "0",
          "jdk.xml.elementAttributeLimit",
          "10000");

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf|ucs))(\\w[\\w.-]*)");
  private static final Pattern OPENING =
      Pattern.compile("([\\s\\x{FEFF}]*)<(\\?xml|!DOCTYPE|!--|tmx|xliff|tbx|martif)");

  private final Charset charset;
  private final Matcher opening;

  public XmlSource(byte[] start, @Nullable Charset option) {
    Matcher declared = DECLARED.matcher(new String(start, StandardCharsets.ISO_8859_1));
    boolean useDeclared =
        option == null && declared.lookingAt() && Charset.isSupported(declared.group(1));
    charset =
        Encodings.choose(
            ByteBuffer.wrap(start), useDeclared ? Charset.forName(declared.group(1)) : option);
    opening = OPENING.matcher(new String(start, charset));
  }

  /** Returns the encoding that it is read in. */
  public Charset charset() {
    return charset;
  }

  public boolean isXml() {
    return opening.lookingAt();
  }

  /** Returns the text from its first tag on, with spaces for the controls that XML forbids. */
  public Reader decode(InputStream in) throws IOException {
    Reader text = new InputStreamReader(in, charset.newDecoder());
    for (int skipped = 0; skipped < opening.end(1); skipped++) {
      if (text.read() < 0) {
        throw new EOFException();
      }
    }
    return new FilterReader(text) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
          if (into[i] < ' ' && into[i] != '\t' && into[i] != '\n' && into[i] != '\r') {
            into[i] = ' ';
          }
        }
        return count;
      }
    };
  }

  /** Returns a parser at the root element. It reads no DTD and resolves no entity. */
  public static XMLStreamReader parser(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    LIMITS.forEach(factory::setProperty);
    XMLStreamReader xml = factory.createXMLStreamReader(text);
    while (!xml.isStartElement()) {
      xml.next();
    }
    return xml;
  }

  /** Explains a parser's failure at or after a line. */
  public static BadInputException malformed(Object file, int line, XMLStreamException e) {
    if (e.getNestedException() instanceof CharacterCodingException) {
      return new BadInputException(
          file,
          "is not in the encoding that it declares. Save it as UTF-8, or pass " + Setting.ENCODING);
    }
    String cause =
        String.valueOf(e.getMessage())
            .replaceFirst("(?s).*Message: ", "")
            // For a fault of namespaces, Java's parser gives the key of its message and the names.
            .replaceFirst(
                ".*PrefixUnbound\\?(?:[^&]*&[^&]*&([^&]*)|([^&]*)&.*)",
                "the prefix '$1$2' is not declared");
    return new BadInputException(
        file,
        e.getLocation() == null ? line : Math.max(line, e.getLocation().getLineNumber()),
        "is not well-formed XML; mend it or export it again (" + cause + ")");
  }
}
