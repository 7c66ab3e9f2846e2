package org.metataxis.formats.splice;

import com.vladsch.flexmark.util.sequence.Html5Entities;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** Keeps the text of one unit from turning into Markdown, in the source's own spellings. */
final class MarkdownEscapes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}|&#?\\w{1,32};");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "[`*\\[\\]~|]|\\\\(?![\\p{L}\\d ])|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|<(?! )|&(?=#?\\w+;)");
  private static final Pattern BLOCK_START =
      Pattern.compile("\\A\\h*(?:\\d{1,9}(?=[.)](?:\\s|\\z))|(?=(?:#+|-+|=+|[+*])(?:\\s|\\z)|>))");

  private final boolean inTable;
  private final Map<String, String> spellings = new HashMap<>();
  private final StringBuilder bare = new StringBuilder();

  MarkdownEscapes(boolean inTable) {
    this.inTable = inTable;
  }

  /** Resolves the escapes of source text, and notes how it spells its characters. */
  String read(String written) {
    bare.append(ESCAPE.matcher(written).replaceAll(""));
    return ESCAPE
        .matcher(written)
        .replaceAll(escape -> Matcher.quoteReplacement(resolve(escape.group())));
  }

  private String resolve(String escape) {
    String meant =
        escape.startsWith("&") ? Html5Entities.entityToString(escape) : escape.substring(1);
    if (!meant.matches("[.,()!+-]")) {
      spellings.put(meant, escape);
    }
    return meant;
  }

  String write(List<Piece> pieces) {
    StringBuilder written = new StringBuilder();
    Set<String> starred = starred(pieces);
    boolean lineStart = !inTable;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.isText()) {
        String text = escape(piece.data());
        boolean beforeLink = i + 1 < pieces.size() && pieces.get(i + 1).data().startsWith("[");
        text = beforeLink ? text.replaceFirst("!\\z", "\\\\!") : text;
        written.append(lineStart ? BLOCK_START.matcher(text).replaceFirst("$0\\\\") : text);
      } else {
        written.append(
            starred.contains(piece.detail()) ? piece.data().replace('_', '*') : piece.data());
      }
      lineStart = !piece.isText() && piece.data().matches("(?s).*[\\r\\n][\\s>]*");
    }
    return written.toString();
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

  /** What the source got away with unescaped stays so, since an extension may give it a meaning. */
  private String escape(String text) {
    BitSet risky = new BitSet();
    SYNTAX.matcher(text).results().forEach(found -> risky.set(found.start()));
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      String character = Character.toString(text.codePointAt(at));
      boolean needed = risky.get(at) && bare.indexOf(character) < 0;
      escaped.append(spellings.getOrDefault(character, needed ? "\\" + character : character));
    }
    return escaped.toString();
  }
}
