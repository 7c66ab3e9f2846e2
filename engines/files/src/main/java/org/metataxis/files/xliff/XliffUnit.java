package org.metataxis.files.xliff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.metataxis.files.xml.XmlElement;

/**
 * A {@code trans-unit} of XLIFF 1 or a {@code unit} of XLIFF 2.
 *
 * @param translatable whether it and the groups around it allow a translation
 */
public record XliffUnit(XmlElement element, XliffLanguages languages, boolean translatable) {
  /** Returns its segments. A {@code trans-unit} is its own only one. */
  public List<XliffSegment> segments() {
    return !element.name().equals("unit")
        ? List.of(new XliffSegment(element))
        : element.children("segment").stream().map(XliffSegment::new).toList();
  }

  /** Tells the header of a gettext catalog, which converters store as a unit. */
  public boolean isGettextHeader() {
    return element.get("restype").equals("x-gettext-domain-header");
  }

  /** Returns the context that gettext gave it, or else the name of its resource, or nothing. */
  public String key() {
    return element.children("context-group").stream()
        .flatMap(group -> group.children("context").stream())
        .filter(context -> context.get("context-type").matches("x-(gettext|po)-(msgctxt|context)"))
        .map(XmlElement::text)
        .findFirst()
        .orElse(element.get(isFirstVersion() ? "resname" : "name"));
  }

  /** Returns what its codes stood for in the original, by id. */
  public Map<String, String> originalData() {
    Map<String, String> data = new HashMap<>();
    for (XmlElement list : element.children("originalData")) {
      list.children("data").forEach(one -> data.put(one.get("id"), one.text()));
    }
    return data;
  }

  /**
   * Returns the most characters that a translation may have. No character is under a pixel wide.
   */
  public OptionalInt maxWidth() {
    String most = element.get(element.get("maxwidth").isEmpty() ? "mq:maxlengthchars" : "maxwidth");
    return most.matches("\\d{1,9}")
            && element.get("size-unit").matches("|char|glyph|col|byte|pixel")
        ? OptionalInt.of(Integer.parseInt(most))
        : OptionalInt.empty();
  }

  /** Tells a unit of XLIFF 1. */
  public boolean isFirstVersion() {
    return element.name().equals("trans-unit");
  }
}
