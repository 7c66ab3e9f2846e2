package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.message.MessageSyntax.Percent;

/**
 * Puts the translation of a message together, so that its text stays text. A character that the
 * source has bare is evidently harmless, and is not escaped.
 */
final class MessageWriter {
  private static final Pattern ICU_SYNTAX = Pattern.compile("[{}][{}']*");
  private static final Pattern PLURAL_SYNTAX = Pattern.compile("[{}#][{}#']*");
  private static final Pattern CHOICE_SYNTAX = Pattern.compile("[#|<≤][#|<≤']*");

  private static final Pattern ELISION = Pattern.compile("(?<=\\p{L})'$");

  private final MessageSyntax syntax;
  private final BitSet bare = new BitSet();
  private final boolean printf;
  private final boolean html;
  private final boolean markdown;

  /** Prepares to write what translates some parts. */
  MessageWriter(List<Part> source, MessageSyntax syntax) {
    this.syntax = syntax;
    Parts.text(source).chars().forEach(bare::set);
    List<String> codes = Parts.leaves(source).map(Parts::code).toList();
    printf =
        syntax.formatted()
            || syntax.percent() == Percent.DATE
            || codes.stream().anyMatch(code -> Positions.hasPrintf(code, syntax));
    html = codes.stream().anyMatch(code -> code.startsWith("</"));
    markdown = codes.stream().anyMatch(code -> code.matches("\\*+|!?\\["));
  }

  /** Returns a message, unless reading it again finds other arguments, tags or branches. */
  Optional<String> write(List<Part> parts) {
    String written = spell(parts, null);
    return outline(MessageReader.read(written, syntax)).equals(outline(parts))
        ? Optional.of(written)
        : Optional.empty();
  }

  /** Returns all that the program takes for syntax, in order. */
  private List<String> outline(List<Part> parts) {
    List<String> outline = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Branches choice) {
        outline.add(choice.head());
        for (Part.Branch branch : choice.branches()) {
          outline.add(branch.lead().strip());
          outline.addAll(outline(branch.body()));
        }
        outline.add(choice.tail());
      } else if (part instanceof Part.Tag tag) {
        outline.add(tag.piece().data());
      } else if (part instanceof Part.Argument argument && isNumberSign(argument)) {
        outline.add(numberOutsideItsBranch(argument));
      } else {
        String code = Parts.code(part);
        Arguments.in(code, syntax).forEach(one -> outline.add(Parts.code(one.first())));
      }
    }
    return outline;
  }

  private static boolean isNumberSign(Part.Argument argument) {
    return argument.written().equals("#");
  }

  private static String numberOutsideItsBranch(Part.Argument number) {
    return number.shown().replace("}", ", number}");
  }

  private String spell(List<Part> parts, Part.@Nullable Branches parent) {
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Part.Text text) {
        written.append(escape(text.text(), parent, i + 1 < parts.size() || parent != null));
      } else if (part instanceof Part.Escape escape) {
        written.append(escape.written());
      } else if (part instanceof Part.Branches choice) {
        written.append(choice.head());
        choice.branches().forEach(branch -> written.append(spell(branch, choice)));
        written.append(choice.tail());
      } else if (part instanceof Part.Argument number && isNumberSign(number)) {
        boolean own =
            parent != null
                && parent.kind().counts()
                && number.shown().equals("{" + parent.variable() + "}");
        written.append(own ? "#" : numberOutsideItsBranch(number));
      } else {
        written.append(Parts.code(part));
      }
    }
    return written.toString();
  }

  private String spell(Part.Branch branch, Part.Branches parent) {
    String body = spell(branch.body(), parent);
    return branch.lead()
        + switch (parent.kind()) {
          case BARS -> body;
          case CHOICE -> quote(body.contains("{") ? body.replace("'", "''") : body, CHOICE_SYNTAX);
          default -> body + "}";
        };
  }

  private static String quote(String text, Pattern special) {
    return special.matcher(text).replaceAll("'$0'");
  }

  private String escape(String text, Part.@Nullable Branches parent, boolean beforeSyntax) {
    String safe = text;
    if (printf) {
      safe = unlessBare('%', safe, "%%?", "%%");
    }
    if (html) {
      safe = unlessBare('&', safe, "&(?!#?\\w+;)", "&amp;");
      safe = unlessBare('<', safe, "<", "&lt;");
    }
    if (markdown) {
      safe = unlessBare('*', safe, "\\*", "\\\\*");
    }
    if (syntax.braces() != MessageSyntax.Braces.JAVA && bare.get('{')) {
      return safe;
    }
    return switch (syntax.braces()) {
      case DOUBLED -> safe.replace("{", "{{").replace("}", "}}");
      case JAVA -> quote(safe.replace("'", "''"), ICU_SYNTAX);
      case ICU -> {
        // Not every reader of ICU's syntax halves apostrophes, so only those are doubled that must.
        String doubled =
            (beforeSyntax ? ELISION.matcher(safe).replaceFirst("’") : safe)
                .replaceAll("'(?=['{}#|]" + (beforeSyntax ? "|$)" : ")") + "|(?<=['{}#])'", "''");
        yield quote(doubled, parent != null && parent.kind().counts() ? PLURAL_SYNTAX : ICU_SYNTAX);
      }
      // If the program reads ICU's syntax after all, an apostrophe would quote the argument.
      case UNKNOWN -> beforeSyntax ? unlessBare('\'', safe, ELISION.pattern(), "’") : safe;
    };
  }

  private String unlessBare(char special, String text, String pattern, String replacement) {
    return text.indexOf(special) < 0 || bare.get(special)
        ? text
        : text.replaceAll(pattern, replacement);
  }
}
