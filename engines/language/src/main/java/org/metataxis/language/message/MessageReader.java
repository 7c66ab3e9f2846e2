package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.language.message.MessageSyntax.Braces;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** Takes a message apart. What is not well-formed in its syntax is text. */
final class MessageReader {
  private static final int DEEPEST = 20;
  private static final Pattern HEAD =
      Pattern.compile(
          "\\{\\s*([\\w.]+)\\s*,\\s*(plural|selectordinal|select|choice)\\s*,(\\s*offset:\\s*\\d+)?");
  private static final Pattern SELECTOR = Pattern.compile("\\s*+[^\\s{}]++\\s*+\\{");
  private static final Pattern LIMIT = Pattern.compile("[,|]?\\s*+[-\\d.∞E]++\\s*+[#<≤]");
  private static final Pattern QUOTED = Pattern.compile("''|'[{}#|](?:[^']|''){0,300}+'");

  /** An address or a path with arguments in it, which must not be torn apart. */
  private static final Pattern LOCATOR =
      Pattern.compile(
          "(?:(?<![A-Za-z])[a-z][a-z0-9+]{1,15}://|(?<![^\\s\"'(=])[~.]{0,2}/)"
              + "(?=[\\w./~@+=&?#:-]{0,300}+[%{$])"
              + "(?:%\\(\\w{1,40}\\)|\\{\\{\\w{1,40}}}|\\{\\w{0,40}}|[\\w./~@+=&?#:%$*-]){1,300}(?<![.:?%$])");

  private final MessageSyntax syntax;
  private final InlineMarkup markup;

  /**
   * Where a stretch stands in the message.
   *
   * @param number what {@code #} stands for there
   */
  private record Scope(int depth, Part.@Nullable Argument number) {
    Scope inner() {
      return new Scope(depth + 1, number);
    }
  }

  private MessageReader(String message, MessageSyntax syntax) {
    this.syntax = syntax;
    this.markup = new InlineMarkup(message, syntax);
  }

  /** Returns the parts of a message whose syntax is settled. */
  static List<Part> read(String message, MessageSyntax syntax) {
    MessageReader reader = new MessageReader(message, syntax);
    Scope top = new Scope(0, null);
    if (!syntax.bars()) {
      return reader.parts(message, top);
    }
    List<Part.Branch> branches = new ArrayList<>();
    for (String one : Bars.split(message)) {
      int start = Bars.leadEnd(one);
      branches.add(
          new Part.Branch(one.substring(0, start), reader.parts(one.substring(start), top)));
    }
    return List.of(new Part.Branches(Part.Branching.BARS, "", "", branches, ""));
  }

  private List<Part> parts(String text, Scope scope) {
    List<Part> parts = new ArrayList<>();
    boolean hasSlash = text.indexOf('/') >= 0;
    int reached = 0;
    for (int at = 0; at < text.length(); ) {
      Optional<Found> found = syntaxAt(text, at, scope);
      if (found.isEmpty() && hasSlash) {
        found = locator(text, at);
      }
      if (found.isPresent()) {
        parts.add(new Part.Text(text.substring(reached, at)));
        parts.addAll(found.get().parts());
        reached = found.get().end();
      }
      at = Math.max(reached, at + Character.charCount(text.codePointAt(at)));
    }
    parts.add(new Part.Text(text.substring(reached)));
    return Parts.joined(List.of(parts));
  }

  private Optional<Found> syntaxAt(String text, int at, Scope scope) {
    int c = text.codePointAt(at);
    if (Character.isLetterOrDigit(c) || c == ' ') {
      return Optional.empty();
    }
    if (c == '#' && scope.number != null) {
      return Optional.of(new Found(at, at + 1, List.of(scope.number)));
    }
    if (Character.getType(c) == Character.SURROGATE) {
      Piece half = Piece.tag(PieceRole.POINT, Character.toString(c), "");
      return Optional.of(new Found(at, at + 1, List.of(new Part.Tag(half))));
    }
    Optional<Found> nested =
        scope.depth >= DEEPEST
            ? Optional.empty()
            : branches(text, at, scope.inner())
                .or(() -> markup.at(text, at, enclosed -> parts(enclosed, scope.inner())));
    return nested.or(() -> Arguments.at(text, at, syntax)).or(() -> apostrophe(text, at));
  }

