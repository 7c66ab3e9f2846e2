package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.message.PluralCategories;

/** The {@code .stringsdict} files, in which Apple's systems keep plurals. */
final class AppleStringsDict implements Catalog {
  private final String xml;
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  AppleStringsDict(String xml, String name) {
    this.xml = xml;
    edits = new Edits(xml);
    XmlCatalogs.root(xml, name, "plist", "a property list")
        .children("dict")
        .forEach(top -> read(top, ""));
  }

  private void read(XmlElement dictionary, String path) {
    Map<String, Slot> strings = new LinkedHashMap<>();
    List<XmlElement> members = dictionary.children();
    for (int i = 0; i + 1 < members.size(); i += 2) {
      String key = members.get(i).text();
      XmlElement value = members.get(i + 1);
      if (value.name().equals("dict")) {
        read(value, path + "/" + key);
      } else if (value.name().equals("string") && !key.matches("NSStringFormat\\w*TypeKey")) {
        strings.put(key, XmlCatalogs.slot(members.get(i), value, xml));
      }
    }
    if (strings.containsKey(Forms.OTHER) && PluralCategories.ALL.containsAll(strings.keySet())) {
      entries.add(new PluralSlots(xml, strings, "").entry(path, edits));
    } else {
      strings.forEach((key, slot) -> entries.add(slot.entry(path + "/" + key, edits)));
    }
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
