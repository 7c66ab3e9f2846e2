package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * Finds the tags in a message: those of HTML and its kin, blocks of templates, Markdown,
 * reStructuredText, terminals.
 */
final class InlineMarkup {
  private static final String ATTRIBUTES =
      "(?:\\s[^<>=]{0,80}=(?:[^<>]|(?<=%)<\\w{1,20}>){0,900}+)?";
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)(\\w[\\w:.-]{0,40}+)"
              + ATTRIBUTES
              + "\\s?/?>|\\[(/?)([a-z]{1,12})(?:=[^\\[\\]]{1,300})?]|\\{([/#]?)([A-Za-z]\\w{0,30})}"
              + "|\\{(%-? ?end|%-? ?|\\{[#/^])(\\w{1,30})[^{}]{0,200}}}?");
  private static final Pattern CODE = Pattern.compile(Arguments.CODE_ELEMENT);
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("(?is)<(br|hr|img|wbr)\\b.*|<.*/>");
  private static final Pattern TERMINAL = Pattern.compile("\\e\\[([\\d;]{0,20})[A-Za-z]");
  private static final Pattern RESET = Pattern.compile("0*|2[2-9]|[34]9");
  private static final Pattern CLOSING = Pattern.compile("[<\\[{]\\{?/|\\{%-? ?end");
  private static final String STARTS = "<[{*~_`:!\u001b";

  /** Markup whose groups are its opening, the text that it encloses, and its closing. */
  private static final List<Pattern> ENCLOSING =
      Stream.of(
              "(\\*\\*\\*?|~~)(?=[^\\s*.,/])(.{1,500}?)(?<=[^\\s*])(\\1)",
              "(?<!["
                  + Arguments.IN_WORD
                  + "*%/.\\\\])(\\*)(?=[^\\s*.,/)])([^*\\n]{1,300})(?<=[^\\s/.(\\\\])(\\*)(?!["
                  + Arguments.IN_WORD
                  + "*])",
              "(?<!["
                  + Arguments.IN_WORD
                  + "\\\\])(__?)(?=\\p{L})([^_\\n]{1,300})(?<=\\p{L})(\\1)(?!["
                  + Arguments.IN_WORD
                  + "])",
              "(!?\\[)([^\\[\\]\\n]{1,300})(]\\((?:[^()\\s]|\\([^()\\s]{0,99}\\)){1,500}+(?: \"[^\"]{0,200}\")?\\))",
              "((?::[\\w.+-]{1,30}){1,3}:`)([^`<]{1,300})( <[^`<>]{1,300}>`)",
              "(:(?:guilabel|menuselection|dfn|emphasis|strong):`)([^`]{1,300})(`)",
              "(`)([^`<]{1,300})( <[^`<>]{1,500}>`__?)")
          .map(Pattern::compile)
          .toList();

  private final MessageSyntax syntax;
  private final Set<String> opened = new HashSet<>();
  private final Set<String> closed = new HashSet<>();

  /** Prepares for the parts of a whole message, in any of which a tag may have its partner. */
  InlineMarkup(String text, MessageSyntax syntax) {
    this.syntax = syntax;
    if (text.indexOf('/') >= 0 || text.contains("{%")) {
      TAG.matcher(text).results().forEach(tag -> (closes(tag) ? closed : opened).add(nameOf(tag)));
    }
  }

  private static boolean closes(MatchResult tag) {
    return CLOSING.matcher(tag.group()).lookingAt();
  }

  private static String nameOf(MatchResult tag) {
    int group =
        IntStream.of(2, 4, 6, 8).filter(name -> tag.group(name) != null).findFirst().orElseThrow();
    return tag.group().charAt(0) + tag.group(group).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the markup that starts at an offset of a stretch of the message, if any does.
   *
   * @param reader reads what a pair encloses
   */
  Optional<Found> at(String stretch, int start, Function<String, List<Part>> reader) {
    if (STARTS.indexOf(stretch.charAt(start)) < 0) {
      return Optional.empty();
    }
    return one(CODE, stretch, start, code -> Optional.of(code(code)))
        .or(() -> one(TAG, stretch, start, this::tag))
        .or(() -> one(TERMINAL, stretch, start, code -> Optional.of(terminal(code))))
        .or(
            () ->
                ENCLOSING.stream()
                    .flatMap(pattern -> Found.match(pattern, stretch, start).stream())
                    .filter(pair -> !pair.group().matches("__\\w+__"))
                    .findFirst()
                    .map(pair -> enclosing(pair, reader)));
  }

  private static Optional<Found> one(
      Pattern pattern, String stretch, int start, Function<MatchResult, Optional<Part>> meaning) {
    return Found.match(pattern, stretch, start)
        .flatMap(
            match ->
                meaning.apply(match).map(part -> new Found(start, match.end(), List.of(part))));
  }

  /** An argument in such an element is translated as if it stood bare. */
  private Part code(MatchResult element) {
    String content = element.group(2);
    List<Found> inside = Arguments.in(content, syntax);
    return inside.size() == 1
            && inside.get(0).first() instanceof Part.Argument bare
            && bare.written().equals(content)
        ? new Part.Argument(element.group(), content, bare.kind())
        : new Part.Argument(element.group(), SpanKind.IDENTIFIER);
  }

  /** What has no partner and no attribute may be a word in brackets, as in a command's usage. */
  private Optional<Part> tag(MatchResult tag) {
    String written = tag.group();
    String name = nameOf(tag);
    if (EMPTY_ELEMENT.matcher(written).matches()) {
      Piece piece = HtmlTags.of(written, Piece.MARKUP);
      return Optional.of(
          piece.role() == PieceRole.BREAK || name.equals("<wbr")
              ? new Part.Tag(piece)
              : new Part.Argument(written, SpanKind.PLACEHOLDER));
    }
    if (opened.contains(name) && closed.contains(name)) {
      boolean kept = HtmlTags.of(written, Piece.MARKUP).role() == PieceRole.OPEN_VERBATIM;
      PieceRole opening = kept ? PieceRole.OPEN_VERBATIM : PieceRole.OPEN;
      return Optional.of(
          new Part.Tag(Piece.tag(closes(tag) ? PieceRole.CLOSE : opening, written, name)));
    }
    return written.startsWith("<") && (closes(tag) || written.contains("="))
        ? Optional.of(new Part.Argument(written, SpanKind.TAG))
        : Optional.empty();
  }

  private static Part terminal(MatchResult code) {
    PieceRole colour = RESET.matcher(code.group(1)).matches() ? PieceRole.CLOSE : PieceRole.OPEN;
    PieceRole role = code.group().endsWith("m") ? colour : PieceRole.POINT;
    return new Part.Tag(Piece.tag(role, code.group(), "colour"));
  }

  private static Found enclosing(MatchResult pair, Function<String, List<Part>> reader) {
    List<Part> parts = new ArrayList<>();
    parts.add(new Part.Tag(Piece.tag(PieceRole.OPEN, pair.group(1), pair.group(1))));
    parts.addAll(reader.apply(pair.group(2)));
    parts.add(new Part.Tag(Piece.tag(PieceRole.CLOSE, pair.group(3), pair.group(1))));
    return new Found(pair.start(), pair.end(), parts);
  }
}
