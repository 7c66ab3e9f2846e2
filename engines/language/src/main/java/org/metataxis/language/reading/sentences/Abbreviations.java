package org.metataxis.language.reading.sentences;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.metataxis.core.text.LanguageCode;

/**
 * The words whose full stop ends no sentence.
 *
 * @param words in lower case, without the stop
 * @param ordinals whether a number with a stop is an ordinal
 */
public record Abbreviations(Set<String> words, boolean ordinals) {
  /** None at all. */
  public static final Abbreviations NONE = new Abbreviations(Set.of(), false);

  private static final Set<String> ORDINALS =
      Set.of(
          "cs", "da", "de", "et", "fi", "hr", "hu", "is", "lv", "nb", "nn", "no", "pl", "sk", "sl",
          "sr", "tr");

  /** Those that hardly ever end a sentence. ICU knows further ones, mostly titles. */
  private static final Map<String, String> BY_LANGUAGE =
      Map.of(
          "en", "approx cf ch dept eq esp fig figs incl pp ref resp sect viz vol vols vs",
          "de",
              "abb abs allg bd bspw bzgl bzw ca dt eigtl engl evtl exkl gem ggf ggü inkl insb kap lt max mind nr od sog tel vgl zzgl",
          "fr", "apr av bd cf chap env ex fig mlle mme mm p réf resp tél vol",
          "es", "aprox av cap dra ej fig núm pág págs sr sra srta ud uds vol",
          "it", "ad avv cap cfr dott es fig ing pag sig vol",
          "pt", "av cap dra ex fig pág sr sra vol",
          "nl", "bijv blz bv ca dhr evt incl mevr nr resp zgn",
          "pl", "np nr ok por rys str tj tzn tzw ul wg zob",
          "ru", "им напр рис см ср стр табл ул");

  private static final Pattern DOTTED = Pattern.compile("(?:\\p{L}\\.){1,5}\\p{L}");
  private static final int LONGEST = 12;

  /** Copies the words. */
  public Abbreviations {
    words = Set.copyOf(words);
  }

  /** Returns these with those that a language is known for. */
  public Abbreviations withThoseOf(String language) {
    String code = LanguageCode.primary(language);
    Set<String> all = new HashSet<>(words);
    Pattern.compile(" ").splitAsStream(BY_LANGUAGE.getOrDefault(code, "")).forEach(all::add);
    return new Abbreviations(all, ordinals || ORDINALS.contains(code));
  }

  /** Tells whether the character before an offset is the stop of an abbreviation or an ordinal. */
  public boolean endsAt(String text, int end) {
    if (text.charAt(end - 1) != '.') {
      return false;
    }
    int start = end - 1;
    while (start > 0
        && end - start <= LONGEST
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
      start--;
    }
    String word = text.substring(start, end - 1).toLowerCase(Locale.ROOT);
    return (!word.isEmpty() && words.contains(word))
        || (ordinals && word.matches("\\d{1,2}"))
        || (DOTTED.matcher(word).matches() && !word.matches("[ap]\\.m"));
  }
}
