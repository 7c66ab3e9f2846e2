package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.Edits;
import org.metataxis.language.message.MessageSyntax;

/** Flutter's resource bundles: JSON in which a key with @ describes a message, or the file. */
final class ArbCatalog implements Catalog {
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();
  private @Nullable Slot locale;

  ArbCatalog(String text, String name) {
    edits = new Edits(text);
    for (KeyedValue member : JsonTree.read(text, name).children()) {
      if (member.key().equals("@@locale")) {
        locale = member.slot();
      } else if (!member.key().startsWith("@") && member.slot() != null) {
        entries.add(member.slot().entry(member.key(), edits));
      }
    }
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public MessageSyntax syntax() {
    return MessageSyntax.UNKNOWN.with(MessageSyntax.Braces.ICU);
  }

  @Override
  public String sourceLanguage() {
    return locale == null ? "" : locale.text();
  }

  @Override
  public String written(String language) {
    if (locale != null) {
      locale.fill(language.replace('-', '_'), edits);
    }
    return edits.apply();
  }
}
