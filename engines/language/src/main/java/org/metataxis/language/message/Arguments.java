package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.metataxis.language.message.MessageSyntax.Braces;
import org.metataxis.language.message.MessageSyntax.Percent;
import org.metataxis.language.spans.SpanKind;

/** How arguments and escapes are spelled in each syntax. Every repetition is bounded. */
final class Arguments {
  private static final String WIDTH = "(?:\\d{1,3}|(?:\\[\\d{1,2}])?\\*(?:\\d{1,2}\\$)?)";

  /** What stands between the percent sign and the letter of a printf code, but for its flags. */
  private static final String WHICH = "%(?:[1-9]\\d?\\$|\\([\\w .-]{1,40}\\)|<(?!PRI))?";

  private static final String SIZE =
      WIDTH + "?(?:\\." + WIDTH + "?)?(?:\\[\\d{1,2}])?(?:hh|ll|I64|I(?=[du])|[hlLjzq])?";
  private static final String SPECIAL = "#@\\w{1,60}@|t?<PRI\\w{2,8}>|[tT][A-Za-z](?![a-z])|t[dux]";

  /** What stands between braces, with up to two further levels of them. */
  private static final String BRACED =
      "(?:[^{}]{1,300}+|\\{(?:[^{}]{1,300}+|\\{[^{}]{0,300}+}){0,20}+}){0,40}+";

  /** The characters of a word in the scripts that part their words, for use in a class. */
  static final String IN_WORD = "\\w\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}";

  private static final String NOT_AFTER_WORD = "(?<![" + IN_WORD + "])";

  /** An element whose content stays as it is. Its groups are its name and that content. */
  static final String CODE_ELEMENT =
      "<(code|kbd|samp|tt|var|xliff:g)(?:\\s[^<>]{0,500})?>([^<]{0,500}+)</\\1>";

  /** The characters with which a spelling can start. */
  private static final String STARTS = "%{}'$#<[@:_&`";

  /** Where several fit, the first holds. */
  private static final List<Spelled> ALL =
      List.of(
          escape("%%", SpanKind.PRINTF, syntax -> syntax.percent() != Percent.QT),
          argument(
              WHICH + "(?:[-+#0',]{0,4}" + SIZE + "(?:" + SPECIAL + "|[A-Za-z@])| [a-z]{1,30})",
              SpanKind.PRINTF,
              MessageSyntax::formatted),
          escape("%(?<=://\\S{0,300}%)\\p{XDigit}{2}", SpanKind.ESCAPE, syntax -> true),
          // Codes with nothing but punctuation between them spell one date or time.
          argument(
              "%[-_0^#]?[EO]?[A-Za-z](?:[-:./∶]?%[-_0^#]?[EO]?[A-Za-z]){0,9}+",
              SpanKind.PLACEHOLDER, syntax -> syntax.percent() == Percent.DATE),
          named("%[A-Za-z_][\\w.]{1,40}(?<!%l[dux])%(?![\\w%])|%[A-Z][A-Z_]{3,40}"),
          named("%arg\\b|%<\\w{1,40}>[-+#0\\d.]{0,8}[a-z]|%\\d{1,2}![\\w.#*-]{1,8}!"),
          // Prose has "5% of" and "10%ige".
          argument(
              "(?!(?<=\\d)%[a-z]{2})"
                  + WHICH
                  + "(?:"
                  + SPECIAL
                  + "|[-+#0',]{0,4}"
                  + SIZE
                  + "(?:"
                  + SPECIAL
                  + "|[diouxXeEfFgGaAcsSpnmbrqv@]|[wtTUBHC](?![A-Za-z])))",
              SpanKind.PRINTF,
              syntax -> syntax.percent() != Percent.QT),
          named("%L?(?:\\d{1,2}(?:%(?![\\w%]))?|n)"),
          escape("\\{\\{|}}", SpanKind.ESCAPE, syntax -> syntax.braces() == Braces.DOUBLED),
          argument("''\\{\\d+}''", SpanKind.PLACEHOLDER, syntax -> syntax.braces() == Braces.JAVA),
          escape(
              "'[{}#|](?:[^']|''){0,300}+'",
              SpanKind.ESCAPE,
              syntax -> syntax.braces() == Braces.JAVA || syntax.braces() == Braces.ICU),
          named("\\{\\{\\{?[^{}]{1,200}}}}?|\\{%[^{}]{1,200}%}|<%[^<>]{1,200}%>"),
          named("[$#%]\\{" + BRACED + "}|\\{'[^']{1,40}'}|\\{\\w{1,30}(?: \\w{1,30}){1,2}}"),
          code(CODE_ELEMENT),
          named("\\{ {0,2}[$-]?[\\p{L}\\w.\\[\\]-]{0,60} {0,2}(?:[,:!|]" + BRACED + ")?}"),
          named("\\$t?\\((?:[^()]{1,300}+|\\([^()]{0,300}+\\)){1,20}+\\)|\\$\\[\\w{1,40}]"),
          named(
              NOT_AFTER_WORD
                  + "\\$(?:(?![A-Z]{1,3}\\$?\\d)[A-Za-z_]\\w{0,60}+\\$?|\\d(?![.,]?\\d))"),
          named("\\[\\[ ?[\\w.:-]{1,60} ?]]|" + NOT_AFTER_WORD + "__[A-Za-z]\\w{0,60}__"),
          named(
              "@(?:\\.\\w{1,20})?:(?:\\([\\w./-]{1,99}\\)|\\{'[^']{1,99}'}|\\w{1,60}+(?:[./-]\\w{1,60}+){0,20})"),
          code("(?::[\\w.+-]{1,30}){1,3}:`[^`\\n]{1,300}`|``[^`\\n]{1,300}``"),
          // GNU's quotation marks are `these'.
          code("`(?=\\S)(?:[^`'\\n]|'(?![\\s,.:;)])){1,300}+(?<=\\S)`_{0,2}"),
          named(
              NOT_AFTER_WORD
                  + "(?<![:/%)\\]}>.]):[A-Za-z][A-Za-z_\\d]{1,40}+(?![:@/\\p{IsLatin}])"),
          escape(
              "&(?:[a-z]\\w{1,30}|[A-Z](?:uml|acute|grave)|#x?\\p{XDigit}{1,7});",
              SpanKind.ESCAPE,
              syntax -> true));

