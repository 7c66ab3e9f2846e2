package org.metataxis.chassis.corpus;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;

/** Reads the values of numbers in one language: 3,5 and 50 million, 5000万 and twelve. */
public final class NumberWords {
  private static final Pattern DIGITS =
      Pattern.compile("([0-9]{1,18}+(?:[.,][0-9]{1,18}+){0,6}+)(\\p{L}*+)");
  private static final int LARGEST_POWER = 12;
  private static final int MILLION = 6;
  private static final int SPELLED = 100;

  private final Pattern grouped;
  private final char grouping;
  private final Locale locale;
  private final Map<String, BigDecimal> scales = new HashMap<>();
  private final Map<String, BigDecimal> spelled = new HashMap<>();

  /** Takes the words from the Unicode locale data. */
  public NumberWords(String language) {
    locale = Locale.forLanguageTag(language.replace('_', '-'));
    grouping = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? '.' : ',';
    grouped =
        Pattern.compile(
            "[1-9][0-9]{0,2}(?:[" + grouping + "][0-9]{3})+(?:[^0-9" + grouping + "][0-9]+)?");
    NumberFormat compact = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
    for (int power = 3; power <= LARGEST_POWER; power++) {
      for (int factor : new int[] {1, 2, 5}) {
        BigDecimal scale = BigDecimal.ONE.movePointRight(power);
        String text = compact.format(factor * scale.longValue()).replaceAll("\\h", "");
        if (text.matches(factor + "\\p{L}+")) {
          scales.put(Vocabulary.fold(text.substring(1)), scale);
        }
      }
    }
    RuleBasedNumberFormat spelling =
        new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    for (int number = 0; number < SPELLED; number++) {
      spelled.put(
          Vocabulary.fold(spelling.format(number)).replace("\u00ad", ""),
          BigDecimal.valueOf(number));
    }
  }

  /** Tells whether a token is digits together with a scale word, as 5000万 is. */
  public boolean isScaled(String word) {
    Matcher digits = DIGITS.matcher(word);
    return digits.matches() && scales.containsKey(digits.group(2));
  }

  /** Tells whether a word names a scale, as "million" does. */
  public boolean isScale(String word) {
    return scales.containsKey(word);
  }

  /**
   * Returns the values of the numbers among some lower-case words.
   *
   * @param inWords whether numbers that are spelled out count
   */
  public List<BigDecimal> values(List<String> words, boolean inWords) {
    List<BigDecimal> values = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      BigDecimal value = valueOf(words.get(at), inWords);
      while (value != null && at + 1 < words.size() && isScale(words.get(at + 1))) {
        value = value.multiply(scales.getOrDefault(words.get(++at), BigDecimal.ONE));
      }
      if (value != null) {
        values.add(value.stripTrailingZeros());
      }
    }
    return values;
  }

  /** Returns the tokens of a value: in digits, and from a million with a word. */
  public List<String> write(BigDecimal value) {
    NumberFormat format =
        value.abs().compareTo(BigDecimal.ONE.movePointRight(MILLION)) < 0
            ? NumberFormat.getInstance(locale)
            : NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
    format.setMaximumFractionDigits(LARGEST_POWER);
    return List.of(format.format(value.doubleValue()).split("\\h(?=\\p{L})", -1));
  }

  private @Nullable BigDecimal valueOf(String word, boolean inWords) {
    Matcher found = DIGITS.matcher(word);
    if (!found.matches()) {
      return inWords ? spelled.get(word) : null;
    }
    String digits = found.group(1);
    String plain =
        (grouped.matcher(digits).matches() ? digits.replace(String.valueOf(grouping), "") : digits)
            .replace(',', '.');
    BigDecimal scale = found.group(2).isEmpty() ? BigDecimal.ONE : scales.get(found.group(2));
    // A version or a code such as 007 has no value.
    return scale == null
            || plain.indexOf('.') != plain.lastIndexOf('.')
            || plain.matches("0[0-9].*")
        ? null
        : new BigDecimal(plain).multiply(scale);
  }
}
