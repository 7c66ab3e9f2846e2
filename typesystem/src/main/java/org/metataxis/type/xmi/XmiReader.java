package org.metataxis.type.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.document.DocumentPart;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.SourceText;
import org.metataxis.type.convert.TermLayer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the initial view of an XMI file, with whichever of DKPro's layers it has. */
final class XmiReader {
  private static final String FIX = "). Save it again as a UIMA CAS in XMI";

  private final CasSupply cases;
  private final Function<String, List<Span>> splitter;
  private final LayerReader layers = new LayerReader();

  /** The splitter finds the sentences of a text that has none annotated. */
  XmiReader(CasSupply cases, Function<String, List<Span>> splitter) {
    this.cases = cases;
    this.splitter = splitter;
  }

  void read(InputStream in, String name, Consumer<DocumentPart> action) throws IOException {
    JCas cas = cases.next();
    XmiSerializationSharedData foreign = new XmiSerializationSharedData();
    try {
      XMLReader xml = XMLUtils.createXMLReader();
      xml.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem())
              .getXmiCasHandler(cas.getCas(), true, foreign));
      // Without a handler, the parser prints each error besides throwing it.
      xml.setErrorHandler(new DefaultHandler());
      xml.parse(new InputSource(in));
    } catch (SAXParseException e) {
      throw new BadInputException(
          name, Math.max(1, e.getLineNumber()), "is not valid XMI (" + e.getMessage() + FIX);
    } catch (SAXException | UIMARuntimeException | NumberFormatException e) {
      throw new BadInputException(name, "is not valid XMI (" + e.getMessage() + FIX);
    }
    String text = cas.getDocumentText();
    if (text == null) {
      throw new BadInputException(name, "has no text in its initial view. Put the source there");
    }
    SourceText.addSentences(cas, splitter);
    List<AnnotatedSentence> sentences =
        SourceText.hasTokens(cas) ? layers.read(cas) : SourceText.bareSentences(cas);
    TermLayer terms = new TermLayer(cas, List.of());
    action.accept(new XmiDocument(cas, foreign, sentences));
    int reached = 0;
    for (AnnotatedSentence sentence : sentences) {
      int begin = sentence.sentence().getBegin();
      int end = sentence.sentence().getEnd();
      action.accept(new DocumentPart.Space(text.substring(Math.min(reached, begin), begin)));
      action.accept(new DocumentPart.Sentence(terms.segment(sentence, name)));
      reached = end;
    }
    action.accept(new DocumentPart.Space(text.substring(reached)));
  }

  Optional<String> warning() {
    return layers.repairSummary();
  }
}