  private record Spelled(
      Pattern pattern, Predicate<MessageSyntax> applies, Function<String, Part> part) {}

  private Arguments() {}

  private static Spelled named(String pattern) {
    return argument(pattern, SpanKind.PLACEHOLDER, syntax -> true);
  }

  private static Spelled code(String pattern) {
    return argument(pattern, SpanKind.IDENTIFIER, syntax -> true);
  }

  private static Spelled argument(String pattern, SpanKind kind, Predicate<MessageSyntax> applies) {
    return new Spelled(Pattern.compile(pattern), applies, text -> new Part.Argument(text, kind));
  }

  private static Spelled escape(String pattern, SpanKind kind, Predicate<MessageSyntax> applies) {
    return new Spelled(Pattern.compile(pattern), applies, text -> new Part.Escape(text, kind));
  }

  /** Tells at little cost whether a text can have any. */
  static boolean mayBeIn(String text) {
    return text.chars().anyMatch(c -> c != '\'' && STARTS.indexOf(c) >= 0);
  }

  /** Returns the argument or escape that starts at an offset, if any does. */
  static Optional<Found> at(String text, int start, MessageSyntax syntax) {
    if (STARTS.indexOf(text.charAt(start)) < 0) {
      return Optional.empty();
    }
    for (Spelled spelled : ALL) {
      Optional<MatchResult> match =
          spelled.applies.test(syntax)
              ? Found.match(spelled.pattern, text, start)
              : Optional.empty();
      if (match.isPresent()) {
        return Optional.of(
            new Found(start, match.get().end(), List.of(spelled.part.apply(match.get().group()))));
      }
    }
    return Optional.empty();
  }

  /** Returns those that the program fills in, also where they stand in a tag or in code. */
  static List<Found> in(String text, MessageSyntax syntax) {
    List<Found> all = new ArrayList<>();
    for (int at = mayBeIn(text) ? 0 : text.length(); at < text.length(); ) {
      Optional<Found> found =
          at(text, at, syntax)
              .filter(
                  one ->
                      !(one.first() instanceof Part.Argument code
                          && code.kind() == SpanKind.IDENTIFIER));
      found.filter(one -> one.first() instanceof Part.Argument).ifPresent(all::add);
      at = found.isPresent() ? found.get().end() : at + 1;
    }
    return all;
  }
}
