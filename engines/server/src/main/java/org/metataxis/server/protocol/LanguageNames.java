package org.metataxis.server.protocol;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.server.service.LanguagePair;

/** Spells a model's language codes as each protocol does. */
final class LanguageNames {
  private LanguageNames() {}

  /** Returns a language's name in English. */
  static String name(String code) {
    return ULocale.forLanguageTag(tag(code)).getDisplayName(ULocale.ENGLISH);
  }

  /** Returns a code as BCP 47 has it, such as {@code pt-BR}. */
  static String tag(String code) {
    String hyphenated = code.replace('_', '-');
    ULocale locale = ULocale.createCanonical(ULocale.forLanguageTag(hyphenated));
    return locale.getLanguage().isEmpty() ? hyphenated : locale.toLanguageTag();
  }

  /** Returns LibreTranslate's code, which tells Chinese by its script. */
  static String libre(String code) {
    String tag = tag(code);
    return LanguageCode.primary(tag).equals("zh")
        ? "zh-" + ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript()
        : tag;
  }

  /** Reads LibreTranslate's code, which may be one of its older ones. */
  static String ofLibre(String code) {
    return switch (code.toLowerCase(Locale.ROOT)) {
      case "zt" -> "zh-Hant";
      case "pb" -> "pt-BR";
      default -> code;
    };
  }

  /** Returns DeepL's code for a source, which has no region. */
  static String deepLSource(String code) {
    return LanguageCode.primary(tag(code)).toUpperCase(Locale.ROOT);
  }

  /**
   * Returns DeepL's codes for a target. Its clients refuse English and Portuguese without a region.
   */
  static List<String> deepLTargets(String code) {
    String upper = libre(code).toUpperCase(Locale.ROOT);
    return switch (upper) {
      case "EN" -> List.of("EN-GB", "EN-US");
      case "PT" -> List.of("PT-BR", "PT-PT");
      case "ZH-HANS" -> List.of("ZH", upper);
      default -> List.of(upper);
    };
  }

  /** Returns the source and target languages of some pairs, each once, in a protocol's spelling. */
  static List<String> all(List<LanguagePair> pairs, UnaryOperator<String> spelling) {
    return pairs.stream()
        .flatMap(pair -> Stream.of(pair.source(), pair.target()))
        .map(spelling)
        .distinct()
        .toList();
  }
}
