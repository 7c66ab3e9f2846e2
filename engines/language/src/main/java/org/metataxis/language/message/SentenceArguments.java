package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.metataxis.language.message.MessageSyntax.Percent;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;

/** The arguments in a sentence of which no catalog tells the syntax. */
public final class SentenceArguments {
  private static final Pattern POSITION = Pattern.compile("(?<=[%*])\\d+\\$");

  private SentenceArguments() {}

  /** Returns them as protected spans. Those that cannot be numbered keep their order. */
  public static List<Protection> in(String sentence) {
    if (!Arguments.mayBeIn(sentence)) {
      return List.of();
    }
    MessageSyntax syntax = MessageSyntax.UNKNOWN.settledFor(sentence);
    List<Protection> spans = new ArrayList<>();
    for (int at = 0; at < sentence.length(); ) {
      Found found = Arguments.at(sentence, at, syntax).orElse(null);
      if (found != null && found.first() instanceof Part.Argument argument) {
        boolean numberable =
            argument.kind() == SpanKind.PRINTF && syntax.percent() == Percent.POSIX;
        boolean pinned = Positions.valuesOf(argument) > 0 && !numberable;
        spans.add(new Protection(at, found.end(), argument.kind(), pinned));
      }
      at = found == null ? at + 1 : found.end();
    }
    return spans;
  }

  /**
   * Returns a test of whether a translation says anything, with the arguments of its sentence and
   * no others.
   */
  public static Predicate<String> keptFrom(String sentence) {
    MessageSyntax syntax =
        Arguments.mayBeIn(sentence)
            ? MessageSyntax.UNKNOWN.settledFor(sentence)
            : MessageSyntax.UNKNOWN;
    List<String> own = spellings(sentence, syntax);
    return translation ->
        (!translation.isBlank() || sentence.isBlank())
            && spellings(translation, syntax).equals(own);
  }

  private static List<String> spellings(String text, MessageSyntax syntax) {
    return Arguments.in(text, syntax).stream()
        .map(found -> POSITION.matcher(Parts.code(found.first())).replaceAll(""))
        .sorted()
        .toList();
  }

  /**
   * Tells whether a line has more of a message's syntax than arguments: tags, branches or a key.
   */
  public static boolean areNotAll(String line) {
    return !Message.read(line, MessageSyntax.UNKNOWN).plain().equals(line);
  }
}
