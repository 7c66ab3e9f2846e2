package org.metataxis.core.io;

import org.metataxis.base.lines.Fields;

/** The spellings that keep brackets and spaces in a word apart from a tree's own. */
final class PennEscapes {
  private static final char NO_BREAK_SPACE = 0xa0;

  private PennEscapes() {}

  static String escape(String text) {
    return String.join(String.valueOf(NO_BREAK_SPACE), Fields.onWhiteSpace(text))
        .replace("(", "-LRB-")
        .replace(")", "-RRB-");
  }

  static String word(String escaped) {
    String word = escaped.replace(NO_BREAK_SPACE, ' ');
    if (word.isBlank()) {
      return escaped;
    }
    return switch (word) {
      case "-LSB-" -> "[";
      case "-RSB-" -> "]";
      case "-LCB-" -> "{";
      case "-RCB-" -> "}";
      default -> word.replace("-LRB-", "(").replace("-RRB-", ")").replace("\\/", "/");
    };
  }

  /** The English tags of brackets really are -LRB- and -RRB-, while German has "$(". */
  static String tag(String escaped) {
    return escaped.startsWith("-") ? escaped : word(escaped);
  }
}
