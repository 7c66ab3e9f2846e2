package org.metataxis.type.xmi;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.uima.cas.TypeSystem;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the types of an XMI or XCAS file that a type system lacks. */
final class UnknownTypes {
  private UnknownTypes() {}

  /** Reads the file once more, if there may be any. Only annotations count, which have offsets. */
  static Set<String> in(byte[] xml, TypeSystem types, boolean possible)
      throws SAXException, IOException {
    Set<String> unknown = new TreeSet<>();
    if (possible) {
      CasFile.parse(
          xml,
          new DefaultHandler() {
            @Override
            public void startElement(
                String uri, String localName, String qualified, Attributes attributes) {
              String space =
                  uri.replaceFirst("^http:/+", "")
                      .replaceFirst("\\.ecore$", "/")
                      .replace("uima/noNamespace/", "")
                      .replace('/', '.');
              if (attributes.getValue("end") != null && types.getType(space + localName) == null) {
                unknown.add(space + localName);
              }
            }
          });
    }
    return unknown;
  }
}
