package org.metataxis.core.text;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.metataxis.base.Internal;

/** Reads language codes as people write them. */
@Internal
public final class LanguageCode {
  private LanguageCode() {}

  /** Returns {@code en} for {@code en-GB}, {@code EN_us} and {@code eng}. */
  public static String primary(String code) {
    String primary = code.toLowerCase(Locale.ROOT).replaceFirst("(?s)[^a-z].*", "");
    return switch (primary) {
      case "eng" -> "en";
      case "fra", "fre" -> "fr";
      case "deu", "ger" -> "de";
      case "zho", "chi", "cmn" -> "zh";
      default -> primary;
    };
  }

  /** Tells whether a document's mark names a language, which UIMA's default does not. */
  public static boolean isSpecified(String code) {
    return !code.matches("(?i)|und|x-.*");
  }

  /** Tells whether two codes name one language, whatever their regions and scripts. */
  public static boolean same(String one, String other) {
    return locale(one).getLanguage().equals(locale(other).getLanguage());
  }

  /**
   * Tells how well a code serves for the wanted one: 4 if it is that code, 3 if it implies the same
   * region, 2 for the same script, 1 for another script where any will do, and otherwise 0.
   */
  public static int closeness(String wanted, String offered) {
    if (!same(wanted, offered)) {
      return 0;
    }
    ULocale asked = locale(wanted);
    if (asked.equals(locale(offered))) {
      return 4;
    }
    ULocale one = ULocale.addLikelySubtags(asked);
    ULocale other = ULocale.addLikelySubtags(locale(offered));
    if (one.getScript().equals(other.getScript())) {
      return one.getCountry().equals(other.getCountry()) ? 3 : 2;
    }
    return asked.getScript().isEmpty() && asked.getCountry().isEmpty() ? 1 : 0;
  }

  /** Tells whether a text is a code of a language that has a two-letter code. */
  public static boolean isCode(String text) {
    return text.matches("(?i)[a-z]{2,3}([-_][a-z0-9]{2,4}){0,2}")
        && Arrays.asList(Locale.getISOLanguages()).contains(locale(text).getLanguage());
  }

  /** Tells whether a text is a language's name, in English or in that language. */
  public static boolean isName(String code, String text) {
    ULocale language = ULocale.createCanonical(ULocale.forLanguageTag(code.replace('_', '-')));
    return text.equalsIgnoreCase(language.getDisplayLanguage(ULocale.ENGLISH))
        || text.equalsIgnoreCase(language.getDisplayLanguage(language));
  }

  /**
   * Returns the code of a language's name, such as fr for French or français. A code stays as it
   * is.
   */
  public static String ofName(String text) {
    return text.length() < 2 || text.matches("[A-Za-z]{1,3}([-_].*)?|.*\\d.*")
        ? text
        : Arrays.stream(Locale.getISOLanguages())
            .filter(code -> !code.matches("iw|ji|in|mo") && isName(code, text))
            .findFirst()
            .orElse(text);
  }

  /**
   * Returns a warning if the best of some codes is for the wanted language, but for another region.
   */
  public static Optional<String> otherRegion(String wanted, Set<String> offered) {
    String region = locale(wanted).getCountry();
    return offered.stream()
        .max(Comparator.comparingInt(code -> closeness(wanted, code)))
        .filter(
            code ->
                closeness(wanted, code) == 2
                    && !region.isEmpty()
                    && !locale(code).getCountry().isEmpty())
        .map(
            code ->
                "its "
                    + code
                    + " is taken for "
                    + wanted
                    + ", whose words and spelling may differ");
  }

  /** Windows had codes of its own for the Chinese scripts, and "no" all but always means Bokmål. */
  private static ULocale locale(String code) {
    String tag = ofName(code).replace('_', '-');
    tag =
        tag.replaceFirst("(?i)^zh-CHS$", "zh-Hans")
            .replaceFirst("(?i)^zh-CHT$", "zh-Hant")
            .replaceFirst("(?i)^(no|nor)\\b", "nb");
    return ULocale.createCanonical(ULocale.forLanguageTag(tag));
  }
}
