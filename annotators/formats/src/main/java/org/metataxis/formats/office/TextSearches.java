package org.metataxis.formats.office;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The parts of texts that a workbook's formulas and filters look for, in lower case. */
final class TextSearches {
  private static final String LITERAL = "\"((?:[^\"]|\"\")*+)\"";
  private static final Pattern SEARCH = Pattern.compile("(?:SEARCH|FIND)\\(\\s*+" + LITERAL);

  /** The arguments may hold one more call, as in {@code LEFT(A1,LEN("a"))="a"}. */
  private static final Pattern COMPARED_PART =
      Pattern.compile(
          "(LEFT|RIGHT|MID)\\((?:[^()]++|\\([^()]*+\\)){0,9}+\\)\\s*+(?:=|<>)\\s*+" + LITERAL);

  private static final Pattern WILDCARD = Pattern.compile("[*?]");

  private final Set<Search> searches = new HashSet<>();

  private record Search(String part, boolean atStart, boolean atEnd) {
    boolean finds(String text) {
      return atStart ? text.startsWith(part) : atEnd ? text.endsWith(part) : text.contains(part);
    }
  }

  void addFormula(String formula) {
    SEARCH.matcher(formula).results().forEach(call -> add(call.group(1), false, false));
    COMPARED_PART
        .matcher(formula)
        .results()
        .forEach(
            call ->
                add(call.group(2), call.group(1).equals("LEFT"), call.group(1).equals("RIGHT")));
  }

  /** Of a criterion with wildcards, the longest stretch without any stands for the whole. */
  void addCriterion(String criterion) {
    String pattern = criterion.replaceFirst("^(<>|=)", "");
    if (WILDCARD.matcher(pattern).find()) {
      Arrays.stream(WILDCARD.split(pattern))
          .max(Comparator.comparingInt(String::length))
          .ifPresent(part -> add(part, pattern.startsWith(part), pattern.endsWith(part)));
    }
  }

  /** A search for a space or a sign, as to cut a name in two, says nothing about any word. */
  private void add(String part, boolean atStart, boolean atEnd) {
    if (part.codePoints().anyMatch(Character::isLetter)) {
      searches.add(new Search(part.toLowerCase(Locale.ROOT), atStart, atEnd));
    }
  }

  boolean finds(String text) {
    return searches.stream().anyMatch(search -> search.finds(text));
  }
}
