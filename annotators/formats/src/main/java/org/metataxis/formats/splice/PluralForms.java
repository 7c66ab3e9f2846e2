package org.metataxis.formats.splice;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.file.LanguageMark;

/**
 * A catalog's rule for plurals.
 *
 * @param rule the value of the header's Plural-Forms
 */
record PluralForms(String rule) {
  private static final Pattern VALID =
      Pattern.compile("nplurals\\s*=\\s*([1-9])\\s*;\\s*plural\\s*=(.+)");

  /** The condition that holds for 1, with what is peculiar to it, and the form that it selects. */
  private static final Pattern ONE = Pattern.compile("n(%\\d+)?==1(?!\\d)([^?:]*)\\?(\\d)");

  private static final String FEW = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2";

  /** Returns the rule that gettext's catalogs usually have for a language. */
  static PluralForms of(LanguageMark language) {
    return switch (language.primary()) {
      case "zh", "ja", "ko", "vi", "th", "id", "ms", "km", "lo", "my", "bo", "yue" -> of(1, "0");
      case "fr", "oc", "fa", "hy", "fil", "tl", "br", "am", "ln", "mg", "ti" -> of(2, "n > 1");
      case "pt" -> of(2, language.tag().equalsIgnoreCase("pt-BR") ? "n > 1" : "n != 1");
      case "is", "mk" -> of(2, "n%10==1 && n%100!=11 ? 0 : 1");
      case "ru", "uk", "be", "sr", "hr", "bs" -> of(3, "n%10==1 && n%100!=11 ? 0 : " + FEW);
      case "pl" -> of(3, "n==1 ? 0 : " + FEW);
      case "cs", "sk" -> of(3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2");
      case "lt" -> of(3, "n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2");
      case "lv" -> of(3, "n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2");
      case "ro" -> of(3, "n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2");
      case "sl" -> of(4, "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3");
      case "cy" -> of(4, "n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3");
      case "gd" -> of(4, "n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3");
      case "mt" ->
          of(4, "n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3");
      case "ga" -> of(5, "n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4");
      case "ar" ->
          of(6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5");
      default -> of(2, "n != 1");
    };
  }

  private static PluralForms of(int count, String expression) {
    return new PluralForms("nplurals=" + count + "; plural=(" + expression + ");");
  }

  /** Returns the number of forms, or 0 if the rule is a template's. */
  int count() {
    Matcher valid = VALID.matcher(rule);
    return valid.find() ? Integer.parseInt(valid.group(1)) : 0;
  }

  /**
   * Tells whether a form is the singular. One that also serves 21 or 101 needs the number, so it is
   * no place for a singular that spells the number out.
   */
  boolean isSingular(int form, boolean showsNumber) {
    String expression = rule.replaceAll("[\\s()]", "");
    Matcher one = ONE.matcher(expression);
    boolean found = one.find();
    boolean recurs = found ? one.group(1) != null : expression.contains("%");
    return count() > 1
        && form == (found ? Integer.parseInt(one.group(3)) : 0)
        && (showsNumber || !recurs);
  }
}
