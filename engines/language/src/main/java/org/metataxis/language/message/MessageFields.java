package org.metataxis.language.message;

import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * A message that a program cuts into fields: a menu's label and its shortcut, or the names and the
 * patterns of a file dialog's filters.
 *
 * @param pieces its labels as text, and what lies between them as tags
 */
record MessageFields(List<Piece> pieces) {
  private static final String MODIFIERS =
      "(?:\\p{Lu}\\p{L}{1,11}\\+|(?:Ctrl|Alt|Shift|Cmd|Meta)-){1,4}";
  private static final String KEY = "F\\d{1,2}|Del|Ins|Esc|Enter|Backspace|Home|End|PgUp|PgDn";
  private static final String GLOB = "\\*[\\w.*?-]{0,40}+";
  private static final String GLOBS = GLOB + "(?:[;, ]{1,2}" + GLOB + "){0,50}+";

  private static final Pattern FRAME =
      Pattern.compile(
          String.join(
              "|",
              "(?<=\\S)\\t(?:" + MODIFIERS + "\\S{1,12}|" + KEY + ")\\z",
              " ?\\(" + GLOBS + "\\)(?:;;|(?=\\|\\*)|\\z)",
              "\\|(?=\\*\\.)" + GLOBS + "(?:\\||\\z)"));

  /** What a translator may spell in another way, as German has Strg for Ctrl. */
  private static final Pattern FREE = Pattern.compile("(?<=\\t)" + MODIFIERS + "|^ ");

  /** An argument that is filled by position, and so could not be numbered within one field. */
  private static final Pattern UNNUMBERED = Pattern.compile("%(?!\\d+\\$)[\\d.]{0,6}[a-z]|\\{}");

  static MessageFields of(String message) {
    boolean cut =
        (message.indexOf('\t') >= 0 || message.indexOf('*') >= 0)
            && UNNUMBERED.matcher(message).results().count() < 2;
    return new MessageFields(
        cut
            ? Piece.split(message, FRAME, frame -> Piece.tag(PieceRole.BREAK, frame, ""))
            : List.of(Piece.text(message)));
  }

  boolean hasFrame() {
    return !pieces.stream().allMatch(Piece::isText);
  }

  /** Tells whether a program finds the same shortcut or patterns in a translation. */
  boolean fits(String translation) {
    return frame().equals(of(translation).frame());
  }

  /** Returns what lies between the labels, with any white space before each. */
  private List<String> frame() {
    return pieces.stream()
        .map(
            piece ->
                piece.isText()
                    ? piece.data().replaceFirst("(?s)\\S.*", "")
                    : FREE.matcher(piece.data()).replaceAll(""))
        .toList();
  }
}
