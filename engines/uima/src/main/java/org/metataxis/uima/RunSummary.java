package org.metataxis.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Counts what went wrong in a run, so that a collection gets one warning and not thousands. */
final class RunSummary {
  private long sentences;
  private long failures;
  private String firstFailure = "";

  void countSentences(int count) {
    sentences += count;
  }

  void countFailure(String place, String cause) {
    if (failures++ == 0) {
      firstFailure = place + ": " + cause;
    }
  }

  /** Returns the warning, if there is anything to warn of. */
  Optional<String> warning(SourceReader reader) {
    List<String> parts = new ArrayList<>();
    reader.repairSummary().ifPresent(parts::add);
    if (failures > 0) {
      parts.add(
          String.format(
              Locale.ROOT,
              "%d of %d sentences could not be translated, and were copied and marked as failed."
                  + " The first: %s",
              failures,
              sentences,
              firstFailure));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", parts));
  }
}
