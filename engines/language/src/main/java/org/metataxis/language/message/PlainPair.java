package org.metataxis.language.message;

import java.util.List;
import java.util.Optional;
import org.metataxis.language.unit.KeyPlacement;

/**
 * A message and its translation as a model is shown them: without tags and access keys, and of
 * branches only the last.
 *
 * @param key where the translation had its access key
 */
public record PlainPair(String source, String target, KeyPlacement key) {
  /** Reads a pair of which nothing else is known. */
  public static PlainPair of(String source, String target) {
    MessageSyntax syntax = MessageSyntax.UNKNOWN.withKeyMarkers(markerOf(source, target));
    Message translation = Message.read(target, syntax);
    return new PlainPair(
        Message.read(source, syntax).plain(),
        translation.plain(),
        translation.key() == null ? KeyPlacement.UNKNOWN : translation.key().placement());
  }

  /** A marker on both sides is an access key's, unless it is in a name that both have. */
  private static String markerOf(String source, String target) {
    Optional<AccessKey.Removal> one =
        AccessKey.remove(List.of(new Part.Text(source)), AccessKey.MARKERS);
    if (one.isEmpty()) {
      return "";
    }
    AccessKey key = one.get().key();
    String marker = String.valueOf(key.marker());
    boolean evident = AccessKey.remove(List.of(new Part.Text(source)), "").isPresent();
    boolean shared =
        AccessKey.remove(List.of(new Part.Text(target)), marker)
            .filter(other -> !other.key().equals(key) || key.offset() == 0)
            .isPresent();
    return evident || shared ? marker : "";
  }
}
