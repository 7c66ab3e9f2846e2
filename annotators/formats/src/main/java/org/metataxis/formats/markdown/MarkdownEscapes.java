package org.metataxis.formats.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.prose.CharacterReferences;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** Keeps the text of one leaf from turning into Markdown, in the source's own spellings. */
final class MarkdownEscapes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}|&#?\\w{1,32};");
  private static final String SYNTAX =
      "[`*\\[\\]~|]|\\\\(?![\\p{L}\\d ])|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|<(?! )|&(?=#?\\w+;)";
  private static final Pattern IN_MARKDOWN = Pattern.compile(SYNTAX);
  private static final Pattern IN_MDX = Pattern.compile(SYNTAX + "|[{}]");
  private static final Pattern BLOCK_START =
      Pattern.compile("\\A(?:\\d{1,9}(?=[.)](?:\\s|\\z))|(?=(?:-+|=+|[+*:])(?:\\s|\\z)|[>#]))");
  private static final Pattern DELIMITER = Pattern.compile("\\*{1,2}|_{1,2}|~{1,2}");

  private static final Pattern MARGIN = Pattern.compile("\\A +|(?<! ) ++\\z");

  private final boolean inTable;
  private final Pattern syntax;
  private final Map<String, String> spellings = new HashMap<>();
  private final BitSet bare = new BitSet();

  /** How far a spelling goes to be read as it is meant. */
  private enum Care {
    /** What the source got away with unescaped stays so, since a site may give it a meaning. */
    USUAL,
    /** All that may be syntax is escaped, and soft line breaks go. */
    ESCAPED,
    /** Besides, emphasis and hard line breaks are HTML, which works wherever it stands. */
    HTML
  }

  MarkdownEscapes(boolean inTable, boolean mdx) {
    this.inTable = inTable;
    this.syntax = mdx ? IN_MDX : IN_MARKDOWN;
  }

  /** Returns the HTML element that a delimiter of emphasis stands for. */
  static String elementOf(String delimiter) {
    return delimiter.startsWith("~") ? "del" : delimiter.length() == 1 ? "em" : "strong";
  }

  /** Resolves the escapes of source text, and notes how it spells its characters. */
  String read(String written) {
    ESCAPE.matcher(written).replaceAll("").chars().filter(c -> c < 0x80).forEach(bare::set);
    return ESCAPE
        .matcher(written)
        .replaceAll(escape -> Matcher.quoteReplacement(resolve(escape.group())));
  }

  private String resolve(String escape) {
    String meant =
        escape.startsWith("&") ? CharacterReferences.meaning(escape) : escape.substring(1);
    if (!meant.matches("[.,()!+ \\p{L}\\d-]")) {
      spellings.put(meant, escape);
    }
    return meant;
  }

  /** Returns the ways to write a translation, the plainest first. */
  List<String> spellings(List<Piece> translation) {
    List<Piece> pieces = withSpacesOutside(translation);
    return Arrays.stream(Care.values()).map(care -> write(pieces, care).strip()).toList();
  }

  /** Emphasis must not start or end with a space. */
  private static List<Piece> withSpacesOutside(List<Piece> given) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : given) {
      boolean spaced = piece.isText() && !piece.data().isBlank();
      pieces.addAll(spaced ? Piece.split(piece.data(), MARGIN, Piece::text) : List.of(piece));
    }
    for (int i = 1; i < pieces.size(); i++) {
      if (isEmphasis(pieces.get(i - 1), PieceRole.OPEN) && isSpace(pieces.get(i))) {
        Collections.swap(pieces, i - 1, i);
        i = Math.max(0, i - 2);
      } else if (isSpace(pieces.get(i - 1)) && isEmphasis(pieces.get(i), PieceRole.CLOSE)) {
        Collections.swap(pieces, i - 1, i);
      }
    }
    return pieces;
  }

  private static boolean isSpace(Piece piece) {
    return piece.role() == PieceRole.LAYOUT || (piece.isText() && piece.data().isBlank());
  }

  private static boolean isEmphasis(Piece piece, PieceRole role) {
    return piece.role() == role && DELIMITER.matcher(piece.data()).lookingAt();
  }

  private String write(List<Piece> pieces, Care care) {
    StringBuilder written = new StringBuilder();
    Set<String> starred = starred(pieces);
    boolean lineStart = !inTable;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      String next;
      if (piece.isText()) {
        next = escape(piece.data(), care);
        boolean beforeLink =
            i + 1 < pieces.size()
                && !pieces.get(i + 1).isText()
                && pieces.get(i + 1).data().startsWith("[");
        next = beforeLink ? next.replaceFirst("(?<!\\\\)!\\z", "\\\\!") : next;
        next = lineStart ? BLOCK_START.matcher(next).replaceFirst("$0\\\\") : next;
      } else {
        next = tag(piece, care, starred.contains(piece.detail()));
      }
      written.append(next);
      lineStart =
          piece.isText() ? lineStart && next.isBlank() : next.matches("(?s).*[\\r\\n][\\s>]*");
    }
    return written.toString();
  }

  private static String tag(Piece piece, Care care, boolean starred) {
    if (isEmphasis(piece, PieceRole.OPEN) || isEmphasis(piece, PieceRole.CLOSE)) {
      // An attribute list may follow the delimiter.
      return DELIMITER
          .matcher(piece.data())
          .replaceFirst(
              found ->
                  care == Care.HTML
                      ? (piece.role() == PieceRole.OPEN ? "<" : "</")
                          + elementOf(found.group())
                          + ">"
                      : starred ? found.group().replace('_', '*') : found.group());
    }
    if (piece.role() == PieceRole.LAYOUT && care != Care.USUAL) {
      return " ";
    }
    return piece.role() == PieceRole.BREAK && care == Care.HTML && !piece.data().startsWith("<")
        ? "<br />"
        : piece.data();
  }

  /** Returns the keys of the underscores that touch a letter, where only stars emphasize. */
  private static Set<String> starred(List<Piece> pieces) {
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      boolean opens = piece.role() == PieceRole.OPEN;
      int outside = opens ? i - 1 : i + 1;
      if (!piece.isText()
          && piece.data().matches("_+")
          && outside >= 0
          && outside < pieces.size()
          && pieces
              .get(outside)
              .data()
              .matches(opens ? "(?s).*[\\p{L}\\d]" : "(?s)[\\p{L}\\d].*")) {
        keys.add(piece.detail());
      }
    }
    return keys;
  }

  private String escape(String text, Care care) {
    BitSet risky = new BitSet();
    syntax.matcher(text).results().forEach(found -> risky.set(found.start()));
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      String character = point == '\n' || point == '\r' ? " " : Character.toString(point);
      boolean needed = risky.get(at) && (care != Care.USUAL || !bare.get(point));
      escaped.append(spellings.getOrDefault(character, needed ? "\\" + character : character));
    }
    return escaped.toString();
  }
}
