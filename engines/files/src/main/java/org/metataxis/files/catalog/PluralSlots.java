package org.metataxis.files.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.metataxis.core.result.Span;
import org.metataxis.files.xml.Edits;

/**
 * The forms of a plural in a file of one language. Those that the target language lacks are taken
 * out, and those that it adds are modelled on "other".
 *
 * @param comma what parts two members, beside white space
 */
record PluralSlots(String file, Map<String, Slot> slots, String comma) {
  /** Returns its entry. One of the slots must be "other". */
  CatalogEntry entry(String key, Edits edits) {
    Map<String, String> texts = new LinkedHashMap<>();
    slots.forEach((category, slot) -> texts.put(category, slot.text()));
    return CatalogEntry.replaced(key, new Forms(texts), forms -> fill(forms.byCategory(), edits));
  }

  private void fill(Map<String, String> forms, Edits edits) {
    Slot other = Objects.requireNonNull(slots.get(Forms.OTHER));
    int start = other.member().start();
    String key = file.substring(start, other.value().start());
    int name = key.lastIndexOf(Forms.OTHER);
    String indentation = file.substring(skip(start, -1, ""), start);
    forms.forEach(
        (category, text) -> {
          Slot own = slots.get(category);
          if (own != null) {
            own.fill(text, edits);
          } else {
            edits.replace(
                start,
                start,
                key.substring(0, name)
                    + category
                    + key.substring(name + Forms.OTHER.length())
                    + other.spelling().apply(text)
                    + file.substring(other.value().end(), other.member().end())
                    + comma
                    + (indentation.isEmpty() && !comma.isEmpty() ? " " : indentation));
          }
        });
    slots.forEach(
        (category, slot) -> {
          Span member = slot.member();
          if (!forms.containsKey(category) && member.start() < start) {
            edits.replace(member.start(), skip(member.end(), 1, comma), "");
          } else if (!forms.containsKey(category)) {
            edits.replace(skip(member.start(), -1, comma), member.end(), "");
          }
        });
  }

  /** Passes white space and some other characters, forwards (1) or backwards (-1). */
  private int skip(int from, int direction, String others) {
    int at = direction > 0 ? from : from - 1;
    while (at >= 0 && at < file.length() && (" \t\r\n" + others).indexOf(file.charAt(at)) >= 0) {
      at += direction;
    }
    return direction > 0 ? at : at + 1;
  }
}
