package org.metataxis.files.corpus.format;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.text.LanguageCode;

/**
 * The languages that a file declares. One that it leaves unsaid is empty.
 *
 * @param gettext whether an unsaid source language is probably English
 */
record Languages(String source, String target, boolean gettext) {
  private static final Pattern POSIX =
      Pattern.compile("([^.@]*)(?:\\.[^@]*)?(?:@(.*))?", Pattern.DOTALL);
  private static final Pattern UNSAID = Pattern.compile("(?i)|und|none|ll|ll_cc|language|c|x-.*");
  private static final int UNSAID_FIT = 2;

  /** How the units of a file serve a training. */
  enum Use {
    AS_WRITTEN,
    /** As written, on the user's word that the originals are not English. */
    ON_TRUST,
    TURNED,
    NONE
  }

  Languages {
    source = UNSAID.matcher(source.strip()).matches() ? "" : source.strip();
    target = UNSAID.matcher(target.strip()).matches() ? "" : target.strip();
  }

  /** Chooses the direction in which the languages are closest to the wanted ones. */
  Use useFor(BitextFile corpus) {
    String from = corpus.sourceLanguage();
    String to = corpus.targetLanguage();
    // A folder may hold a language in two scripts, and only the usual one is meant.
    int least = corpus.found() ? 2 : 1;
    String original = source.isEmpty() && gettext ? "en" : source;
    int written = both(fit(from, source), fit(to, target), least);
    int turned = both(fit(to, original), fit(from, target), least);
    boolean doubtful = fit(from, original) == 0;
    if (turned > written && !(source.isEmpty() && target.isEmpty())) {
      return Use.TURNED;
    }
    if (written == 0) {
      return Use.NONE;
    }
    return doubtful ? Use.ON_TRUST : Use.AS_WRITTEN;
  }

  private static int both(int one, int other, int least) {
    return Math.min(one, other) < least ? 0 : one + other;
  }

  private static int fit(String wanted, String declared) {
    if (declared.isEmpty()) {
      return UNSAID_FIT;
    }
    return LanguageCode.isName(wanted, declared.replaceFirst("\\s*[(<].*", ""))
        ? UNSAID_FIT
        : LanguageCode.closeness(wanted, tag(declared));
  }

  /** Makes a language tag of a locale's name, such as {@code sr_RS.UTF-8@latin}. */
  private static String tag(String locale) {
    Matcher parts = POSIX.matcher(locale);
    if (!parts.matches()) {
      return locale;
    }
    String script =
        switch (Objects.requireNonNullElse(parts.group(2), "").toLowerCase(Locale.ROOT)) {
          case "latin", "latn", "ijekavianlatin", "iqtelif" -> "-Latn";
          case "cyrillic", "cyrl" -> "-Cyrl";
          case "devanagari" -> "-Deva";
          case "shaw" -> "-Shaw";
          default -> "";
        };
    return parts.group(1).replaceFirst("^[A-Za-z]+", "$0" + script);
  }

  /** Returns the complaint about a file that has only these languages. */
  ForeignFileException refusal(BitextFile corpus) {
    return new ForeignFileException(
        "translates%s%s, not from %s into %s. Check the languages, or correct those that the file declares"
            .formatted(
                source.isEmpty() ? "" : " from " + source,
                target.isEmpty() ? "" : " into " + target,
                corpus.sourceLanguage(),
                corpus.targetLanguage()));
  }
}
