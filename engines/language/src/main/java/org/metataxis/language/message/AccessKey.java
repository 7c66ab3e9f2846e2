package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.KeyPlacement;
import org.metataxis.language.unit.PieceRole;

/**
 * The letter of a label that chooses it from the keyboard.
 *
 * @param marker the character before it
 * @param word the word that it is in, without the marker
 * @param offset its place in that word
 */
record AccessKey(char marker, String word, int offset) {
  static final String MARKERS = "_&~";

  private static final int LONGEST_LABEL = 100;

  /** In a catalog that has access keys, at least one in so many messages evidently has one. */
  private static final int RAREST = 100;

  private static final Pattern APPENDED = Pattern.compile(" ?[(（]([_&~])([A-Za-z\\d])[)）]");
  private static final Pattern MARKED =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}\\p{N}_&~=\\\\$]|\\w\\.|--)([\\p{L}\\p{M}\\d]*+)([_&~])([\\p{L}\\p{M}\\d]++)(?![_&~=(]|\\.\\w)");

  /** What no name in a program looks like. */
  private static final Pattern EVIDENT =
      Pattern.compile("[_&~]\\p{Lu}\\p{Ll}+|\\p{Lu}\\p{Ll}*[&~]\\p{Ll}+");

  /** What is rather a name in a program, or a rough number. */
  private static final Pattern NAME =
      Pattern.compile("[\\p{Lu}\\d]{2,}_[\\p{Lu}\\d]{2,}|.+_\\p{Lu}\\p{Ll}.*|~\\d+");

  private static final Pattern ENDING = Pattern.compile("(?:\\.\\.\\.|[…:：\\s])*\\z");

  /** A message without its access key, which stood in this place. */
  record Removal(List<Part> parts, AccessKey key, KeyPlacement placement) {}

  /** Returns the markers that a catalog uses. */
  static String markersOf(List<String> catalog) {
    int[] counts = new int[MARKERS.length()];
    for (String message : catalog) {
      remove(List.of(new Part.Text(message)), "")
          .ifPresent(found -> counts[MARKERS.indexOf(found.key.marker)]++);
    }
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i] > 0 && counts[i] * RAREST >= catalog.size())
        .mapToObj(i -> MARKERS.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Takes the key off a message that has one: an evident one, or any with one of these markers. */
  static Optional<Removal> remove(List<Part> parts, String markers) {
    String all = Parts.text(parts);
    if (MARKERS.chars().noneMatch(marker -> all.indexOf(marker) >= 0)) {
      return Optional.empty();
    }
    List<Removal> found = new ArrayList<>();
    for (int i = 0; i < parts.size() && found.size() < LONGEST_LABEL; i++) {
      String text = parts.get(i) instanceof Part.Text own ? own.text() : "";
      Matcher appended = APPENDED.matcher(text);
      if (appended.find()) {
        AccessKey key = new AccessKey(appended.group(1).charAt(0), appended.group(2), 0);
        return Optional.of(
            new Removal(
                key.without(parts, i, appended.replaceFirst("")), key, KeyPlacement.BRACKETS));
      }
      for (Matcher word = MARKED.matcher(text); word.find() && found.size() < LONGEST_LABEL; ) {
        boolean joined = word.start() == 0 && i > 0 && parts.get(i - 1) instanceof Part.Argument;
        if (!joined && isKey(word, all, markers)) {
          AccessKey key =
              new AccessKey(
                  word.group(2).charAt(0), word.group(1) + word.group(3), word.group(1).length());
          String rest = text.substring(0, word.start(2)) + text.substring(word.end(2));
          found.add(new Removal(key.without(parts, i, rest), key, KeyPlacement.LETTER));
        }
      }
    }
    if (found.size() > 1) {
      found.removeIf(one -> one.key.offset > 0);
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static boolean isKey(MatchResult word, String message, String markers) {
    if (EVIDENT.matcher(word.group()).matches()) {
      return true;
    }
    boolean label =
        message.length() <= LONGEST_LABEL
            && !message.matches("(?s)\\p{Ll}.*|.*[^.]\\.\\s*")
            && !NAME.matcher(word.group()).matches();
    return markers.contains(word.group(2)) && (word.group(1).isEmpty() || label);
  }

  /** Beside a key, a doubled marker stands for the character itself. */
  private List<Part> without(List<Part> parts, int index, String text) {
    List<Part> rest = new ArrayList<>(parts);
    rest.set(index, new Part.Text(text));
    String one = String.valueOf(marker);
    rest.replaceAll(
        part ->
            part instanceof Part.Text own
                ? new Part.Text(own.text().replace(one + one, one))
                : part);
    return rest;
  }

  /** Puts the key into a translation, in which the marker then stands singly only there. */
  List<Part> addTo(List<Part> translation, KeyPlacement placement) {
    List<Part> parts = new ArrayList<>(translation);
    String letter = Pattern.quote(Character.toString(word.codePointAt(offset)));
    List<String> places =
        List.of(
            "(?<!\\p{L})"
                + Pattern.quote(word.substring(0, offset))
                + "(?="
                + Pattern.quote(word.substring(offset))
                + ")",
            "(?iu)(?<!\\p{L})(?=" + letter + ")",
            "(?iu)(?=" + letter + ")",
            "(?<!\\p{L})(?=\\p{L}{4})",
            "(?=[\\p{L}\\d])");
    for (String place : placement == KeyPlacement.BRACKETS ? List.<String>of() : places) {
      for (int i = 0; i < parts.size(); i++) {
        Matcher found = Pattern.compile(place).matcher(textAt(parts, i));
        if (found.find()) {
          return inserted(parts, i, found.end(), String.valueOf(marker));
        }
      }
    }
    int last = parts.size() - 1;
    while (last > 0 && Parts.isTag(parts.get(last), PieceRole.CLOSE)) {
      last--;
    }
    if (textAt(parts, last).isEmpty()) {
      parts.add(++last, new Part.Text(""));
    }
    int end = ENDING.matcher(textAt(parts, last)).results().findFirst().orElseThrow().start();
    String capital = Character.toString(Character.toUpperCase(word.codePointAt(offset)));
    return inserted(parts, last, end, "(" + marker + capital + ")");
  }

  private static String textAt(List<Part> parts, int index) {
    return index >= 0 && parts.get(index) instanceof Part.Text text ? text.text() : "";
  }

  private List<Part> inserted(List<Part> parts, int index, int at, String key) {
    List<Part> keyed = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String text = textAt(parts, i);
      if (i == index) {
        keyed.add(doubled(text.substring(0, at)));
        keyed.add(new Part.Escape(key, SpanKind.ESCAPE));
        keyed.add(doubled(text.substring(at)));
      } else {
        keyed.add(text.isEmpty() ? parts.get(i) : doubled(text));
      }
    }
    return keyed;
  }

  private Part doubled(String text) {
    String one = String.valueOf(marker);
    return new Part.Text(text.replace(one, one + one));
  }
}
