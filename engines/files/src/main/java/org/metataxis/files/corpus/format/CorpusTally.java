package org.metataxis.files.corpus.format;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;

/** Counts what was read and what was left out, for one summary of any number of files. */
final class CorpusTally {
  private final Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
  private final Set<List<String>> taken = new LinkedHashSet<>();
  private long pairs;
  private long files;
  private long turned;
  private long unsure;

  void skip(SkipReason reason) {
    skip(reason, 1);
  }

  void skip(SkipReason reason, long count) {
    if (count > 0) {
      skipped.merge(reason, count, Long::sum);
    }
  }

  void pair() {
    pairs++;
  }

  void file() {
    files++;
  }

  /** Counts a pair whose translation serves as the source. */
  void turned() {
    turned++;
  }

  /** Counts a pair whose original is taken to be in a language that is unusual for its format. */
  void unsure() {
    unsure++;
  }

  /** Notes which declared language has served for a wanted one. */
  void took(String wanted, String declared) {
    taken.add(List.of(wanted, declared));
  }

  boolean isEmpty() {
    return pairs == 0;
  }

  /** Returns "; skipped" and the counts, or nothing. */
  String skips() {
    return skipped.isEmpty()
        ? ""
        : skipped.entrySet().stream()
            .map(entry -> entry.getKey().counted(entry.getValue()))
            .collect(Collectors.joining(", ", "; skipped ", ""));
  }

  /** Says nothing of a single file that was read whole. */
  void report(String name, String sourceLanguage, Progress progress) {
    if (files > 1 || turned > 0 || !skipped.isEmpty()) {
      progress.note(
          name
              + ": read "
              + (pairs == 1 ? "1 pair" : pairs + " pairs")
              + (files > 1 ? " from " + files + " files" : "")
              + (turned > 0 ? ", " + turned + " of them from translation to original" : "")
              + skips());
    }
    taken.forEach(
        pair ->
            LanguageCode.otherRegion(pair.get(0), Set.of(pair.get(1)))
                .ifPresent(warning -> progress.warn(name + ": " + warning)));
    if (unsure > 0) {
      progress.warn(
          name
              + ": a catalog's msgid is usually English, and is taken for "
              + sourceLanguage
              + " here. If that is right, X-Source-Language in the header says so");
    }
  }
}