  private Optional<Found> apostrophe(String text, int at) {
    boolean quotes = syntax.braces() == Braces.JAVA || syntax.braces() == Braces.ICU;
    return quotes && text.startsWith("''", at)
        ? Optional.of(new Found(at, at + 2, List.of(new Part.Text("'"))))
        : Optional.empty();
  }

  private static Optional<Found> locator(String text, int at) {
    return Found.match(LOCATOR, text, at)
        .map(
            match -> {
              SpanKind kind = match.group().contains("://") ? SpanKind.ADDRESS : SpanKind.PATH;
              return new Found(at, match.end(), List.of(new Part.Argument(match.group(), kind)));
            });
  }

  private Optional<Found> branches(String text, int at, Scope scope) {
    MatchResult head = text.charAt(at) == '{' ? Found.match(HEAD, text, at).orElse(null) : null;
    int end = head == null ? -1 : next('}', text, at + 1);
    if (head == null || end < 0) {
      return Optional.empty();
    }
    Part.Branching kind =
        switch (head.group(2)) {
          case "plural" -> Part.Branching.PLURAL;
          case "selectordinal" -> Part.Branching.ORDINAL;
          case "select" -> Part.Branching.SELECT;
          default -> Part.Branching.CHOICE;
        };
    // With an offset, nothing but # can spell the number.
    String number = head.group(3) == null ? "{" + head.group(1) + "}" : "#";
    Scope inner =
        kind.counts()
            ? new Scope(scope.depth, new Part.Argument("#", number, SpanKind.PLACEHOLDER))
            : scope;
    String content = text.substring(head.end(), end);
    boolean choice = kind == Part.Branching.CHOICE;
    List<Part.Branch> branches = choice ? choices(content, inner) : selections(content, inner);
    String tail = (choice ? "" : content.substring(content.stripTrailing().length())) + "}";
    Part all = new Part.Branches(kind, head.group(1), head.group(), branches, tail);
    return branches.isEmpty()
        ? Optional.empty()
        : Optional.of(new Found(at, end + 1, List.of(all)));
  }

  /** Reads ICU's branches, and returns none unless all are sound. */
  private List<Part.Branch> selections(String content, Scope scope) {
    List<Span> bodies = new ArrayList<>();
    for (int at = 0, length = content.stripTrailing().length(); at < length; ) {
      int start = Found.match(SELECTOR, content, at).map(MatchResult::end).orElse(-1);
      int end = start < 0 ? -1 : next('}', content, start);
      if (end < 0) {
        return List.of();
      }
      bodies.add(new Span(start, end));
      at = end + 1;
    }
    List<Part.Branch> branches = new ArrayList<>();
    int reached = 0;
    for (Span body : bodies) {
      branches.add(
          new Part.Branch(
              content.substring(reached, body.start()),
              parts(content.substring(body.start(), body.end()), scope)));
      reached = body.end() + 1;
    }
    return branches;
  }

  /** ChoiceFormat takes off one level of quotes, and only what has a brace is a message again. */
  private List<Part.Branch> choices(String content, Scope scope) {
    List<Part.Branch> branches = new ArrayList<>();
    for (int at = 0; at < content.length(); ) {
      int start = Found.match(LIMIT, content, at).map(MatchResult::end).orElse(-1);
      if (start < 0) {
        return List.of();
      }
      int end = next('|', content + "|", start);
      end = end < 0 ? content.length() : end;
      String body = content.substring(start, end).replaceAll("'('?)", "$1");
      branches.add(
          new Part.Branch(
              content.substring(at, start),
              parts(body.contains("{") ? body : body.replace("'", "''"), scope)));
      at = end;
    }
    return branches;
  }

  /** Returns where a character next stands outside of braces and quotes, or -1. */
  private int next(char wanted, String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == wanted && depth == 0) {
        return at;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      at = c == '\'' ? afterQuote(text, at) : at + 1;
    }
    return -1;
  }

  private int afterQuote(String text, int at) {
    return syntax.braces() == Braces.JAVA
        ? Math.max(at, text.indexOf('\'', at + 1)) + 1
        : Found.match(QUOTED, text, at).map(MatchResult::end).orElse(at + 1);
  }
}
