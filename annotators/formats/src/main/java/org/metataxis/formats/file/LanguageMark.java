package org.metataxis.formats.file;

import com.ibm.icu.util.ULocale;
import java.util.Locale;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.language.unit.Rewriting;

/**
 * A language, as files mark it.
 *
 * @param tag its code, with hyphens
 */
public record LanguageMark(String tag) {
  /** The kinds of script, for each of which an office document names a language. */
  public enum Script {
    WESTERN,
    ASIAN,
    COMPLEX
  }

  /** Takes any code, and keeps what is safe in every format. */
  public LanguageMark {
    tag = tag.replace('_', '-').replaceAll("[^A-Za-z0-9-]", "");
  }

  /** Returns the code without script and country. */
  public String primary() {
    return LanguageCode.primary(tag);
  }

  /** Returns its country, or the likeliest. It is empty for an unknown language. */
  public String country() {
    return likely().getCountry();
  }

  /** Returns its code with a country, as office programs want it. */
  public String withCountry() {
    return primary() + (country().isEmpty() ? "" : "-" + country());
  }

  /** Tells whether it is written from right to left. */
  public boolean isRightToLeft() {
    return likely().isRightToLeft();
  }

  /** Returns its kind of script. */
  public Script script() {
    String script = likely().getScript();
    if (script.matches("Han.|Jpan|Kore")) {
      return Script.ASIAN;
    }
    return script.matches("Latn|Cyrl|Grek|Armn|Geor|") ? Script.WESTERN : Script.COMPLEX;
  }

  /** Fails if a catalog has translations into another language, which this one must not join. */
  public void requireNoOther(String declared, String file) {
    if (!tag.equals(Rewriting.NO_LANGUAGE)
        && LanguageCode.isCode(declared)
        && !LanguageCode.same(declared, tag)) {
      throw new BadInputException(
          file,
          "has translations into "
              + declared
              + ", but the model translates into "
              + tag
              + ". Translate its template, or a catalog for "
              + tag);
    }
  }

  /** Tells whether a code names this language already, perhaps more exactly. */
  public boolean isNamedBy(String code) {
    return (code.replace('_', '-') + "-")
        .toLowerCase(Locale.ROOT)
        .startsWith(tag.toLowerCase(Locale.ROOT) + "-");
  }

  private ULocale likely() {
    return ULocale.addLikelySubtags(ULocale.forLanguageTag(tag));
  }
}
