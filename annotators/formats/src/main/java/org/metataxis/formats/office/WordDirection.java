package org.metataxis.formats.office;

import java.text.Bidi;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.Tagged;
import org.metataxis.files.xml.XmlElement;

/** Turns the paragraphs, runs and tables of a Word document to the other direction of writing. */
final class WordDirection {
  /** The schema fixes the order of properties. These come after the flag of a paragraph. */
  private static final String AFTER_BIDI =
      "adjustRightInd|snapToGrid|spacing|ind|contextualSpacing|mirrorIndents|suppressOverlap|jc|textDirection"
          + "|textAlignment|textboxTightWrap|outlineLvl|divId|cnfStyle|rPr|sectPr|pPrChange";

  private static final String AFTER_RTL = "cs|em|lang|eastAsianLayout|specVanish|oMath|rPrChange";
  private static final String AFTER_VISUAL = "(?!tblStyle$|tblpPr|tblOverlap).*";

  private WordDirection() {}

  static String leftToRight(String xml) {
    return xml.replaceAll("<w:(?:bidi|rtl|bidiVisual)(?:\\s[^>]*)?/>", "");
  }

  static String rightToLeft(String xml, XmlElement root) {
    Edits edits = new Edits(xml);
    for (XmlElement element : Tagged.all(root)) {
      if (!element.prefix().equals(root.prefix()) || element.children().isEmpty()) {
        continue;
      }
      if (element.name().equals("p")) {
        flag(element, "bidi", AFTER_BIDI, edits);
      } else if (element.name().equals("tbl")) {
        flag(element, "bidiVisual", AFTER_VISUAL, edits);
      } else if (element.name().equals("r")
          && element.children("t").stream().anyMatch(WordDirection::runsLeftward)) {
        flag(element, "rtl", AFTER_RTL, edits);
      }
    }
    return edits.apply();
  }

  private static boolean runsLeftward(XmlElement text) {
    char[] characters = text.text().toCharArray();
    return Bidi.requiresBidi(characters, 0, characters.length);
  }

  private static void flag(XmlElement element, String name, String successors, Edits edits) {
    String w = element.prefix();
    String flag = "<" + w + name + "/>";
    String wrapped = "<%1$sPr>%2$s</%1$sPr>".formatted(element.qualifiedName(), flag);
    XmlElement properties = element.child(element.name() + "Pr").orElse(null);
    if (properties == null) {
      edits.replace(element.contentStart(), element.contentStart(), wrapped);
    } else if (properties.children().isEmpty()) {
      edits.replace(properties.start(), properties.end(), wrapped);
    } else if (properties.child(name).isEmpty()) {
      int at =
          properties.children().stream()
              .filter(other -> other.name().matches(successors) || !other.prefix().equals(w))
              .mapToInt(XmlElement::start)
              .findFirst()
              .orElse(properties.contentEnd());
      edits.replace(at, at, flag);
    }
  }
}
