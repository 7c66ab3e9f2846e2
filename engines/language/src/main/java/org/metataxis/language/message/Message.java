package org.metataxis.language.message;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.unit.KeyPlacement;

/**
 * A message, taken apart.
 *
 * @param syntax what it was read by, and its translation is written by
 * @param key its access key, which is not among the parts
 */
record Message(List<Part> parts, MessageSyntax syntax, AccessKey.@Nullable Removal key) {
  /** Reads a message of whose syntax this much is known. */
  static Message read(String text, MessageSyntax known) {
    return readSettled(text, known.settledFor(text));
  }

  static Message readSettled(String text, MessageSyntax syntax) {
    List<Part> parts = MessageReader.read(text, syntax);
    AccessKey.Removal key = AccessKey.remove(parts, syntax.keyMarkers()).orElse(null);
    return new Message(key == null ? parts : key.parts(), syntax, key);
  }

  /** Returns the sentence that a model is shown. */
  String plain() {
    return Parts.plain(parts);
  }

  /** Returns a translation as text, unless that would be another message to the program. */
  Optional<String> write(List<Part> translation, KeyPlacement placement) {
    return new MessageWriter(parts, syntax)
        .write(key == null ? translation : key.key().addTo(translation, placement));
  }
}
