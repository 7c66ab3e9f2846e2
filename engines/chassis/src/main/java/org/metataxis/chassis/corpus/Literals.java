package org.metataxis.chassis.corpus;

import java.util.regex.Pattern;

/** Tokens that must come through translation unchanged. */
public final class Literals {
  private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.,:/-][0-9]++)*+");

  private Literals() {}

  /** Tells a URL or an e-mail address, which no rule may touch. */
  public static boolean isAddress(String token) {
    int at = token.indexOf('@');
    return token.contains("://")
        || token.startsWith("www.")
        || (at > 0 && token.indexOf('.', at) > at + 1);
  }

  /** Tells a number in digits, which only a rule that repeats it may translate. */
  public static boolean isNumber(String token) {
    return !token.isEmpty() && token.charAt(0) <= '9' && NUMBER.matcher(token).matches();
  }
}
