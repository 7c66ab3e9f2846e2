package org.metataxis.formats.html;

import java.util.Map;
import java.util.Set;

/** What the name of an HTML element says about it. */
public final class HtmlNames {
  private static final Set<String> INLINE =
      names(
          "a abbr acronym b bdi bdo big br cite code data del dfn em font i img input ins kbd mark"
              + " math nobr q rb rp rt ruby s samp small span strike strong sub sup svg time tt u var wbr");
  private static final Set<String> EMPTY =
      names("area base br col embed hr img input link meta param source track wbr");
  private static final Set<String> RAW = names("script style textarea xmp");
  private static final Set<String> CODE = names("code kbd pre rp rt samp tt var");
  private static final Set<String> CELL_ENDS = names("td th tr tbody tfoot");

  /** For each element whose end tag may be left out, the start tags that end it. */
  private static final Map<String, Set<String>> ENDED_BY =
      Map.of(
          "p",
          names(
              "address article aside blockquote dd details div dl dt fieldset figure footer form h1 h2"
                  + " h3 h4 h5 h6 header hr li main nav ol p pre section table td th tr ul"),
          "li",
          names("li"),
          "dt",
          names("dt dd"),
          "dd",
          names("dt dd"),
          "option",
          names("option optgroup"),
          "optgroup",
          names("optgroup"),
          "td",
          CELL_ENDS,
          "th",
          CELL_ENDS,
          "tr",
          names("tr tbody tfoot"),
          "head",
          names("body"));

  private HtmlNames() {}

  private static Set<String> names(String list) {
    return Set.of(list.split(" "));
  }

  /** Tells an element that can stand in a sentence. A comment has no name, and can. */
  public static boolean isInline(String name) {
    return name.isEmpty() || INLINE.contains(name);
  }

  /** Tells an element whose content is no prose. */
  public static boolean isCode(String name) {
    return CODE.contains(name) || isRaw(name) || isForeign(name);
  }

  static boolean isEmpty(String name) {
    return EMPTY.contains(name);
  }

  /** Tells an element in which no tag counts but its own end. */
  static boolean isRaw(String name) {
    return RAW.contains(name);
  }

  static boolean isForeign(String name) {
    return name.equals("svg") || name.equals("math");
  }

  static boolean ends(String open, String starting) {
    return ENDED_BY.getOrDefault(open, Set.of()).contains(starting);
  }
}
