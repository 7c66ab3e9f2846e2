package org.metataxis.language.message;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The syntax of a message, as far as it is known. A catalog's marks say some of it, the catalog as
 * a whole shows more, and the message itself the rest.
 *
 * @param formatted whether it is certain that every percent sign starts a code
 * @param bars whether bars part alternatives
 * @param keyMarkers the characters that mark access keys in this catalog
 */
public record MessageSyntax(
    Percent percent, boolean formatted, Braces braces, boolean bars, String keyMarkers) {
  /** That of a message of which nothing is known. */
  public static final MessageSyntax UNKNOWN =
      new MessageSyntax(Percent.POSIX, false, Braces.UNKNOWN, false, "");

  private static final Pattern GO_CODE = Pattern.compile("(?<![\\d%])%(?:\\[\\d+]|[+#]?[vw]\\b)");
  private static final Pattern PYTHON_CODE = Pattern.compile("%\\([\\w-]+\\)[\\d.]*[sdrf]");
  private static final Pattern ICU_ARGUMENT =
      Pattern.compile("\\{\\s*[\\w.]+\\s*,\\s*(?:plural|select|selectordinal)\\s*,");
  private static final Pattern JAVA_ARGUMENT =
      Pattern.compile("\\{\\d+\\s*,\\s*choice\\s*,|''[^{]{0,500}\\{\\d|\\{\\d+}[^']{0,500}''");
  private static final Pattern JAVA_QUOTES = Pattern.compile("''|'[{}#|<][^']*'");
  private static final Pattern DATE_CODE =
      Pattern.compile(
          "%(?:[-_0]?[EO]?[YHMIBjyZzR]|-[dem](?!\\w)|[dme][./-]%[dme]|[aA],? %[bde]|b %[de]|[de]\\.? %b)(?![A-Za-z])");
  private static final Pattern NO_DATE_CODE = Pattern.compile("%(?:s|\\d+\\$|\\(|l[dux])");

  /** What percent signs mean. */
  public enum Percent {
    /** Printf codes that can be numbered as in {@code %2$s}. */
    POSIX,
    /** Those that can be numbered as in {@code %[2]s}. */
    GO,
    /** Those that cannot be numbered. */
    ORDERED,
    /** The codes of strftime. */
    DATE,
    /** Only Qt's {@code %1} and {@code %n}. */
    QT
  }

  /** What braces mean. */
  public enum Braces {
    /** Arguments of some template language, which has no escapes that we know. */
    UNKNOWN,
    /** As in Python, Rust and .NET: doubled they are text, and an empty pair can get a number. */
    DOUBLED,
    /** Java's MessageFormat, in which every apostrophe is doubled. */
    JAVA,
    /** ICU's, in which an apostrophe quotes only what would be syntax. */
    ICU
  }

  /** Returns it with another meaning of percent signs. */
  public MessageSyntax with(Percent other, boolean certain) {
    return new MessageSyntax(other, certain, braces, bars, keyMarkers);
  }

  /** Returns it with another meaning of braces. */
  public MessageSyntax with(Braces other) {
    return new MessageSyntax(percent, formatted, other, bars, keyMarkers);
  }

  MessageSyntax withKeyMarkers(String markers) {
    return new MessageSyntax(percent, formatted, braces, bars, markers);
  }

  /** Adds what the messages of a catalog show together. */
  public MessageSyntax recognisedIn(List<String> catalog) {
    return withDialectOf(catalog).withKeyMarkers(AccessKey.markersOf(catalog));
  }

  private MessageSyntax withDialectOf(List<String> messages) {
    Predicate<Pattern> occurs = pattern -> messages.stream().anyMatch(pattern.asPredicate());
    MessageSyntax known = this;
    if (percent == Percent.POSIX && !formatted) {
      Percent other = occurs.test(PYTHON_CODE) ? Percent.ORDERED : percent;
      known = with(occurs.test(GO_CODE) ? Percent.GO : other, false);
    }
    return braces == Braces.UNKNOWN && occurs.test(ICU_ARGUMENT) ? known.with(Braces.ICU) : known;
  }

  /** Adds what one message shows. Its translation is written and read by the result. */
  MessageSyntax settledFor(String message) {
    MessageSyntax known = withDialectOf(List.of(message));
    if (!formatted && DATE_CODE.matcher(message).find() && !NO_DATE_CODE.matcher(message).find()) {
      known = known.with(Percent.DATE, false);
    }
    if (known.braces == Braces.UNKNOWN && JAVA_ARGUMENT.matcher(message).find()) {
      known = known.with(Braces.JAVA);
    }
    // A lone apostrophe shows that the message does not go through MessageFormat.
    if (known.braces == Braces.JAVA && JAVA_QUOTES.matcher(message).replaceAll("").contains("'")) {
      known = known.with(Braces.UNKNOWN);
    }
    return new MessageSyntax(
        known.percent, formatted, known.braces, Bars.partAlternatives(message), keyMarkers);
  }
}
