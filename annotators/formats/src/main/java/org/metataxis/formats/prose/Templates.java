package org.metataxis.formats.prose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** The expressions and statements of Liquid, Jinja, Hugo, Handlebars, ERB and PHP in a page. */
public final class Templates {
  private static final Pattern TAG =
      Pattern.compile(
          String.join(
              "|",
              "\\{\\{" + upTo("\\}\\}|\\{\\{") + "\\}\\}\\}?",
              "\\{%" + upTo("%\\}|\\{%") + "%\\}",
              "\\{#\\s" + upTo("#\\}|\\{#") + "#\\}",
              "<%" + upTo("%>|<%") + "%>",
              "<\\?(?:php\\b|=)(?s:(?!\\?>|<\\?).)*+\\?>"));

  /** A Liquid or Jinja statement, or a Hugo shortcode. */
  private static final Pattern NAMED =
      Pattern.compile("(?:\\{%[-+]?|\\{\\{[<%])\\s*+(?<closing>end|/\\s*+)?(?<name>[\\w./-]++)");

  /** What opens, continues or ends a branch or a loop, or shows nothing. */
  private static final Pattern CONTROL =
      Pattern.compile(
          "\\{%[-+]?\\s*+(?:els\\w+|elif|when|assign|set)\\b|\\{#|<%(?!=)|<\\?php|\\{\\{[#/^!]"
              + "|\\{\\{-?\\s*+(?:/\\*|(?:if|else|end|range|with|define|block)\\s|(?:else|end)\\}\\})");

  /** The statements and shortcodes whose content is code. */
  private static final Set<String> CODE =
      Set.of(
          "highlight comment code codeblock code-toggle mermaid math katex schema javascript stylesheet"
              .split(" "));

  private Templates() {}

  /** A tag holds no blank line and no backtick, so a stray brace swallows no paragraph or code. */
  private static String upTo(String end) {
    return "(?:(?!" + end + "|\\n\\h*+\\r?\\n)[^`]){0,4000}+";
  }

  /**
   * Covers them all.
   *
   * @param inCode tells the offsets at which none starts
   */
  public static void cover(MaskedText text, IntPredicate inCode) {
    List<Tag> tags =
        TAG.matcher(text.original())
            .results()
            .filter(found -> !inCode.test(found.start()))
            .map(Tag::of)
            .toList();
    Set<String> closed =
        tags.stream().filter(Tag::closes).map(Tag::name).collect(Collectors.toSet());
    coverCode(tags, text);
    for (Tag tag : tags) {
      String written = tag.written();
      boolean paired = closed.contains(tag.name());
      if (paired && (tag.name().equals("raw") || written.startsWith("{{"))) {
        PieceRole role = tag.closes() ? PieceRole.CLOSE : PieceRole.OPEN;
        text.cover(tag.start(), Piece.tag(role, written, "{" + tag.name()));
      } else if (paired || CONTROL.matcher(written).lookingAt()) {
        text.cover(tag.start(), UnitBoundary.of(written));
      } else if (tag.name().isEmpty()) {
        text.coverWord(tag.start(), tag.end());
      } else {
        text.cover(tag.start(), Piece.tag(PieceRole.VARIABLE, written, ""));
      }
    }
  }

  private static void coverCode(List<Tag> tags, MaskedText text) {
    Map<String, Tag> open = new HashMap<>();
    for (Tag tag : tags) {
      if (CODE.contains(tag.name()) && !tag.closes()) {
        open.put(tag.name(), tag);
      } else if (tag.closes() && open.containsKey(tag.name())) {
        int start = open.remove(tag.name()).start();
        text.cover(start, UnitBoundary.of(text.original().substring(start, tag.end())));
      }
    }
  }

  /** A tag. Only a statement or a shortcode has a name. */
  private record Tag(int start, String written, String name, boolean closes) {
    static Tag of(MatchResult found) {
      Matcher named = NAMED.matcher(found.group());
      return named.lookingAt()
          ? new Tag(
              found.start(), found.group(), named.group("name"), named.group("closing") != null)
          : new Tag(found.start(), found.group(), "", false);
    }

    int end() {
      return start + written.length();
    }
  }
}
