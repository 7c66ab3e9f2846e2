package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.message.MessageSyntax;

/** The resources of .NET. Those that have a type are no text. */
final class ResxCatalog implements Catalog {
  /** What a form's designer keeps beside the texts of its controls. */
  private static final Pattern DESIGN =
      Pattern.compile(
          ">>.*|.*\\.(ImageKey|Mask|FontFamily|\\w*Uri|Source|Visibility|FlowDirection|Width|Height)");

  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  ResxCatalog(String xml, String name) {
    edits = new Edits(xml);
    for (XmlElement data :
        XmlCatalogs.root(xml, name, "root", "a resource file of .NET").children("data")) {
      boolean text =
          data.get("type").matches("|System\\.String\\b.*")
              && data.get("mimetype").isEmpty()
              && !DESIGN.matcher(data.get("name")).matches()
              && data.child("comment").filter(note -> note.text().contains("{Locked}")).isEmpty();
      data.child("value")
          .filter(value -> text)
          .ifPresent(
              value ->
                  entries.add(XmlCatalogs.slot(value, value, xml).entry(data.get("name"), edits)));
    }
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  /** Only a message with a numbered argument goes through {@code String.Format}. */
  @Override
  public MessageSyntax syntaxOf(String message, MessageSyntax common) {
    return message.matches("(?s).*\\{\\d+[,:}].*")
        ? common.with(MessageSyntax.Braces.DOUBLED)
        : common;
  }

  @Override
  public String written(String language) {
    return edits.apply();
  }
}
