package org.metataxis.formats.markdown;

import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.html.HtmlNames;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** The imports, exports, tags, expressions and comments of MDX. */
final class Jsx {
  /** The most characters of one, so that a stray brace costs little. */
  private static final int LONGEST = 20_000;

  /** What starts an import or an export, which a blank line ends. */
  static final Pattern MODULE =
      Pattern.compile(
          "import\\h++(?:[\"']|[\\w*{].*\\hfrom\\h++[\"']|(?:\\w++,\\h*+)?\\{)"
              + "|export\\h++(?:(?:const|let|var)\\h++\\w++\\h*+=|default\\h++[\\w({]\\w*+[^ \\w]|(?:default\\h++|async\\h++)*function\\h*+\\w*+\\(|[{*])");

  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\R)\\h*+(?:\\R|\\z)");
  private static final Pattern NAME =
      Pattern.compile("</?(?:([A-Za-z][\\w.-]*+)(?=[\\s/>])|(?=>))");
  private static final Pattern QUOTED =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|(?<!\\w)'(?:[^'\\\\\\n]|\\\\.)*+'|`(?s:[^`\\\\]|\\\\.)*+`|/\\*(?s:.*?)\\*/");
  private static final Set<String> CODE =
      Set.of("CodeBlock", "Code", "Mermaid", "pre", "script", "style", "svg");
  private static final int NONE = -1;

  private final MaskedText masked;
  private final String text;

  private Jsx(MaskedText masked) {
    this.masked = masked;
    this.text = masked.original();
  }

  /** Covers those that start outside of code and of formulas, which have braces too. */
  static void cover(MaskedText text, BitSet code, Pattern formula) {
    Jsx jsx = new Jsx(text);
    Matcher formulas = formula.matcher(jsx.text).useTransparentBounds(true);
    for (int at = 0; at < jsx.text.length(); ) {
      if (code.get(at)) {
        at++;
      } else if (jsx.text.charAt(at) == '$' && formulas.region(at, jsx.text.length()).lookingAt()) {
        at = formulas.end();
      } else {
        at = Math.max(at + 1, jsx.coverAt(at));
      }
    }
  }

  /** Covers what starts at an offset, and returns its end. */
  private int coverAt(int start) {
    return switch (text.charAt(start)) {
      case '\\' -> start + 2;
      case '{' -> text.startsWith("{#", start) ? NONE : coverExpression(start);
      case '<' ->
          text.startsWith("<!--", start)
              ? coverSilent(start, after("-->", start))
              : coverTag(start);
      case 'i', 'e' -> start == 0 || text.charAt(start - 1) == '\n' ? coverModule(start) : NONE;
      default -> NONE;
    };
  }

  private int coverModule(int start) {
    if (!MODULE.matcher(text).region(start, text.length()).lookingAt()) {
      return NONE;
    }
    Matcher blank = BLANK_LINE.matcher(text);
    int end = start;
    while (end < text.length() && !blank.region(end, text.length()).lookingAt()) {
      end = Math.max(end + 1, text.charAt(end) == '{' ? endOfExpression(end) : NONE);
    }
    masked.cover(start, UnitBoundary.of(text.substring(start, end)));
    return end;
  }

  private int coverExpression(int start) {
    int end = endOfExpression(start);
    if (text.startsWith("{/*", start)) {
      return coverSilent(start, end);
    }
    if (end != NONE && text.substring(start, end).matches("\\{(['\"]) \\1}")) {
      masked.cover(start, Piece.tag(PieceRole.WRAP, text.substring(start, end), ""));
    } else if (end != NONE) {
      masked.coverWord(start, end);
    }
    return end;
  }

  private int coverSilent(int start, int end) {
    if (end != NONE) {
      masked.cover(start, Piece.tag(PieceRole.POINT, text.substring(start, end), ""));
    }
    return end;
  }

  private int coverTag(int start) {
    Matcher named = NAME.matcher(text).region(start, text.length());
    int end = named.lookingAt() ? endOfTag(named.end()) : NONE;
    if (end == NONE) {
      return NONE;
    }
    String name = Objects.requireNonNullElse(named.group(1), "");
    String tag = text.substring(start, end);
    if (CODE.contains(name) && !tag.startsWith("</") && !tag.endsWith("/>")) {
      end = Math.max(end, after("</" + name + ">", end));
      masked.cover(start, Piece.tag(PieceRole.OBJECT, text.substring(start, end), ""));
    } else {
      masked.cover(start, piece(name, tag, fillsLine(start, end)));
    }
    return end;
  }

  /** A component is a part of a sentence unless its line starts and ends with a tag. */
  private static Piece piece(String name, String tag, boolean fillsLine) {
    if (name.isEmpty() || Character.isLowerCase(name.charAt(0))) {
      return !name.isEmpty() && HtmlNames.isInline(name)
          ? HtmlTags.of(tag, Piece.MARKUP)
          : UnitBoundary.of(tag);
    }
    if (tag.endsWith("/>")) {
      return Piece.tag(PieceRole.OBJECT, tag, "");
    }
    return fillsLine
        ? UnitBoundary.of(tag)
        : Piece.tag(tag.startsWith("</") ? PieceRole.CLOSE : PieceRole.OPEN, tag, name);
  }

  private boolean fillsLine(int start, int end) {
    String before = text.substring(Math.max(0, start - 500), start + 1);
    String after = text.substring(end - 1, Math.min(text.length(), end + 500));
    return before.substring(before.lastIndexOf('\n') + 1).strip().startsWith("<")
        && after.lines().findFirst().orElseThrow().strip().endsWith(">");
  }

  private int endOfTag(int from) {
    int limit = Math.min(text.length(), from + LONGEST);
    for (int at = from; at != NONE && at < limit; ) {
      char c = text.charAt(at);
      if (c == '>') {
        return at + 1;
      }
      at =
          switch (c) {
            case '"', '\'' -> after(String.valueOf(c), at + 1);
            case '{' -> endOfExpression(at);
            default ->
                Character.isLetterOrDigit(c) || " \t\r\n=/-_:.$".indexOf(c) >= 0 ? at + 1 : NONE;
          };
    }
    return NONE;
  }

  private int endOfExpression(int start) {
    int limit = Math.min(text.length(), start + LONGEST);
    Matcher quoted = QUOTED.matcher(text).useTransparentBounds(true);
    int depth = 0;
    for (int at = start; at < limit; at++) {
      char c = text.charAt(at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
      if ("\"'`/".indexOf(c) >= 0 && quoted.region(at, limit).lookingAt()) {
        at = quoted.end() - 1;
      }
    }
    return NONE;
  }

  private int after(String sought, int from) {
    int found = text.indexOf(sought, from);
    return found < 0 ? NONE : found + sought.length();
  }
}
