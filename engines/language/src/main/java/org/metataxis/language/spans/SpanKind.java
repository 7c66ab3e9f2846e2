package org.metataxis.language.spans;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/** What a protected span is. To a model, all spans of a kind are one word. */
public enum SpanKind {
  /** A conversion such as {@code %s} or {@code %1$.2f}. */
  PRINTF,
  /** A variable of MessageFormat, a template or a shell. */
  PLACEHOLDER,
  /** A backslash escape or a character reference. */
  ESCAPE,
  /** A tag of HTML or XML that stands in plain text. */
  TAG,
  /** An option of a command. */
  OPTION,
  /** A path or a file name. */
  PATH,
  /** A URL, a domain or an e-mail address. */
  ADDRESS,
  /** A name from a program, a cell range or a key combination. */
  IDENTIFIER,
  /** A version number. */
  VERSION,
  /** An operator. */
  OPERATOR,
  /** A number with a sign or a leading point. */
  NUMBER,
  /** What a user's pattern, a document's markup or an annotator protects. */
  CUSTOM;

  private final String label = name().toLowerCase(Locale.ROOT);
  private final String token = "⟦" + label + "⟧";

  /** Returns the name in options and in the CAS. */
  public String label() {
    return label;
  }

  /** Tells whether it belongs to the syntax of a message, or to the user, and is no mere name. */
  public boolean isSyntax() {
    return this == PRINTF || this == PLACEHOLDER || this == ESCAPE || this == TAG || this == CUSTOM;
  }

  /** Returns the kind with a label. Any other text stands for {@link #CUSTOM}. */
  public static SpanKind labelled(@Nullable String label) {
    return Arrays.stream(values())
        .filter(kind -> kind.label().equals(label))
        .findAny()
        .orElse(CUSTOM);
  }

  /**
   * Returns the word that stands for a span in a model. Training sees few custom spans, and they
   * mostly stand where a name would.
   */
  public String token() {
    return (this == CUSTOM ? IDENTIFIER : this).token;
  }

  /** Returns the kinds with these labels, or refuses a label that none has. */
  public static Set<SpanKind> named(Collection<String> labels) {
    Set<SpanKind> kinds = EnumSet.noneOf(SpanKind.class);
    for (String label : labels) {
      if (!labelled(label).label().equals(label)) {
        throw new BadInputException(
            "There is no kind of protected span '"
                + label
                + "'. The kinds are "
                + spell(EnumSet.range(PRINTF, NUMBER)));
      }
      kinds.add(labelled(label));
    }
    return kinds;
  }

  /** Returns the labels of some kinds, with spaces between. */
  public static String spell(Set<SpanKind> kinds) {
    return kinds.stream().sorted().map(SpanKind::label).collect(Collectors.joining(" "));
  }

  /** Tells the word that stands for a kind from any other. */
  public static boolean isToken(String word) {
    return word.startsWith("⟦")
        && Arrays.stream(values()).anyMatch(kind -> kind.token().equals(word));
  }
}
