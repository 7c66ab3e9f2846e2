package org.metataxis.language.unit;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The roles of HTML's inline tags, which Markdown and subtitles have too. */
public final class HtmlTags {
  /** The pattern of how the class of a font starts that draws a word as a picture. */
  public static final String ICON_CLASS = "material-(?:icons|symbols)";

  private static final Pattern NAME = Pattern.compile("</?([A-Za-z][A-Za-z0-9:-]*)");
  private static final Pattern UNTRANSLATED =
      Pattern.compile(
          "(?i)\\s(translate\\s*=\\s*[\"']?no\\b|class\\s*=\\s*[\"']?[\\w\\s-]*\\b(notranslate|"
              + ICON_CLASS
              + ")\\b)");
  private static final Set<String> CODE =
      Set.of("code", "kbd", "samp", "tt", "var", "rt", "rp", "math", "svg", "script", "style");
  private static final Set<String> OBJECTS = Set.of("img", "input");

  private HtmlTags() {}

  /** Returns a tag as a piece, whose key is the element's name. */
  public static Piece of(String tag, int id) {
    Matcher found = NAME.matcher(tag);
    String name = found.lookingAt() ? found.group(1).toLowerCase(Locale.ROOT) : "";
    return new Piece(roleOf(tag, name), tag, name, id);
  }

  private static PieceRole roleOf(String tag, String name) {
    if (name.equals("br")) {
      return PieceRole.BREAK;
    }
    if (OBJECTS.contains(name)) {
      return PieceRole.OBJECT;
    }
    if (name.isEmpty() || name.equals("wbr")) {
      return PieceRole.POINT;
    }
    if (tag.startsWith("</")) {
      return PieceRole.CLOSE;
    }
    return CODE.contains(name) || UNTRANSLATED.matcher(tag).find()
        ? PieceRole.OPEN_VERBATIM
        : PieceRole.OPEN;
  }
}
