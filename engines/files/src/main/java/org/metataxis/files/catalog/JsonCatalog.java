package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.files.xml.Edits;

/** JSON, in which every string is a message unless it is a key. */
final class JsonCatalog implements Catalog {
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  JsonCatalog(String text, String name) {
    edits = new Edits(text);
    KeyedValue root = JsonTree.read(text, name);
    if (root.slot() == null) {
      root.addEntries("", text, edits, entries);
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
