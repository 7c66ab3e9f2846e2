package org.metataxis.language.spans;

import java.util.LinkedHashMap;
import java.util.Map;
import org.metataxis.core.surface.Tokenizer;

/** What each kind of span looks like. Every repetition is bounded, so no text takes long. */
final class SpanPatterns {
  /** A letter of a script in which a span must be a word of its own. */
  private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{M}]";

  private static final String START = "(?<![" + LETTER + "\\d_])";
  private static final String END = "(?![" + LETTER + "\\d_])";

  /** The rest of a path or an address, without the punctuation of the sentence around it. */
  private static final String REST =
      "(?:[" + LETTER + "\\w./\\\\~%@+*=&?#:$-]{0,500}[" + LETTER + "\\w/\\\\*=])?";

  private static final String NAME = "[A-Za-z_]\\w{0,60}+";
  private static final String CELL = "\\$?[A-Z]{1,3}\\$?\\d{1,7}";

  /** What stands between braces, with up to two further levels of them. */
  private static final String BRACED =
      "(?:[^{}]{1,300}+|\\{(?:[^{}]{1,300}+|\\{[^{}]{0,300}+\\}){0,20}+\\}){0,40}+";

  private SpanPatterns() {}

  /** Returns the pattern of each kind. Where several match, the first holds. */
  static Map<SpanKind, String> inOrder() {
    Map<SpanKind, String> patterns = new LinkedHashMap<>();
    patterns.put(SpanKind.ADDRESS, address());
    patterns.put(SpanKind.TAG, tag());
    patterns.put(SpanKind.PLACEHOLDER, placeholder());
    patterns.put(SpanKind.PRINTF, PrintfCodes.CODE);
    patterns.put(SpanKind.PATH, path());
    patterns.put(SpanKind.ESCAPE, escape());
    patterns.put(SpanKind.OPTION, option());
    patterns.put(SpanKind.VERSION, version());
    patterns.put(SpanKind.IDENTIFIER, identifier());
    patterns.put(SpanKind.NUMBER, number());
    patterns.put(SpanKind.OPERATOR, operator());
    return patterns;
  }

  private static String address() {
    return either(
        START + "(?:" + Tokenizer.ADDRESS + ")",
        START + "[a-z][a-z0-9+]{1,15}://" + REST,
        START
            + "(?:[a-z0-9-]{1,63}\\.){1,8}(?:com|org|net|edu|gov|io|info|eu|uk|de|fr|cn|jp)(?::\\d{1,5})?(?:/"
            + REST
            + "|"
            + END
            + "(?!\\.\\w))");
  }

  private static String tag() {
    return either("</?[A-Za-z][\\w:-]{0,40}(?:\\s[^<>=]{0,80}=[^<>]{0,500})? ?/?>");
  }

  private static String placeholder() {
    return either(
        "\\{\\{\\{?[^{}]{1,200}\\}\\}\\}?",
        "\\{%[^{}]{1,200}%\\}|<%[^<>]{1,200}%>|%<\\w{1,40}>[a-z]",
        "[$#%]\\{" + BRACED + "\\}",
        "\\{ ?\\$?[\\w.\\[\\]-]{0,60} ?(?:[,:!]" + BRACED + ")?\\}",
        "\\$\\([\\w .-]{1,60}\\)|\\$\\[\\w{1,40}\\]",
        START + "\\$(?![A-Z]{1,3}\\$?\\d)[A-Za-z_]\\w{0,60}+(?:\\$|/" + REST + ")?",
        START + "\\$(?:[@*#?]|\\d(?![.,]?\\d))",
        "%[A-Z_][A-Z\\d_]{1,40}%|%[A-Z][A-Z_]{3,40}",
        // Qt's arguments, unless the digits are the width of a printf code such as %04X.
        "(?<!\\d)(?=%L?\\d)(?!(?:"
            + PrintfCodes.CODE
            + ")(?![A-Za-z]))%L?\\d{1,2}(?![\\d$a-z]|\\.\\d)",
        "(?<!\\S):[a-z_]{2,40}" + END,
        START + "@[A-Za-z_]\\w{1,40}(?:@|[\\w-]{0,40}+/\\w" + REST + ")?");
  }

  private static String path() {
    return either(
        START
            + "(?:[A-Za-z]:|\\\\\\\\\\w[\\w.-]{0,60})\\\\(?:[\\w.-]{1,60}(?: [A-Z(][\\w()]{0,30}){0,3}\\\\){0,30}"
            + REST,
        "(?<![^\\s\"'(\\[=:\\P{ASCII}])(?<!" + LETTER + ")(?:~|\\.{1,2})?/[\\w.~]" + REST,
        START + "(?:[\\w.-]{1,60}+/){1,30}+[\\w*-]{0,60}(?:\\.[a-z]|_)" + REST,
        "(?<![\\w.])\\*?\\.[a-z][\\w-]{0,20}+(?<=\\*\\.\\w|\\w\\w)(?:\\.\\w{1,8}){0,3}" + END,
        START
            + "(?:\\w[\\w-]{1,60}+|\\w(?=\\.[a-z]{3}))(?:\\.[\\w-]{1,60}){0,12}\\.[a-z]\\w{0,40}+(?![\\w(])"
            + END,
        START + "[A-Z][A-Z\\d_]{1,40}\\.[A-Z]{2,4}" + END);
  }

  private static String escape() {
    return either(
        "\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|[0-7]{1,3})",
        "(?<=\\S)\\\\[nrt]|\\\\[nrt](?![a-z])|\\\\[A-Za-z_]{1,30}\\+?|\\\\\\p{Punct}",
        "&(?:[A-Za-z]\\w{1,30}|#x?\\p{XDigit}{1,7});");
  }

  private static String option() {
    return either(
        "(?<![\\p{L}\\d_)\\]%-])(?:--[A-Za-z][\\w-]{0,60}+|-[A-Z?]{1,8}+(?![a-z])|-X\\w{1,30}|(?<!(?:und|oder|bzw\\.|sowie) )-[a-z][\\w-]{0,40}+)(?:=[\\w/]"
            + REST
            + ")?"
            + END);
  }

  private static String version() {
    return either(
        START
            + "(?:v\\d{1,9}(?:\\.\\d{1,9}){0,5}|\\d{1,9}(?:\\.\\d{1,9}){2,5}|\\d{1,9}\\.\\d{1,9}(?=-?(?:rc|alpha|beta|dev|SNAPSHOT)))(?:[-+~]?(?:[a-z]{1,8}\\.?\\d{1,9}|rc|alpha|beta|dev|SNAPSHOT)|[-+~]\\d{1,9}){0,4}"
            + END);
  }

  private static String identifier() {
    return either(
        START + NAME + "(?:(?:\\.|::|->)" + NAME + "){0,12}\\(\\)",
        START + NAME + "(?:(?:::|->)" + NAME + "){1,12}",
        START + "[a-z]{2,30}(?:\\." + NAME + "){2,12}",
        START + "(?:[A-Za-z\\d]{1,60}+_|__|_[a-z])\\w{1,80}+" + END,
        START + "(?:[a-z]{2,30}[A-Z]|(?:[A-Z][a-z]{1,20}){2}[A-Z])[A-Za-z\\d]{0,60}+" + END,
        START + "(?:[A-Za-z]\\+\\+|[A-Z]#|0x\\p{XDigit}{1,32})" + END,
        START + CELL + "(?::" + CELL + ")?" + END,
        "(?<=[\\p{L}\\ufffc])\\+(?:F\\d{1,2}|[A-Z\\d])" + END);
  }

  private static String number() {
    return either(
        "(?<![)\\]%.,-])"
            + START
            + "(?:[-+−±]\\d{1,30}(?:[.,]\\d{1,30}){0,9}|(?<![^\\s(\\[=])[-+−]?\\.\\d{1,30})(?:[eE][-+]?\\d{1,4})?(?!\\d)",
        START + "\\d{1,30}(?:\\.\\d{1,30})?[eE][-+]\\d{1,4}");
  }

  private static String operator() {
    return either(
        "[=<>+|]{3,40}|[<>!=]==?|<>|[-=]>|<-|&&|\\|\\||[-+*/:]=|::|<<|>>|\\+\\+|[=<>+|≤≥≠]");
  }

  private static String either(String... alternatives) {
    return String.join("|", alternatives);
  }
}
