package org.metataxis.files.catalog;

import java.util.function.UnaryOperator;
import org.metataxis.core.result.Span;
import org.metataxis.files.xml.Edits;

/**
 * Where a text stands in a file of one language.
 *
 * @param member all that goes with it, its key included
 * @param value its own characters
 * @param spelling writes another text in its place
 */
record Slot(String text, Span member, Span value, UnaryOperator<String> spelling) {
  /** Returns the entry of a message without a plural. */
  CatalogEntry entry(String key, Edits edits) {
    return CatalogEntry.replaced(key, Forms.of(text), forms -> fill(forms.text(), edits));
  }

  void fill(String translation, Edits edits) {
    edits.replace(value.start(), value.end(), spelling.apply(translation));
  }
}
