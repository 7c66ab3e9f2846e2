package org.metataxis.core.directory;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.core.text.LanguageCode;

/**
 * A {@link ModelLocation} with a variable for the language, as in {@code models/${language}-en}.
 *
 * @param sign the file that a directory must hold to count
 */
public record LocationPattern(String text, String sign) {
  /** What stands for a language's code, as in DKPro Core. */
  public static final String VARIABLE = "${language}";

  private static final String CODE = "[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,3}";

  /** Returns a pattern of translation models. */
  public static LocationPattern ofModels(String text) {
    return new LocationPattern(text, ModelFiles.MANIFEST);
  }

  /** Tells whether a location has the variable. */
  public static boolean isPattern(String location) {
    return location.contains(VARIABLE);
  }

  /** Returns the location that serves a language best, such as that of en for en-GB. */
  public Optional<String> of(String language) {
    return Stream.concat(Stream.of(language), codes())
        .filter(code -> code.matches(CODE) && LanguageCode.closeness(language, code) > 0)
        .filter(this::exists)
        .max(Comparator.comparingInt(code -> LanguageCode.closeness(language, code)))
        .map(this::filled);
  }

  /** Returns the locations that exist, in the order of their codes. */
  public List<String> all() {
    return codes().filter(this::exists).map(this::filled).toList();
  }

  private String filled(String code) {
    return text.replace(VARIABLE, code);
  }

  private boolean exists(String code) {
    return new ModelLocation(filled(code)).holds(sign);
  }

  /** Returns the codes to try. A class path cannot be listed, so there they are the usual ones. */
  private Stream<String> codes() {
    if (new ModelLocation(text).isOnClasspath()) {
      return Stream.of(Locale.getISOLanguages());
    }
    String before = text.substring(0, text.indexOf(VARIABLE));
    int start = Math.max(before.lastIndexOf('/'), before.lastIndexOf(File.separatorChar)) + 1;
    start = start == 0 && before.startsWith("file:") ? "file:".length() : start;
    String after =
        text.substring(before.length() + VARIABLE.length()).replaceFirst("(?s)[/\\\\].*", "");
    Pattern name =
        Pattern.compile(
            Pattern.quote(before.substring(start)) + "(" + CODE + ")" + Pattern.quote(after));
    String[] names =
        new ModelLocation(before.substring(0, start) + ".").directory().toFile().list();
    return Stream.ofNullable(names)
        .flatMap(Stream::of)
        .map(name::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .sorted();
  }
}
