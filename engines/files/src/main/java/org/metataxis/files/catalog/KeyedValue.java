package org.metataxis.files.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.Edits;
import org.metataxis.language.message.PluralCategories;

/**
 * A value of JSON or YAML.
 *
 * @param key its name in a map, or its index in a list
 * @param slot its place, if it is a string
 * @param comma what parts its children, beside white space
 */
record KeyedValue(String key, @Nullable Slot slot, List<KeyedValue> children, String comma) {
  /** The key of a plural form: by itself as in Rails, or after the message's as in i18next. */
  private static final Pattern FORM =
      Pattern.compile("(|.*(?<!_ordinal)_)(" + String.join("|", PluralCategories.ALL) + ")");

  private static final Pattern ARGUMENT = Pattern.compile("[%{]");
  private static final int STEM = 3;

  /** The paths of strings that a program reads: an item's id, and the settings of Rails. */
  private static final Pattern SETTING =
      Pattern.compile("/\\d+/id$|^/date/order/\\d$|^/number/.*/round_mode$");

  /** Adds the entries of the strings in it. */
  void addEntries(String path, String file, Edits edits, List<CatalogEntry> entries) {
    if (slot != null && !SETTING.matcher(path).find()) {
      entries.add(slot.entry(path, edits));
    }
    Map<String, Map<String, Slot>> plurals = new HashMap<>();
    for (KeyedValue child : children) {
      Matcher form = FORM.matcher(child.key);
      if (child.slot != null && form.matches()) {
        plurals
            .computeIfAbsent(form.group(1), stem -> new LinkedHashMap<>())
            .put(form.group(2), child.slot);
      }
    }
    plurals.values().removeIf(forms -> !isPlural(forms));
    for (KeyedValue child : children) {
      Matcher form = FORM.matcher(child.key);
      Map<String, Slot> forms =
          child.slot != null && form.matches() ? plurals.get(form.group(1)) : null;
      if (forms == null) {
        child.addEntries(path + "/" + child.key, file, edits, entries);
      } else if (form.group(2).equals(Forms.OTHER)) {
        entries.add(new PluralSlots(file, forms, comma).entry(path + "/" + form.group(1), edits));
      }
    }
  }

  /**
   * Keys such as "step_one" and "step_other" need not be a plural. Its forms say nearly the same.
   */
  private static boolean isPlural(Map<String, Slot> forms) {
    Slot one = forms.get("one");
    Slot other = forms.get(Forms.OTHER);
    if (other == null) {
      return false;
    }
    String plural = other.text().toLowerCase(Locale.ROOT);
    if (one == null) {
      return plural.contains("count}");
    }
    return ARGUMENT.matcher(plural).find()
        || (!forms.containsKey("two")
            && Arrays.stream(one.text().toLowerCase(Locale.ROOT).split("\\P{L}+"))
                .anyMatch(
                    word -> word.length() >= STEM && plural.contains(word.substring(0, STEM))));
  }
}
