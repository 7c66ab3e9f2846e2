package org.metataxis.files.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Tells YAML's strings from its other values, and writes one in the style of another. */
final class YamlScalars {
  /** What YAML 1.1 or Ruby takes for something else if it has no quotes. */
  private static final Pattern NO_STRING =
      Pattern.compile("(?i)|~|null|true|false|yes|no|on|off|y|n|[-+.\\d][\\w.:+-]*|:\\w+");

  /** What needs no quotes in any place, or only between brackets. */
  private static final Pattern PLAIN = Pattern.compile("(?!.*(?:: | #|[: ]$))[\\p{L}\\p{N}(].*");

  private static final Pattern FLOW_SYNTAX = Pattern.compile("[,\\[\\]{}]");
  private static final Pattern BLOCK =
      Pattern.compile("(?s)([|>][-+]?(?:\\h+#[^\\r\\n]*)?\\h*)(\\R)( +)\\S.*");

  private static final Pattern SYMBOL_COLON = Pattern.compile("(?<=[\\[,]\\s{0,40}):(?=\\w)");

  /** A noncharacter, which no text has. */
  private static final String HIDDEN_COLON = Character.toString(0xfdd0);

  private YamlScalars() {}

  /**
   * Hides the colons of Ruby's symbols in a list such as {@code [:day]}, which the parser refuses.
   */
  static String parsable(String text) {
    return SYMBOL_COLON.matcher(text).replaceAll(HIDDEN_COLON);
  }

  static String valueOf(ScalarEvent scalar) {
    return scalar.getValue().replace(HIDDEN_COLON, ":");
  }

  static boolean isText(ScalarEvent scalar) {
    boolean typed = scalar.getTag().filter(tag -> !tag.matches("!|.*:str")).isPresent();
    return !typed && !(scalar.isPlain() && NO_STRING.matcher(valueOf(scalar)).matches());
  }

  /** Spells a value as another is written, or in double quotes if that style cannot hold it. */
  static String spell(String value, String written) {
    boolean printable = value.codePoints().noneMatch(c -> c != '\n' && Escapes.isUnprintable(c));
    boolean oneLine = printable && !value.contains("\n");
    Matcher block = BLOCK.matcher(written);
    if (block.matches() && printable && !value.matches("(?s)\\s.*|.*\\n[ \\t].*")) {
      // In folded text, a line break is written as an empty line.
      String lines =
          value.stripTrailing().replaceAll("\n+", written.startsWith(">") ? "$0\n" : "$0");
      return block.group(1)
          + ("\n" + lines)
              .replaceAll("\n(?!\n)", "\n" + block.group(3))
              .replace("\n", block.group(2));
    }
    if (written.startsWith("'") && oneLine) {
      return "'" + value.replace("'", "''") + "'";
    }
    boolean plain =
        oneLine
            && !written.matches("(?s)[\"|>].*")
            && PLAIN.matcher(value).matches()
            && !NO_STRING.matcher(value).matches()
            && (FLOW_SYNTAX.matcher(written).find() || !FLOW_SYNTAX.matcher(value).find());
    return plain ? value : Escapes.quoted(value);
  }
}
