package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.language.message.MessageSyntax.Braces;
import org.metataxis.language.message.MessageSyntax.Percent;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.SpanKind;

/** The arguments of a sentence that the program fills in by their order. */
final class Positions {
  private static final Pattern EMPTY_BRACES = Pattern.compile("\\{(?:[:!].*)?}");
  private static final Pattern NUMBERED = Pattern.compile("%(\\d+\\$|<[^P]|[^\\[]*\\[).*|\\{\\d.*");

  private final MessageSyntax syntax;

  /** For each part, and for the end, how many values the parts before it take. */
  private final int[] before;

  private final boolean numberable;

  Positions(List<Part> parts, MessageSyntax syntax) {
    this.syntax = syntax;
    before = new int[parts.size() + 1];
    List<Part.Argument> all = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Part.Argument> own = argumentsIn(Parts.code(parts.get(i)), syntax);
      before[i + 1] = before[i] + own.stream().mapToInt(Positions::valuesOf).sum();
      all.addAll(own);
    }
    List<Part.Argument> ordered = all.stream().filter(one -> valuesOf(one) > 0).toList();
    boolean printf = ordered.stream().allMatch(one -> one.kind() == SpanKind.PRINTF);
    boolean braces = ordered.stream().noneMatch(one -> one.kind() == SpanKind.PRINTF);
    numberable =
        printf
            ? (syntax.percent() == Percent.POSIX || syntax.percent() == Percent.GO)
                && all.stream()
                    .noneMatch(
                        one ->
                            one.kind() == SpanKind.PRINTF
                                && NUMBERED.matcher(one.written()).matches())
            : braces
                && syntax.braces() == Braces.DOUBLED
                && all.stream().noneMatch(one -> NUMBERED.matcher(one.written()).matches());
  }

  private static List<Part.Argument> argumentsIn(String code, MessageSyntax syntax) {
    return Arguments.in(code, syntax).stream().map(one -> (Part.Argument) one.first()).toList();
  }

  /** Tells whether a spelling shows that its message goes through printf. */
  static boolean hasPrintf(String code, MessageSyntax syntax) {
    return argumentsIn(code, syntax).stream()
        .anyMatch(one -> one.kind() == SpanKind.PRINTF && !one.written().equals("%n"));
  }

  /** Returns how many values an argument takes by its order. */
  static int valuesOf(Part.Argument argument) {
    if (argument.kind() == SpanKind.PRINTF) {
      return PrintfCodes.arguments(argument.written());
    }
    return EMPTY_BRACES.matcher(argument.written()).matches() ? 1 : 0;
  }

  /** Tells whether a part takes a value by its order. */
  boolean takesValues(int part) {
    return before[part + 1] > before[part];
  }

  /** Tells whether the parts may change their order, at the price of numbers. */
  boolean isNumberable() {
    return numberable;
  }

  /** Returns a spelling of a part with numbers as POSIX or Python has them. */
  String numbered(String code, int part) {
    StringBuilder numbered = new StringBuilder();
    int taken = before[part];
    int reached = 0;
    for (Found found : Arguments.in(code, syntax)) {
      Part.Argument argument = (Part.Argument) found.first();
      String own = argument.written();
      if (valuesOf(argument) > 0) {
        own =
            argument.kind() == SpanKind.PRINTF
                ? PrintfCodes.numbered(own, taken)
                : "{" + taken + own.substring(1);
      }
      numbered.append(code, reached, found.start()).append(own);
      taken += valuesOf(argument);
      reached = found.end();
    }
    return numbered.append(code, reached, code.length()).toString();
  }

  /** The same in the message's own syntax. Go has the number last. */
  String numberedForWriting(String code, int part) {
    String numbered = numbered(code, part);
    return syntax.percent() == Percent.GO
        ? numbered
            .replaceAll("\\*(\\d+)\\$", "[$1]*")
            .replaceAll("%(\\d+)\\$([^A-Za-z]*)", "%$2[$1]")
        : numbered;
  }
}
