package org.metataxis.files.document;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps count of the files in unsupported formats that a run has met. Safe to share among threads.
 */
final class UnsupportedFiles {
  private static final int MOST_NAMED = 10;

  private final Map<UnsupportedFormat, Set<String>> readAsText =
      new EnumMap<>(UnsupportedFormat.class);
  private final Set<String> copied = new LinkedHashSet<>();

  synchronized void readAsText(String name, UnsupportedFormat format) {
    if (format != UnsupportedFormat.BINARY) {
      readAsText.computeIfAbsent(format, key -> new LinkedHashSet<>()).add(name);
    }
  }

  synchronized void copied(String name) {
    copied.add(name);
  }

  synchronized List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    readAsText.forEach(
        (format, names) ->
            warnings.add(
                "%s: this is %s, which is read as plain text, so its markup will not survive"
                    .formatted(listed(names), format.label())));
    if (!copied.isEmpty()) {
      warnings.add(
          (copied.size() == 1
                  ? "1 file that holds text was"
                  : copied.size() + " files that hold text were")
              + " copied and not translated, for want of a reader: "
              + listed(copied));
    }
    return warnings;
  }

  private static String listed(Set<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
