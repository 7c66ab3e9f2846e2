package org.metataxis.formats.splice;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metataxis.files.gettext.PluralPairing;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.language.message.FormPairs.FormPair;
import org.metataxis.language.message.MessageHistory;

/**
 * A fuzzy entry of a PO file that is to be translated anew, starting from its old translation.
 *
 * @param previous the message that the old translation was made for
 */
record FuzzyRepair(PoEntry entry, PoEntry previous) {
  /** Returns nothing for an entry that lacks what a repair needs, or has had its repair. */
  static Optional<FuzzyRepair> of(PoEntry entry, Charset charset) {
    if (!entry.isFuzzy() || entry.translations().stream().allMatch(String::isBlank)) {
      return Optional.empty();
    }
    return entry
        .previous(charset)
        .map(previous -> new FuzzyRepair(entry, previous))
        .filter(repair -> !entry.comments().contains(repair.mark()));
  }

  /** Returns the entry's key, with its old text and translation. */
  MessageHistory history(PluralPairing plurals) {
    return new MessageHistory(
        entry.key(),
        previous.plural() == null || entry.plural() == null
            ? List.of(new FormPair(previous.id(), entry.translations().get(0)))
            : plurals.pairs(previous.id(), previous.plural(), entry.translations()));
  }

  /** Returns what keeps the old translation for the reviewer. */
  String note() {
    return mark()
        + entry.translations().stream().map(FuzzyRepair::quoted).collect(Collectors.joining(", "));
  }

  /** It tells a later run that the translation is no longer that of the previous message. */
  private String mark() {
    return "for " + quoted(previous.id()) + " it was ";
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\\v\\p{Cc} ]+", " ").strip() + '"';
  }
}
