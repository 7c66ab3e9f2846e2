package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;

/** Android's strings, arrays of strings and plurals. */
final class AndroidCatalog implements Catalog {
  private final String xml;
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  AndroidCatalog(String xml, String name) {
    this.xml = xml;
    edits = new Edits(xml);
    XmlElement root = XmlCatalogs.root(xml, name, "resources", "a resource file of Android");
    for (XmlElement resource : root.children()) {
      if (!resource.get("translatable").equals("false")
          && !root.get("translatable").equals("false")) {
        read(resource, resource.name() + "/" + resource.get("name") + resource.get("product"));
      }
    }
  }

  private void read(XmlElement resource, String key) {
    List<XmlElement> items = resource.children("item");
    switch (resource.name()) {
      case "string" -> add(resource, key);
      case "string-array" ->
          IntStream.range(0, items.size()).forEach(i -> add(items.get(i), key + "/" + i));
      case "plurals" -> {
        Map<String, Slot> forms = new LinkedHashMap<>();
        items.forEach(item -> forms.put(item.get("quantity"), slot(item)));
        if (forms.containsKey(Forms.OTHER) && items.stream().allMatch(AndroidCatalog::isText)) {
          entries.add(new PluralSlots(xml, forms, "").entry(key, edits));
        } else {
          items.forEach(item -> add(item, key + "/" + item.get("quantity")));
        }
      }
      default -> {}
    }
  }

  private void add(XmlElement string, String key) {
    if (isText(string)) {
      entries.add(slot(string).entry(key, edits));
    }
  }

  /** Tells it from a reference to another resource. */
  private static boolean isText(XmlElement string) {
    return !string.text().strip().matches("|[@?]\\S+");
  }

  private Slot slot(XmlElement element) {
    AndroidString string = new AndroidString(element, xml);
    return new Slot(
        string.message(),
        new Span(element.start(), element.end()),
        new Span(element.contentStart(), element.contentEnd()),
        string::spell);
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public String written(String language) {
    return edits.apply();
  }
}
