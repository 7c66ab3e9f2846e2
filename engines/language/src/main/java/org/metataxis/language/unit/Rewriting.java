package org.metataxis.language.unit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.metataxis.language.markup.MessageContext;

/** What a filter asks as it goes through a file. It goes through twice: to read, and to write. */
public interface Rewriting {
  /** The language while a file is only read. */
  String NO_LANGUAGE = "und";

  /** Returns the code of the language that the file is to be marked with. */
  String language();

  /** Returns what was known of the target when the file was read, which is the same both times. */
  default TargetHabits habits() {
    return TargetHabits.UNKNOWN;
  }

  /** Says what the format calls the block that the following units are in, such as {@code h2}. */
  default void enterBlock(String kind) {}

  /** Returns the translation of the next unit, or nothing if it has no words. */
  Optional<List<Piece>> translate(List<Piece> unit);

  /** Says which message of a catalog the following units are part of. */
  default void enterMessage(MessageContext context) {}

  /** Returns the translation of a message with all its syntax, if one was made of it as a whole. */
  default Optional<String> wholeMessage(String message) {
    return Optional.empty();
  }

  /** Tells the user of something that could not be written as it should. */
  default void warn(String cause) {}

  /** Tells the user that a text stays as it is, and why. */
  default void warnUntranslated(String text, String reason) {
    int quoted = 60;
    String line = text.strip().replaceAll("[\\s\\p{Cc}\\p{Cs}]+", " ");
    warn(
        "\""
            + (line.length() > quoted ? line.substring(0, quoted) + "…" : line)
            + "\" is left untranslated, because "
            + reason);
  }

  /** Returns the fragments by which other pages link to this one. */
  default List<String> linkedFragments() {
    return List.of();
  }

  /** Adds a doubt to the next note. */
  default void doubt(String cause) {}

  /** Notes a translation that has more characters than its file allows. */
  default void checkLength(String translation, int most) {
    int length = translation.codePointCount(0, translation.length());
    if (length > most) {
      doubt("too long: " + length + " characters, and at most " + most + " fit");
    }
  }

  /** Returns a note on the units that were translated since the last call, if there were any. */
  Optional<String> note();

  /** Returns the translation of the next unit, unless that is the same as the unit. */
  default Optional<List<Piece>> changed(List<Piece> unit) {
    UnaryOperator<String> same = UnaryOperator.identity();
    return translate(unit).filter(other -> !Piece.join(other, same).equals(Piece.join(unit, same)));
  }
}
